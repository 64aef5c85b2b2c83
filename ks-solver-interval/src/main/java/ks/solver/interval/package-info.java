/** Internal: the interval solver. Reach it as a {@link ks.api.spi.Solver} with the id interval. */
@NullMarked
package ks.solver.interval;

import org.jspecify.annotations.NullMarked;
