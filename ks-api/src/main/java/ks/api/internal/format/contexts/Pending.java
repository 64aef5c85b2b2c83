package ks.api.internal.format.contexts;

import java.util.function.Supplier;
import ks.api.internal.format.mmp.Parsed;
import ks.api.internal.format.nested.Excerpt;

/** A diagram that has been found and is not yet built, so that a fault in it costs no other. */
record Pending(Excerpt text, int start, Supplier<Parsed> diagram) {}
