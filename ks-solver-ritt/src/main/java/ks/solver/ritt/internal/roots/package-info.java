/** Internal: real roots of polynomials, and real points under sign conditions. */
@NullMarked
package ks.solver.ritt.internal.roots;

import org.jspecify.annotations.NullMarked;
