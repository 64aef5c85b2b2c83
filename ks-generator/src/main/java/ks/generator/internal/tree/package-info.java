/** Internal: the tree of canonical augmentation. Use it through {@link ks.api.spi.Generator}. */
@NullMarked
package ks.generator.internal.tree;

import org.jspecify.annotations.NullMarked;
