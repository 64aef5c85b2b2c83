package ks.solver.ritt.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import ks.solver.ritt.internal.algebra.Poly;
import org.jspecify.annotations.Nullable;

/**
 * An expression of a certificate: why a polynomial is 0, is not, or has a sign. Whoever passes one
 * beside a polynomial promises that the checker will compute exactly that polynomial from it.
 */
public sealed interface Why {
  /** For what a certificate cannot express. A proof that needs it is not written. */
  static Why none() {
    return Fact.NONE;
  }

  /** A polynomial, with the sign that its terms show. */
  record Literal(Poly value) implements Why {}

  /** A list that starts with a name. The arguments are what {@link ProofWriter} can write. */
  record Rule(String name, List<@Nullable Object> arguments) implements Why {}

  /** A numbered fact. Unlike a rule, it stays true as vectors change, and takes substitutions. */
  final class Fact implements Why {
    private static final Fact NONE = new Fact(null);

    /** What a {@code let} derives it from; nothing if a step gives it. */
    final @Nullable Why definition;

    boolean used;
    int number = -1;

    Fact(@Nullable Why definition) {
      this.definition = definition;
    }
  }

  /** An expression that is worked out only if the proof turns out to need it. */
  final class Later implements Why {
    private final Supplier<Why> source;
    private @Nullable Why value;

    private Later(Supplier<Why> source) {
      this.source = source;
    }

    Why get() {
      if (value == null) {
        value = source.get();
      }
      return value;
    }
  }

  static Why of(Poly literal) {
    return new Literal(literal);
  }

  static Rule rule(String name, @Nullable Object... arguments) {
    return new Rule(name, Arrays.asList(arguments));
  }

  static Why later(Supplier<Why> source) {
    return new Later(source);
  }

  /** Returns why p is not 0, given that a multiple of it is not. */
  static Why factor(Poly p, Why multiple) {
    return rule("factor", p, multiple);
  }

  default Why plus(Why other) {
    return rule("+", this, other);
  }

  default Why minus(Why other) {
    return plus(rule("*", "-1", other));
  }

  default Why times(Why other) {
    return rule("*", this, other);
  }

  default Why over(Why divisor) {
    return rule("/", this, divisor);
  }

  default Why conjugate() {
    return rule("conj", this);
  }
}
