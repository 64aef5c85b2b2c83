/** Internal: invariants of graphs, exactly or within proved bounds. */
@NullMarked
package ks.states.internal.graph;

import org.jspecify.annotations.NullMarked;
