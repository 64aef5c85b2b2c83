package ks.solver.ritt.internal.proof;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import ks.solver.ritt.internal.algebra.Monomial;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.VariableMasks;
import ks.solver.ritt.internal.attempt.StepAccount;
import org.jspecify.annotations.Nullable;

/**
 * Writes a proof as JSON, in the format of {@code docs/certificates.md}. One pass marks the facts
 * that are used, and a second numbers those and the variables as the checker will.
 */
public final class ProofWriter {
  /** Below the checker's limits on the length of a line and on nested lists. */
  private static final int MAX_LENGTH = 8 << 20;

  private static final int MAX_DEPTH = 500;

  private final StringBuilder text = new StringBuilder();

  /** The checker's number of the variable in each slot, or −1. */
  private int[] numbers = new int[Monomial.VARIABLES];

  private int variables;
  private int facts;
  private int depth;

  private ProofWriter() {
    Arrays.fill(numbers, -1);
  }

  /**
   * Its arguments are expressions, polynomials, labels, numbers, scripts, lists of such, or null.
   */
  public static String write(Why.Rule proof) {
    mark(proof);
    ProofWriter writer = new ProofWriter();
    writer.value(proof);
    return writer.text.toString();
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new StepAccount.Abandoned(otherwise);
    }
  }

  private static void mark(@Nullable Object value) {
    if (value instanceof Why.Rule rule) {
      mark(rule.arguments());
    } else if (value instanceof Why.Later later) {
      mark(later.get());
    } else if (value instanceof Why.Fact fact && !fact.used) {
      require(!fact.equals(Why.none()), "a step has no rule in a certificate");
      fact.used = true;
      mark(fact.definition);
    } else if (value instanceof List<?> list) {
      list.forEach(ProofWriter::mark);
    } else if (value instanceof Script first) {
      for (Script script = first; script != null; script = script.next) {
        require(script.last != null, "a case has no proof");
        script.items.stream().filter(Why.Rule.class::isInstance).forEach(ProofWriter::mark);
        mark(script.last);
      }
    }
  }

  private void value(@Nullable Object value) {
    require(text.length() < MAX_LENGTH, "the proof is too long");
    if (value instanceof Why.Rule rule) {
      open();
      item(rule.name());
      rule.arguments().forEach(this::item);
      close();
    } else if (value instanceof List<?> list) {
      open();
      list.forEach(this::item);
      close();
    } else if (value instanceof Why.Later later) {
      value(later.get());
    } else if (value instanceof Why.Fact fact) {
      text.append(fact.number);
    } else if (value instanceof Why.Literal literal) {
      polynomial(literal.value());
    } else if (value instanceof Poly p) {
      polynomial(p);
    } else if (value instanceof Slot slot) {
      text.append(number(slot.index()));
    } else if (value instanceof Script script) {
      steps(script);
    } else if (value instanceof String labels) {
      text.append('"').append(labels.replace("\\", "\\\\").replace("\"", "\\\"")).append('"');
    } else {
      text.append(value);
    }
  }

  private void open() {
    depth++;
    require(depth < MAX_DEPTH, "the proof is nested too deeply");
    text.append('[');
  }

  private void close() {
    depth--;
    text.append(']');
  }

  private void item(@Nullable Object value) {
    text.append(text.charAt(text.length() - 1) == '[' ? "" : ",");
    value(value);
  }

  /** What a list of steps introduces is gone after it. */
  private void steps(Script first) {
    int[] outerNumbers = numbers.clone();
    int outerVariables = variables;
    int outerFacts = facts;
    open();
    for (Script script = first; script != null; script = script.next) {
      script.items.forEach(this::step);
      item(script.last);
    }
    close();
    numbers = outerNumbers;
    variables = outerVariables;
    facts = outerFacts;
  }

  private void step(Object step) {
    if (step instanceof Script.Variable variable) {
      numbers[variable.slot()] = -1;
      for (int i = 0; i < variable.width(); i++) {
        numbers[variable.slot() + i] = variables++;
      }
    } else if (!(step instanceof Why.Fact fact)) {
      item(step);
    } else if (fact.definition == null) {
      fact.number = facts++;
    } else if (fact.used) {
      item(Why.rule("let", fact.definition));
      fact.number = facts++;
    }
  }

  private int number(int slot) {
    require(numbers[slot] >= 0, "a variable has no counterpart in a certificate");
    return numbers[slot];
  }

  private void polynomial(Poly p) {
    int[] slots = VariableMasks.members(p.variables());
    text.append(p.isZero() ? "\"0" : "\"");
    for (int t = 0; t < p.size(); t++) {
      BigInteger coefficient = p.coefficient(t);
      Monomial monomial = p.monomial(t);
      text.append(coefficient.signum() < 0 ? "-" : t == 0 ? "" : "+");
      if (!coefficient.abs().equals(BigInteger.ONE) || monomial.equals(Monomial.ONE)) {
        text.append(coefficient.abs());
      }
      for (int slot : slots) {
        int exponent = monomial.exponent(slot);
        if (exponent > 0) {
          text.append('x').append(number(slot)).append(exponent == 1 ? "" : "^" + exponent);
        }
      }
    }
    text.append('"');
  }
}
