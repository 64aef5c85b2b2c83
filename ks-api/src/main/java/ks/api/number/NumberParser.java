package ks.api.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads the notation of exact numbers by recursive descent. */
final class NumberParser {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final int LONG_DIGITS = 18;

  private final String text;
  private final Cursor cursor;
  private final BoundedArithmetic limits = new BoundedArithmetic();

  /** Where the operation under way starts, for the message if it fails. */
  private int operation;

  NumberParser(String text) {
    if (text.length() > BoundedArithmetic.MAX_LENGTH) {
      throw new NumberSyntaxException(
          "a number is longer than the limit of " + BoundedArithmetic.MAX_LENGTH + " characters",
          0);
    }
    this.text = text;
    this.cursor = new Cursor(text);
  }

  Exact number() {
    Exact value = guardedSum();
    requireEnd();
    return value;
  }

  List<Exact> list() {
    boolean braced = text.strip().endsWith("}") && cursor.take('{');
    List<Exact> values = new ArrayList<>();
    do {
      boolean bothSigns = cursor.takeWord("±", "+-", "+/-", "\\pm");
      Exact value = guardedSum();
      values.add(value);
      if (bothSigns) {
        values.add(value.negate());
      }
    } while (cursor.take(','));
    if (braced) {
      cursor.expect('}');
    }
    requireEnd();
    return List.copyOf(values);
  }

  private void requireEnd() {
    if (!cursor.atEnd()) {
      throw cursor.unexpected("an operator or the end of the number");
    }
  }

  private Exact guardedSum() {
    try {
      return sum();
    } catch (ArithmeticException e) {
      throw new NumberSyntaxException(String.valueOf(e.getMessage()), operation);
    }
  }

  /** Notes where the next operation stands in the text. */
  private BoundedArithmetic at(int offset) {
    operation = offset;
    return limits;
  }

  private Exact sum() {
    Exact sum = product();
    while (cursor.peek() == '+' || cursor.peek() == '-') {
      int start = cursor.offset();
      Exact term = product();
      sum = at(start).add(sum, term);
    }
    return sum;
  }

  private Exact product() {
    Exact product = signed();
    boolean divided = false;
    while (true) {
      int start = cursor.offset();
      if (cursor.take('/')) {
        Exact divisor = signed();
        product = at(start).divide(product, divisor);
        divided = true;
      } else if (cursor.take('*') || cursor.takeWord("\\cdot", "\\times")) {
        Exact factor = signed();
        product = at(start).multiply(product, factor);
        divided = false;
      } else if (Character.isLetter(cursor.peek()) || "(√\\".indexOf(cursor.peek()) >= 0) {
        Exact factor = power();
        if (divided) {
          throw new NumberSyntaxException("a/bc is ambiguous: write a/(b*c) or (a/b)*c", start);
        }
        product = at(start).multiply(product, factor);
      } else {
        return product;
      }
    }
  }

  private Exact signed() {
    if (cursor.take('-')) {
      return power().negate();
    }
    cursor.take('+');
    return power();
  }

  private Exact power() {
    Exact base = primary();
    int start = cursor.offset();
    int superscript = SUPERSCRIPTS.indexOf(cursor.peek());
    if (superscript >= 0) {
      cursor.take(cursor.peek());
      return at(start).pow(base, superscript);
    }
    if (!cursor.take('^') && !cursor.takeWord("**")) {
      return base;
    }
    int bracket = open();
    int sign = cursor.take('-') ? -1 : 1;
    int exponent = sign * cursor.integerUpTo(BoundedArithmetic.MAX_EXPONENT, "the exponent");
    if (bracket >= 0) {
      int order =
          cursor.take('/')
              ? cursor.integerUpTo(BoundedArithmetic.MAX_DEGREE, "the root's order")
              : 1;
      close(bracket);
      base = order == 1 ? base : radical(base, order, start);
    }
    return at(start).pow(base, exponent);
  }

  private Exact radical(Exact base, int order, int start) {
    operation = start;
    if (order == 2) {
      return limits.sqrt(base);
    }
    Optional<Rational> value = base.asRational().filter(rational -> rational.signum() > 0);
    if (order == 0 || value.isEmpty()) {
      throw new NumberSyntaxException("a fractional power needs a positive rational base", start);
    }
    List<BigInteger> coefficients = new ArrayList<>(Collections.nCopies(order, BigInteger.ZERO));
    coefficients.set(0, value.get().numerator().negate());
    coefficients.add(value.get().denominator());
    return limits.root(IntegerPolynomial.of(coefficients), 2 - order % 2);
  }

  private Exact primary() {
    cursor.enter();
    Exact value = Cursor.isDigit(cursor.peek()) || cursor.peek() == '.' ? literal() : symbol();
    cursor.leave();
    return value;
  }

