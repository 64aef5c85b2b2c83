/** Internal: exact solutions, and how they are completed, joined and written down. */
@NullMarked
package ks.solver.ritt.internal.solution;

import org.jspecify.annotations.NullMarked;
