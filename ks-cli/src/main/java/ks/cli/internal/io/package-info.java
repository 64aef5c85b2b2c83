/** Internal: the standard streams: diagrams in, results out in input order, and the exit code. */
@NullMarked
package ks.cli.internal.io;

import org.jspecify.annotations.NullMarked;
