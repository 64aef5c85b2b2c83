/**
 * The exact solver, which is reached through {@link ks.api.spi.Solver}. The packages under {@code
 * internal} are its stages: a {@code graph} is refuted by {@code sums} of projectors, or goes
 * through {@code elimination}, which rests on {@code algebra} and real {@code roots}. Where that is
 * too long, a numerical {@code guide} may still lead to a {@code solution}.
 */
@NullMarked
package ks.solver.ritt;

import org.jspecify.annotations.NullMarked;
