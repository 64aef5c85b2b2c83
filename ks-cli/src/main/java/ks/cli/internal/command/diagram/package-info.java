/** Internal: the commands that build, decide, describe or convert single diagrams. */
@NullMarked
package ks.cli.internal.command.diagram;

import org.jspecify.annotations.NullMarked;
