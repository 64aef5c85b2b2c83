/** Internal: vectors from a finite set of components, and master sets. Not part of the API. */
@NullMarked
package ks.finite.internal;

import org.jspecify.annotations.NullMarked;
