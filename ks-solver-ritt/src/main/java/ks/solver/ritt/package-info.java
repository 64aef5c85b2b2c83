/** Internal: the exact solver. It is reached through {@link ks.api.spi.Solver} alone. */
@NullMarked
package ks.solver.ritt;

import org.jspecify.annotations.NullMarked;
