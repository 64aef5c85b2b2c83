/** Internal: the commands that run in parts and can be resumed. */
@NullMarked
package ks.cli.internal.command.search;

import org.jspecify.annotations.NullMarked;
