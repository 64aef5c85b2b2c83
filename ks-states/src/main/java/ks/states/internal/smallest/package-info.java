/** Internal: the smallest sub-diagrams without a state, by branch and bound. */
@NullMarked
package ks.states.internal.smallest;

import org.jspecify.annotations.NullMarked;
