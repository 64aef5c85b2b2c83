package ks.solver.ritt.internal.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import ks.api.number.Rational;
import ks.solver.ritt.internal.algebra.Factoring;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.Remainders;
import ks.solver.ritt.internal.algebra.Replacement;
import ks.solver.ritt.internal.algebra.VariableMasks;
import ks.solver.ritt.internal.attempt.StepAccount;
import org.jspecify.annotations.Nullable;

/**
 * The real points at which some products of polynomials are positive and at most one equation
 * holds. It is searched one variable at a time, either at random or through one point of every open
 * cell of a cylindrical algebraic decomposition.
 *
 * <p>A projection squares the number of polynomials and their degrees, so the cells are doubly
 * exponential in the number of variables. A sample isolates roots once for each variable.
 */
public final class Region {
  /** The condition that a sign times the product of some factors is positive. */
  public record Positive(int sign, List<Poly> factors) {}

  /** Rational values for some variables, and a root for the equation's variable if there is one. */
  public record RealPoint(
      Map<Integer, Rational> values, int rootVariable, @Nullable RealRoot root) {}

  private final Factoring factoring;
  private final @Nullable Poly equation;
  private final List<Positive> conditions;
  private final int weights;

  /** The variables in the order they get values; the equation is solved for the last. */
  private final List<Integer> order = new ArrayList<>();

  /** For each of those, the polynomials whose roots bound the cells. */
  private final List<Set<Poly>> walls = new ArrayList<>();

  /**
   * Arranges the variables.
   *
   * @param weights the variables that should be squares
   * @param project whether to add Collins' projections, without which {@link #anyCell} may miss
   *     cells
   */
  public Region(
      Factoring factoring,
      @Nullable Poly equation,
      List<Positive> conditions,
      int weights,
      boolean project) {
    this.factoring = factoring;
    this.equation = equation;
    this.conditions = conditions;
    this.weights = weights;
    Set<Poly> rest = new TreeSet<>();
    conditions.forEach(condition -> rest.addAll(condition.factors()));
    int open = equation == null ? 0 : equation.variables();
    for (Poly p : rest) {
      open |= p.variables();
    }
    while (open != 0) {
      Poly solved = order.isEmpty() ? equation : null;
      int variable =
          solved == null ? easiest(rest, open) : Factoring.lowestDegreeVariable(solved, open);
      if (project && solved != null && !factoring.plainlyPrimitive(solved, variable)) {
        // A factor without the variable would hold points that lie above no open cell.
        throw new StepAccount.Abandoned("an equation may have a factor that was not found");
      }
      Set<Poly> level = new TreeSet<>(rest);
      level.removeIf(p -> !p.has(variable));
      rest.removeAll(level);
      open &= ~(1 << variable);
      if (project && open != 0) {
        project(solved, List.copyOf(level), variable, rest);
      }
      order.add(0, variable);
      walls.add(0, level);
    }
  }

  private static int easiest(Set<Poly> polynomials, int open) {
    int best = -1;
    long lowest = Long.MAX_VALUE;
    for (int v : VariableMasks.members(open)) {
      long cost = 0;
      for (Poly p : polynomials) {
        cost += (long) p.degree(v) * p.degree(v) * p.size();
      }
      if (cost < lowest) {
        lowest = cost;
        best = v;
      }
    }
    return best;
  }

  /**
   * Over a connected set where no initial, discriminant or resultant vanishes, the real roots are
   * continuous and never meet. With an equation, only its own roots matter. The resultant with the
   * derivative is the initial times the discriminant.
   */
  private void project(@Nullable Poly solved, List<Poly> level, int variable, Set<Poly> into) {
    List<Poly> traced = solved == null ? level : List.of(solved);
    for (int i = 0; i < traced.size(); i++) {
      Poly p = traced.get(i);
      Poly initial = p.initial(variable);
      addFactors(initial, into);
      addFactors(
          Remainders.resultant(p, p.derivative(variable), variable).overExactly(initial), into);
      for (Poly q : solved == null ? level.subList(0, i) : level) {
        addFactors(Remainders.resultant(p, q, variable), into);
      }
    }
  }

  private void addFactors(Poly p, Set<Poly> into) {
    if (p.isZero()) {
      throw new StepAccount.Abandoned("polynomials that should be coprime have a common factor");
    }
    into.addAll(factoring.factors(p));
  }

