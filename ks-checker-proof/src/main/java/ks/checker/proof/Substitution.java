package ks.checker.proof;

import java.util.List;

/**
 * Rewrites polynomials where a·x + b = 0 and a ≠ 0. Putting −b/a for x changes no value there, and
 * clearing the denominator multiplies it by a power of a, which is not 0.
 */
record Substitution(int x, Polynomial a, Polynomial b) {
  /** Multiplies all entries by the same power: the highest degree in x of any. */
  List<Polynomial> apply(List<Polynomial> tuple) {
    int degree = tuple.stream().mapToInt(p -> p.degree(x)).max().orElse(0);
    return degree == 0 ? tuple : tuple.stream().map(p -> apply(p, degree)).toList();
  }

  /** The power of a may have any sign, so only being 0 or not is kept. */
  Fact apply(Fact fact) {
    int degree = fact.value().degree(x);
    return degree == 0
        ? fact
        : new Fact(apply(fact.value(), degree), fact.sign().times(Sign.NON_ZERO));
  }

  /** Returns Σ pₖ (−b)ᵏ a^(degree − k), by Horner's rule. */
  private Polynomial apply(Polynomial p, int degree) {
    List<Polynomial> parts = p.in(x);
    Polynomial sum = parts.get(parts.size() - 1);
    Polynomial power = a;
    for (int k = parts.size() - 2; k >= 0; k--) {
      sum = parts.get(k).times(power).minus(sum.times(b));
      power = k == 0 ? power : power.times(a);
    }
    for (int k = parts.size() - 1; k < degree; k++) {
      sum = sum.times(a);
    }
    return sum;
  }
}
