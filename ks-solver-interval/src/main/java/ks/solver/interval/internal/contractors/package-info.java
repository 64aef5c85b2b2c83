/** Internal: constraints, and the ways to shrink a box without losing a solution. */
@NullMarked
package ks.solver.interval.internal.contractors;

import org.jspecify.annotations.NullMarked;
