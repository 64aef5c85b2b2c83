/** Graphs, which stand for their maximal cliques. */
@NullMarked
package ks.api.internal.format.graph;

import org.jspecify.annotations.NullMarked;