  /** Offers the points above every open cell until one is taken, and tells whether one was. */
  public boolean anyCell(int wander, SplittableRandom random, Predicate<RealPoint> taker) {
    return new Lifting(true, wander, random, taker).from(Map.of());
  }

  /** Offers the points above one random choice of small values. */
  public boolean sample(int reach, SplittableRandom random, Predicate<RealPoint> taker) {
    return new Lifting(false, reach, random, taker).from(Map.of());
  }

  /** Denominators are positive, so the sign is kept. */
  static Poly at(Poly p, Map<Integer, Rational> values) {
    Poly result = p;
    for (Map.Entry<Integer, Rational> entry : values.entrySet()) {
      Rational value = entry.getValue();
      result =
          new Replacement(
                  entry.getKey(), p.constant(value.numerator()), p.constant(value.denominator()))
              .apply(result);
    }
    return result;
  }

  /** Tells whether every condition that the point settles is met. */
  private boolean admits(RealPoint point) {
    RealRoot root = point.root();
    int settled = root == null ? 0 : 1 << point.rootVariable();
    for (int v : point.values().keySet()) {
      settled |= 1 << v;
    }
    for (Positive condition : conditions) {
      int open = 0;
      for (Poly factor : condition.factors()) {
        open |= factor.variables() & ~settled;
      }
      int sign = condition.sign();
      for (int i = 0; open == 0 && i < condition.factors().size(); i++) {
        Poly value = at(condition.factors().get(i), point.values());
        sign *=
            root != null ? root.signOf(value) : value.isZero() ? 0 : value.coefficient(0).signum();
      }
      if (open == 0 && sign <= 0) {
        return false;
      }
    }
    return true;
  }

  private final class Lifting {
    private final boolean exhaustive;
    private final int reach;
    private final SplittableRandom random;
    private final Predicate<RealPoint> taker;

    Lifting(boolean exhaustive, int reach, SplittableRandom random, Predicate<RealPoint> taker) {
      this.exhaustive = exhaustive;
      this.reach = reach;
      this.random = random;
      this.taker = taker;
    }

    boolean from(Map<Integer, Rational> values) {
      int level = values.size();
      if (level == order.size()) {
        RealPoint point = new RealPoint(values, -1, null);
        return admits(point) && taker.test(point);
      }
      if (equation != null && level == order.size() - 1) {
        return onEquation(at(equation, values), values);
      }
      List<Map<Integer, Rational>> options = new ArrayList<>();
      for (Rational value : candidates(level, values)) {
        Map<Integer, Rational> longer = new TreeMap<>(values);
        longer.put(order.get(level), value);
        if (admits(new RealPoint(longer, -1, null))) {
          options.add(longer);
          if (!exhaustive) {
            break;
          }
        }
      }
      for (Map<Integer, Rational> option : options) {
        if (from(option)) {
          return true;
        }
      }
      return false;
    }

    private List<Rational> candidates(int level, Map<Integer, Rational> values) {
      Set<Poly> factors = new TreeSet<>();
      for (Poly wall : walls.get(level)) {
        Poly cut = at(wall, values);
        if (exhaustive || !cut.isZero()) {
          addFactors(cut, factors);
        }
      }
      List<Rational> candidates = new ArrayList<>();
      for (Gap gap : Gap.between(factors)) {
        int position = exhaustive ? candidates.size() : random.nextInt(candidates.size() + 1);
        candidates.add(position, gap.wander(random.nextInt(reach + 1), random));
      }
      for (int i = 0; !exhaustive && i < 3; i++) {
        candidates.add(
            0, SmallValues.next(random, reach, VariableMasks.has(weights, order.get(level))));
      }
      return candidates;
    }

    private boolean onEquation(Poly univariate, Map<Integer, Rational> values) {
      Set<Poly> factors = new TreeSet<>();
      if (exhaustive || !univariate.isZero()) {
        addFactors(univariate, factors);
      }
      for (Poly factor : factors) {
        for (RealRoot root : RealRoot.of(factor)) {
          RealPoint point = new RealPoint(values, order.get(order.size() - 1), root);
          if (admits(point) && taker.test(point)) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
