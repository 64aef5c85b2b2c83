/** Chooses the reader for a line that is not clean MMP notation. */
@NullMarked
package ks.api.internal.format.choice;

import org.jspecify.annotations.NullMarked;