  private Exact symbol() {
    int start = cursor.offset();
    int bracket = open();
    if (bracket >= 0) {
      Exact inner = sum();
      close(bracket);
      return inner;
    } else if (cursor.takeWord("sqrt", "√", "\\sqrt")) {
      Exact radicand = primary();
      return at(start).sqrt(radicand);
    } else if (cursor.takeWord("\\frac", "\\tfrac", "\\dfrac")) {
      Exact numerator = braced();
      Exact denominator = braced();
      return at(start).divide(numerator, denominator);
    } else if (cursor.takeWord("root")) {
      return root(start);
    } else if (cursor.takeWord("omega", "ω", "\\omega")) {
      // Text copied from a PDF has lost the raising of the exponent.
      return cursor.adjacent() == '2' && cursor.take('2') ? Named.OMEGA.conjugate() : Named.OMEGA;
    } else if (cursor.takeWord("phi", "φ", "ϕ", "\\phi", "\\varphi", "GoldenRatio")) {
      return Named.PHI;
    } else if (cursor.take('i') || cursor.take('I') || cursor.take('ⅈ')) {
      return Exact.I;
    }
    throw cursor.unexpected("a number such as -1/2, Sqrt[2], i, omega or phi");
  }

  private Exact braced() {
    if (cursor.peek() != '{') {
      throw cursor.unexpected("'{'");
    }
    return primary();
  }

  /** Takes an opening bracket and returns its kind, or -1 if there is none. */
  private int open() {
    int kind = OPENING.indexOf(cursor.peek());
    return kind >= 0 && cursor.take(OPENING.charAt(kind)) ? kind : -1;
  }

  private void close(int kind) {
    cursor.expect(CLOSING.charAt(kind));
  }

  private Exact literal() {
    int start = cursor.offset();
    String whole = cursor.digits();
    String fraction = cursor.adjacent() == '.' && cursor.take('.') ? cursor.digits() : "";
    if (whole.isEmpty() && fraction.isEmpty()) {
      throw new NumberSyntaxException("expected a number, but found '.'", start);
    }
    if (cursor.adjacent() == 'e' || cursor.adjacent() == 'E') {
      return withExponent(
          new BigDecimal(new BigInteger(whole + fraction), fraction.length()), start);
    }
    if (fraction.isEmpty() && whole.length() <= LONG_DIGITS) {
      return Exact.of(Long.parseLong(whole));
    }
    BigDecimal value = new BigDecimal(new BigInteger(whole + fraction), fraction.length());
    if (!fraction.isEmpty() && RoundedDecimals.looksRounded(value)) {
      String shown = value.precision() > 30 ? "this decimal" : value.toPlainString();
      throw new NumberSyntaxException(
          shown + " looks rounded; give the exact value, such as 1/Sqrt[2] or 7071/10000", start);
    }
    return Exact.of(Rational.of(value));
  }

  /** Reads the rest of a number in E notation, from its E. */
  private Exact withExponent(BigDecimal mantissa, int start) {
    cursor.take(cursor.adjacent());
    boolean negative = cursor.adjacent() == '-' && cursor.take('-');
    if (!negative && cursor.adjacent() == '+') {
      cursor.take('+');
    }
    int exponent = cursor.integerUpTo(BoundedArithmetic.MAX_EXPONENT, "the exponent");
    BigDecimal value = mantissa.scaleByPowerOfTen(negative ? -exponent : exponent);
    if (RoundedDecimals.looksRoundedInENotation(value)) {
      throw new NumberSyntaxException(
          "this number in E notation looks rounded; give the exact value, such as 0 or 1/10^5",
          start);
    }
    return Exact.of(Rational.of(value));
  }

  private Exact root(int start) {
    operation = start;
    cursor.expect('[');
    IntegerPolynomial polynomial = polynomialSum();
    cursor.expect('&');
    cursor.expect(',');
    int index = cursor.integerUpTo(BoundedArithmetic.MAX_DEGREE, "the root's number");
    if (cursor.take(',')) {
      cursor.expect('0'); // Mathematica's name for its default ordering of roots.
    }
    cursor.expect(']');
    return limits.root(polynomial, index);
  }

  private IntegerPolynomial polynomialSum() {
    cursor.enter();
    IntegerPolynomial sum = IntegerPolynomial.of(List.of());
    do {
      boolean negative = !cursor.take('+') && cursor.take('-');
      IntegerPolynomial term = polynomialPower();
      while (cursor.take('*') || cursor.peek() == '#' || cursor.peek() == '(') {
        term = limits.multiply(term, polynomialPower());
      }
      sum = sum.add(negative ? term.negate() : term);
    } while (cursor.peek() == '+' || cursor.peek() == '-');
    cursor.leave();
    return sum;
  }

  private IntegerPolynomial polynomialPower() {
    IntegerPolynomial base;
    if (cursor.takeWord("#1", "#")) {
      base = IntegerPolynomial.VARIABLE;
    } else if (cursor.take('(')) {
      base = polynomialSum();
      cursor.expect(')');
    } else if (Cursor.isDigit(cursor.peek())) {
      base = IntegerPolynomial.of(List.of(cursor.integer()));
    } else {
      throw cursor.unexpected("a polynomial in # with whole coefficients");
    }
    int exponent =
        cursor.take('^') ? cursor.integerUpTo(BoundedArithmetic.MAX_EXPONENT, "the exponent") : 1;
    IntegerPolynomial power = IntegerPolynomial.of(List.of(BigInteger.ONE));
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = limits.multiply(power, power);
      power = (exponent & bit) == 0 ? power : limits.multiply(power, base);
    }
    return power;
  }

  /** Constants that are computed only when a text names one. */
  private static final class Named {
    static final Exact OMEGA =
        Exact.of(3).sqrt().multiply(Exact.I).subtract(Exact.ONE).divide(Exact.of(2));
    static final Exact PHI = Exact.of(5).sqrt().add(Exact.ONE).divide(Exact.of(2));
  }
}
