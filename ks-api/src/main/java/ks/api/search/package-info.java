/** The search pipeline, which knows plugins by their interfaces alone, and how to run its jobs. */
@NullMarked
package ks.api.search;

import org.jspecify.annotations.NullMarked;
