package ks.solver.ritt.internal.elimination;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One way to go on from a branch. The cases of a step together cover all its solutions, unless the
 * step is a guess.
 *
 * @param text what the case assumes or does, composed before the action and only if someone reads
 * @param action turns the branch, or a copy of it, into this case
 */
record Case(Supplier<String> text, Consumer<Branch> action) {}
