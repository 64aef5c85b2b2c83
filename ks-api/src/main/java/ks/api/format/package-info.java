/** Reads and writes diagrams: MMP notation with notes and vectors, JSON and graph6. */
@NullMarked
package ks.api.format;

import org.jspecify.annotations.NullMarked;
