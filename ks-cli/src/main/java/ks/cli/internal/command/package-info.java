/** Internal: what commands have in common: their base classes and shared options. */
@NullMarked
package ks.cli.internal.command;

import org.jspecify.annotations.NullMarked;
