package ks.solver.ritt.internal.proof;

/** A variable as an argument of a step. It is written as the number that the checker gives it. */
public record Slot(int index) {}
