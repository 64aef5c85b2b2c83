/** Internal: finding a pattern in a diagram, and listing the sub-diagrams without states. */
@NullMarked
package ks.generator.internal.sub;

import org.jspecify.annotations.NullMarked;
