package ks.solver.ritt.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ks.solver.ritt.internal.attempt.StepAccount;

/**
 * The live variables of a branch, and what conjugation does to each. A complex parameter is a pair
 * of variables z and z*, so that all coefficients stay integers.
 */
public final class LiveVariables {
  /** The values that a variable ranges over. */
  public enum Kind {
    REAL("t"),
    POSITIVE("g"),
    /** One half of a pair z, z*, which lie in slots that differ in the last bit. */
    COMPLEX("z"),
    /** A real multiple of i. */
    IMAGINARY("y"),
    /** The number i itself. */
    UNIT("i");

    private final String letter;

    Kind(String letter) {
      this.letter = letter;
    }
  }

  private final Kind[] kinds;
  private final int[] serials;
  private int live;
  private int created;

  public LiveVariables() {
    kinds = new Kind[Monomial.VARIABLES];
    serials = new int[Monomial.VARIABLES];
  }

  public LiveVariables(LiveVariables other) {
    kinds = other.kinds.clone();
    serials = other.serials.clone();
    live = other.live;
    created = other.created;
  }

  /** Adds a variable, with its partner if it is complex. */
  public int add(Kind kind) {
    int width = kind == Kind.COMPLEX ? 2 : 1;
    int bits = (1 << width) - 1;
    for (int slot = 0; slot < kinds.length; slot += width) {
      if ((live >> slot & bits) == 0) {
        live |= bits << slot;
        Arrays.fill(kinds, slot, slot + width, kind);
        Arrays.fill(serials, slot, slot + width, ++created);
        return slot;
      }
    }
    throw new StepAccount.Abandoned("more than " + kinds.length + " variables at once");
  }

  public void remove(int variable) {
    live &= ~(1 << variable | 1 << partner(variable));
  }

  public void change(int variable, Kind kind) {
    kinds[variable] = kind;
  }

  public Kind kind(int variable) {
    return kinds[variable];
  }

  /** Returns z* for z and z for z*, and any other variable itself. */
  public int partner(int variable) {
    return kinds[variable] == Kind.COMPLEX ? variable ^ 1 : variable;
  }

  /** Returns the live variables of a kind, as a bit mask. */
  public int of(Kind kind) {
    int mask = 0;
    for (int v = 0; v < kinds.length; v++) {
      mask |= kinds[v] == kind ? 1 << v : 0;
    }
    return mask & live;
  }

  /** Returns the variables other than i, one for each real degree of freedom. */
  public int parameters() {
    return live & ~of(Kind.UNIT);
  }

  /** Returns the variable of a non-empty mask that was added first. */
  public int oldest(int mask) {
    int oldest = Integer.numberOfTrailingZeros(mask);
    for (int v : VariableMasks.members(mask)) {
      oldest = serials[v] < serials[oldest] ? v : oldest;
    }
    return oldest;
  }

  public Poly conjugate(Poly p) {
    int pairs = p.variables() & of(Kind.COMPLEX);
    int imaginary = p.variables() & (of(Kind.IMAGINARY) | of(Kind.UNIT));
    if ((pairs | imaginary) == 0) {
      return p;
    }
    int[] swapped = VariableMasks.members(pairs);
    int[] negated = VariableMasks.members(imaginary);
    List<Poly> terms = new ArrayList<>();
    for (int t = 0; t < p.size(); t++) {
      Monomial original = p.monomial(t);
      Monomial image = original;
      for (int v : swapped) {
        image = image.over(Monomial.power(v, original.exponent(v)));
        image = image.times(Monomial.power(v ^ 1, original.exponent(v)));
      }
      int degree = 0;
      for (int v : negated) {
        degree += original.exponent(v);
      }
      terms.add(p.term(degree % 2 == 0 ? p.coefficient(t) : p.coefficient(t).negate(), image));
    }
    return p.sum(terms);
  }

  /** Returns the point at which p takes the value that its conjugate takes at the given one. */
  public long[] conjugate(long[] point, Residues field) {
    long[] image = point.clone();
    for (int v : VariableMasks.members(live)) {
      boolean imaginary = kinds[v] == Kind.IMAGINARY || kinds[v] == Kind.UNIT;
      image[v] = imaginary ? field.minus(0, point[v]) : point[partner(v)];
    }
    return image;
  }

  /** Tells whether a primitive polynomial is real everywhere or imaginary everywhere. */
  public boolean isSelfConjugate(Poly p) {
    return conjugate(p).primitive().equals(p);
  }

  /** Applies i² = −1. */
  public Poly simplify(Poly p) {
    int unit = p.variables() & of(Kind.UNIT);
    if (unit == 0) {
      return p;
    }
    int i = Integer.numberOfTrailingZeros(unit);
    return Remainders.pseudo(p, p.variable(i).pow(2).plus(p.constant(1)), i);
  }

  /** Returns a point modulo a prime that is special in nothing but the value of i. */
  public long[] genericPoint(Residues field) {
    long[] point = field.genericPoint();
    for (int unit : VariableMasks.members(of(Kind.UNIT))) {
      point[unit] = field.imaginaryUnit();
    }
    return point;
  }

  public String name(int variable) {
    Kind kind = kinds[variable];
    String star = kind == Kind.COMPLEX && variable % 2 == 1 ? "*" : "";
    return kind == Kind.UNIT ? kind.letter : kind.letter + serials[variable] + star;
  }
}
