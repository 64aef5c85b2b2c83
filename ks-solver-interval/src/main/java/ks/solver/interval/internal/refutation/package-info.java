/** Internal: proving that there is no solution, by branch and prune. */
@NullMarked
package ks.solver.interval.internal.refutation;

import org.jspecify.annotations.NullMarked;
