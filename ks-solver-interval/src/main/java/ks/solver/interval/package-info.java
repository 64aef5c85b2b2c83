/**
 * The interval solver, which is reached through {@link ks.api.spi.Solver}. The packages under
 * {@code internal} are its stages: after exact rules on the {@code conditions}, {@code
 * confirmation} takes turns with {@code refutation}, whose {@code contractors} rest on interval
 * {@code arithmetic}.
 */
@NullMarked
package ks.solver.interval;

import org.jspecify.annotations.NullMarked;
