/** Internal: the benchmark. */
@NullMarked
package ks.bench;

import org.jspecify.annotations.NullMarked;
