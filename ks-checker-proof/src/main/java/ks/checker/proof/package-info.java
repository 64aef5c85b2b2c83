/**
 * Replays proofs that a diagram has no vectors, in whole numbers and without any search.
 *
 * <p>Read {@code Question} for what is refuted, and {@code ProjectorSum} for the short kind of
 * proof. The other kind rests on {@code Polynomial} and {@code Sign}: {@code Case} says what a case
 * stands for, and {@code Expressions}, {@code Elimination} and {@code Placement} hold the rules.
 * Every condition that a certificate must meet is a call of {@code require}.
 */
@NullMarked
package ks.checker.proof;

import org.jspecify.annotations.NullMarked;
