/** Internal: finding a solution numerically, and proving it by a box or by exact vectors. */
@NullMarked
package ks.solver.interval.internal.confirmation;

import org.jspecify.annotations.NullMarked;
