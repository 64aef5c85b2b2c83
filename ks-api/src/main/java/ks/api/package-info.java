/** Diagrams, the problems posed about them, and the verdicts that answer those problems. */
@NullMarked
package ks.api;

import org.jspecify.annotations.NullMarked;
