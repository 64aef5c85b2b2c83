/** Internal: the inner products that a problem prescribes or forces. */
@NullMarked
package ks.solver.interval.internal.conditions;

import org.jspecify.annotations.NullMarked;
