package ks.checker.proof;

/**
 * What is known of a complex number: a set of the four classes zero, positive, negative and not
 * real, among which it lies.
 *
 * @param classes the set, with one bit for each class
 */
record Sign(int classes) {
  static final Sign ZERO = new Sign(0b0001);
  static final Sign POSITIVE = new Sign(0b0010);
  static final Sign NEGATIVE = new Sign(0b0100);
  static final Sign NOT_REAL = new Sign(0b1000);
  static final Sign NON_ZERO = POSITIVE.or(NEGATIVE).or(NOT_REAL);
  static final Sign ANY = NON_ZERO.or(ZERO);

  private static final Sign NONE = new Sign(0);
  private static final Sign[] CLASSES = {ZERO, POSITIVE, NEGATIVE, NOT_REAL};

  /** By classes, in the order above. */
  private static final Sign[][] SUMS = {
    {ZERO, POSITIVE, NEGATIVE, NOT_REAL},
    {POSITIVE, POSITIVE, ANY, ANY},
    {NEGATIVE, ANY, NEGATIVE, ANY},
    {NOT_REAL, ANY, ANY, ANY}
  };

  private static final Sign[][] PRODUCTS = {
    {ZERO, ZERO, ZERO, ZERO},
    {ZERO, POSITIVE, NEGATIVE, NON_ZERO},
    {ZERO, NEGATIVE, POSITIVE, NON_ZERO},
    {ZERO, NON_ZERO, NON_ZERO, NON_ZERO}
  };

  Sign or(Sign other) {
    return new Sign(classes | other.classes);
  }

  Sign and(Sign other) {
    return new Sign(classes & other.classes);
  }

  /** Tells whether this says at least as much as the other. */
  boolean implies(Sign other) {
    return (classes & ~other.classes) == 0;
  }

  Sign plus(Sign other) {
    return by(SUMS, other);
  }

  /** Also the sign of a quotient, since 1/x is in the class of x. */
  Sign times(Sign other) {
    return by(PRODUCTS, other);
  }

  private Sign by(Sign[][] table, Sign other) {
    Sign result = NONE;
    for (int i = 0; i < CLASSES.length; i++) {
      for (int j = 0; j < CLASSES.length; j++) {
        if (CLASSES[i].implies(this) && CLASSES[j].implies(other)) {
          result = result.or(table[i][j]);
        }
      }
    }
    return result;
  }

  /** Returns the sign of |x|². */
  Sign ofSquaredModulus() {
    return implies(ZERO) ? ZERO : implies(NON_ZERO) ? POSITIVE : POSITIVE.or(ZERO);
  }
}
