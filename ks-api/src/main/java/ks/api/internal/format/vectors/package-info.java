/** What nested lists and tables mean as vectors. */
@NullMarked
package ks.api.internal.format.vectors;

import org.jspecify.annotations.NullMarked;
