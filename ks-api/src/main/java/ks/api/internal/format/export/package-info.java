/** Formulas for other solvers. */
@NullMarked
package ks.api.internal.format.export;

import org.jspecify.annotations.NullMarked;
