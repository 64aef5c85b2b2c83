package ks.checker.proof;

/** A polynomial, and what is known of its value in a case. */
record Fact(Polynomial value, Sign sign) {}
