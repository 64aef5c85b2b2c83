/** The service interfaces that plugins implement, and their lookup. */
@NullMarked
package ks.api.spi;

import org.jspecify.annotations.NullMarked;
