/** Internal: canonical labelling with automorphisms, by individualisation and refinement. */
@NullMarked
package ks.generator.internal.canon;

import org.jspecify.annotations.NullMarked;
