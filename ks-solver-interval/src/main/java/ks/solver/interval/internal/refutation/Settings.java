package ks.solver.interval.internal.refutation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import ks.api.spi.Plugin.Option;
import ks.solver.interval.internal.arithmetic.Outward;

/**
 * The options of the solver.
 *
 * @param separation the least angle between rays, in radians, that a refutation may assume
 * @param contractors the contractors applied to each box, in order
 */
public record Settings(BigDecimal separation, BisectionRule bisection, List<Stage> contractors) {
  private static final Option SEPARATION =
      new Option(
          "separation",
          "0.1",
          "The least angle between rays, in radians, that none-in-scope assumes; 0 for none.");
  private static final Option BISECTION =
      new Option("bisection", "order", "Which range to split: order, widest or failures.");
  private static final Option CONTRACTORS =
      new Option(
          "contractors", "hull+newton", "What shrinks a box: hull, shaving, newton, joined by +.");

  public static final List<Option> OPTIONS = List.of(SEPARATION, BISECTION, CONTRACTORS);

  /** A contractor, by name. */
  enum Stage {
    HULL,
    SHAVING,
    NEWTON
  }

  /** Reads the options; one that is missing has its default. */
  public static Settings of(Map<String, String> values) {
    List<Stage> stages = new ArrayList<>();
    for (String name : valueOf(CONTRACTORS, values).split("[+,]", -1)) {
      stages.add(named(Stage.values(), name, CONTRACTORS));
    }
    return new Settings(
        angle(valueOf(SEPARATION, values)),
        named(BisectionRule.values(), valueOf(BISECTION, values), BISECTION),
        List.copyOf(stages));
  }

  private static String valueOf(Option option, Map<String, String> values) {
    return values.getOrDefault(option.name(), option.defaultValue()).strip();
  }

  private static BigDecimal angle(String text) {
    String fault = "the separation is an angle in radians, a decimal from 0 to 1.57, not " + text;
    try {
      BigDecimal angle = new BigDecimal(text);
      if (angle.signum() < 0 || angle.doubleValue() > Math.PI / 2) {
        throw new IllegalArgumentException(fault);
      }
      return angle;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(fault, e);
    }
  }

  private static <T extends Enum<T>> T named(T[] choices, String name, Option option) {
    StringJoiner known = new StringJoiner(", ");
    for (T choice : choices) {
      String word = choice.name().toLowerCase(Locale.ROOT);
      if (word.equals(name.strip())) {
        return choice;
      }
      known.add(word);
    }
    throw new IllegalArgumentException(option.name() + " takes " + known + ", not " + name);
  }

  /** Returns an upper bound on |⟨u|v⟩|² for unit vectors that keep the separation. */
  double greatestOverlap() {
    // The cosine falls with the angle, and StrictMath is within one unit in the last place.
    double angle = Math.max(0, Outward.down(Outward.down(separation.doubleValue())));
    double cosine = Outward.up(Outward.up(StrictMath.cos(angle)));
    return Outward.up(cosine * cosine);
  }
}
