/** The search of dimension 3 by rays: a system of bases first, then the orthogonal pairs. */
@NullMarked
package ks.generator.internal.rays;

import org.jspecify.annotations.NullMarked;
