package ks.solver.ritt.internal.algebra;

import java.math.BigInteger;
import java.util.StringJoiner;

/** Writes polynomials for an explanation. */
public final class PolyText {
  private static final int MAX_TERMS = 24;

  private PolyText() {}

  public static String of(Poly p, LiveVariables variables) {
    StringBuilder text = new StringBuilder();
    for (int t = 0; t < Math.min(p.size(), MAX_TERMS); t++) {
      boolean negative = p.coefficient(t).signum() < 0;
      text.append(t == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
      StringJoiner term = new StringJoiner(" ").setEmptyValue("1");
      if (!p.coefficient(t).abs().equals(BigInteger.ONE)) {
        term.add(p.coefficient(t).abs().toString());
      }
      for (int v : VariableMasks.members(p.monomial(t).variables())) {
        int exponent = p.monomial(t).exponent(v);
        term.add(variables.name(v) + (exponent == 1 ? "" : "^" + exponent));
      }
      text.append(term);
    }
    if (p.size() > MAX_TERMS) {
      text.append(" + ... (").append(p.size()).append(" terms)");
    }
    return p.isZero() ? "0" : text.toString();
  }

  public static String of(Poly[] tuple, LiveVariables variables) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (Poly p : tuple) {
      text.add(of(p, variables));
    }
    return text.toString();
  }

  public static String quotient(Poly numerator, Poly denominator, LiveVariables variables) {
    if (denominator.coefficient(0).signum() < 0) {
      return quotient(numerator.negate(), denominator.negate(), variables);
    }
    return denominator.equals(denominator.constant(1))
        ? of(numerator, variables)
        : grouped(numerator, variables) + "/" + grouped(denominator, variables);
  }

  private static String grouped(Poly p, LiveVariables variables) {
    String text = of(p, variables);
    return text.contains(" ") ? "(" + text + ")" : text;
  }

  /** Says what the letters in an explanation stand for. */
  public static String legend(boolean complex) {
    return "Vectors are not normalised, and <u|v> is the sum of w_k u_k"
        + (complex ? "*" : "")
        + " v_k with positive weights w."
        + (complex
            ? " Parameters: g positive, t real, y imaginary, z complex with conjugate z*."
            : " Parameters: g positive, t real.");
  }
}
