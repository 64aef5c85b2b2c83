/** Internal: the command line. Only its behaviour, in docs/commands.md, is promised. */
@NullMarked
package ks.cli;

import org.jspecify.annotations.NullMarked;
