/**
 * Internal: the checkable claims of Pavičić, Merlet, McKay and Megill, J. Phys. A 38, 1577 (2005),
 * each with the calls that recompute it.
 */
@NullMarked
package ks.cli.internal.paper;

import org.jspecify.annotations.NullMarked;
