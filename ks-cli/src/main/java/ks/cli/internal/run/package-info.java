/**
 * Internal: runs that are described as data, kept in a folder and resumed. The command line and the
 * Spark driver share it. The folder's format is stable; these classes are not.
 */
@NullMarked
package ks.cli.internal.run;

import org.jspecify.annotations.NullMarked;
