package ks.cli.internal.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Consumer;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.Witness;
import ks.api.format.Entry;
import ks.api.search.Answer;

/**
 * Writes a solver's answer about a diagram. Only vectors that passed the exact check stand after
 * the diagram; decimals go into the note, marked as approximate.
 *
 * @param json whether to write JSON
 * @param digits the decimals of the unit vectors; without, doubles, and none beside exact text
 */
public record AnswerWriter(boolean json, OptionalInt digits) {
  /**
   * Writes one line.
   *
   * @param remarks words for the text's note, such as "critical"
   * @param fields further JSON fields
   */
  public void write(
      Output out, Entry asked, Answer answer, List<String> remarks, Consumer<JsonRecord> fields) {
    Verdict verdict = answer.verdict();
    Entry entry = asked.withVectors(exactVectors(verdict));
    if (!json) {
      out.entry(entry.withNote(note(answer, remarks)));
      return;
    }
    out.record(
        entry,
        record -> {
          record.put("verdict", verdict.word()).put("solver", answer.solver());
          fields.accept(record);
          reason(verdict).ifPresent(reason -> record.put("reason", reason));
          if (verdict instanceof Verdict.Realizable realizable) {
            realizable.freeParameters().ifPresent(count -> record.put("freeParameters", count));
            if (realizable.witness() instanceof Witness.Enclosure box) {
              record.put("radius", box.radius());
            }
          }
          approximation(verdict)
              .ifPresent(
                  units ->
                      record.put("approximate", entry.vectors().isEmpty()).put("approx", units));
        });
  }

  private String note(Answer answer, List<String> remarks) {
    Verdict verdict = answer.verdict();
    StringJoiner details = new StringJoiner(", ", " (", ")").add(answer.solver());
    remarks.forEach(details::add);
    if (verdict instanceof Verdict.Realizable realizable) {
      realizable
          .freeParameters()
          .ifPresent(n -> details.add(n + (n == 1 ? " free parameter" : " free parameters")));
    }
    String note = verdict.word() + details + reason(verdict).map(text -> ": " + text).orElse("");
    if (digits.isEmpty() && !exactVectors(verdict).isEmpty()) {
      return note;
    }
    String mark = verdict instanceof Verdict.Unknown ? "; unproved approximate" : "; approximate";
    return note
        + approximation(verdict)
            .map(units -> mark + " unit vectors " + UnitVectors.format(units))
            .orElse("");
  }

  private static Vectors exactVectors(Verdict verdict) {
    return verdict instanceof Verdict.Realizable realizable
            && realizable.witness() instanceof Witness.ExactVectors exact
        ? exact.vectors()
        : Vectors.NONE;
  }

  private static Optional<String> reason(Verdict verdict) {
    if (verdict instanceof Verdict.Realizable realizable) {
      return realizable.witness() instanceof Witness.Enclosure box
          ? Optional.of(box.proof() + " proves a solution within " + upperBound(box.radius()))
          : Optional.empty();
    }
    if (verdict instanceof Verdict.Unrealizable refuted) {
      return Optional.of(refuted.reason());
    }
    return Optional.of(
        verdict instanceof Verdict.NoneInScope none
            ? none.reason()
            : ((Verdict.Unknown) verdict).reason());
  }

  private static BigDecimal upperBound(BigDecimal radius) {
    return radius.round(new MathContext(2, RoundingMode.UP));
  }

  private Optional<Map<String, List<Object>>> approximation(Verdict verdict) {
    if (verdict instanceof Verdict.Realizable realizable) {
      return Optional.of(
          realizable.witness() instanceof Witness.Enclosure box
              ? UnitVectors.of(box.centre(), provedDigits(box))
              : UnitVectors.of(exactVectors(verdict), digits));
    }
    return verdict instanceof Verdict.Unknown unknown
        ? unknown.approximation().map(units -> UnitVectors.of(units, OptionalInt.empty()))
        : Optional.empty();
  }

  /** No more decimals are printed than the enclosure fixes. */
  private OptionalInt provedDigits(Witness.Enclosure box) {
    if (digits.isEmpty() || box.radius().signum() == 0) {
      return digits;
    }
    int fixed = box.radius().scale() - box.radius().precision();
    return OptionalInt.of(Math.max(1, Math.min(digits.getAsInt(), fixed)));
  }
}
