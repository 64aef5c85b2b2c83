/** Internal: the problem as a graph of orthogonal pairs and prescribed overlaps. */
@NullMarked
package ks.solver.ritt.internal.graph;

import org.jspecify.annotations.NullMarked;
