/** Internal: polynomials over the integers, with their factors, remainders and signs. */
@NullMarked
package ks.solver.ritt.internal.algebra;

import org.jspecify.annotations.NullMarked;
