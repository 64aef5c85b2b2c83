/** Internal: refutation by a sum of projectors, which needs no coordinates. */
@NullMarked
package ks.solver.ritt.internal.sums;

import org.jspecify.annotations.NullMarked;
