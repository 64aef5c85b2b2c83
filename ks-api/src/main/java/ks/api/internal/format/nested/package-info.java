/** Nested lists and tables, read into one kind of tree. */
@NullMarked
package ks.api.internal.format.nested;

import org.jspecify.annotations.NullMarked;
