/** Internal: what every attempt keeps: its count of steps, and its explanation. */
@NullMarked
package ks.solver.ritt.internal.attempt;

import org.jspecify.annotations.NullMarked;
