/** Internal: 0-1 states by backtracking and by SAT, counting, criticality and parity proofs. */
@NullMarked
package ks.states.internal;

import org.jspecify.annotations.NullMarked;
