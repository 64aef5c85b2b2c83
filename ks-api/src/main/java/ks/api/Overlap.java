package ks.api;

import ks.api.number.Exact;

/**
 * The condition that the unit vectors of two vertices have |⟨first|second⟩|² = value.
 *
 * @param first a vertex label
 * @param second another vertex label
 * @param value a real number from 0 to 1
 */
public record Overlap(String first, String second, Exact value) {}
