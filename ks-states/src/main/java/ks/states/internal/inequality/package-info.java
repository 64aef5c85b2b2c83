/** Internal: state-independent inequalities, proposed numerically and proved exactly. */
@NullMarked
package ks.states.internal.inequality;

import org.jspecify.annotations.NullMarked;
