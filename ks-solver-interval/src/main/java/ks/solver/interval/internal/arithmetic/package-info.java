/** Internal: intervals, boxes and quadratic equations, with the count of operations on them. */
@NullMarked
package ks.solver.interval.internal.arithmetic;

import org.jspecify.annotations.NullMarked;
