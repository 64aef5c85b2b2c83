/** Internal: the tree of cases, which places vertices and eliminates variables. */
@NullMarked
package ks.solver.ritt.internal.elimination;

import org.jspecify.annotations.NullMarked;
