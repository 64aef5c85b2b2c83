/** Internal: records an elimination as it runs, and writes it as the proof of a certificate. */
@NullMarked
package ks.solver.ritt.internal.proof;

import org.jspecify.annotations.NullMarked;
