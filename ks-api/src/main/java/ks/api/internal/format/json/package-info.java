/** JSON records and arrays. */
@NullMarked
package ks.api.internal.format.json;

import org.jspecify.annotations.NullMarked;
