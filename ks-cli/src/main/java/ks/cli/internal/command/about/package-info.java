/** Internal: the commands that show or check the installation. */
@NullMarked
package ks.cli.internal.command.about;

import org.jspecify.annotations.NullMarked;
