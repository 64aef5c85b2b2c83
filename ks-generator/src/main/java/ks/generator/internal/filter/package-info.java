/** Internal: the prune filters. Use them through {@link ks.api.spi.Filter}. */
@NullMarked
package ks.generator.internal.filter;

import org.jspecify.annotations.NullMarked;
