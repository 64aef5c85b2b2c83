package ks.cli.internal.command.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import ks.api.Budget;
import ks.api.Vectors;
import ks.api.format.Entry;
import ks.api.number.Rational;
import ks.api.spi.InequalityFinder;
import ks.api.spi.RayGeometry;
import ks.cli.internal.command.BudgetOptions;
import ks.cli.internal.command.DiagramCommand;
import ks.cli.internal.io.ExitCode;
import ks.cli.internal.io.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ks inequality}. */
@Command(
    description = "Find the best state-independent noncontextuality inequality of the vectors.",
    footer = "  ks inequality @yu-oh-13")
public final class InequalityCommand extends DiagramCommand {
  /** An optimum may be irrational, so whole weights count as best within this much. */
  private static final Rational CLOSE = Rational.of(1, 1_000_000);

  @Mixin private BudgetOptions limits = new BudgetOptions();

  @Override
  protected void run() {
    InequalityFinder finder = plugins().first(InequalityFinder.class);
    RayGeometry geometry = plugins().first(RayGeometry.class);
    Budget budget = limits.budget();
    mapInput(
        (entry, out) -> {
          AttachedVectors.requireRight(entry, false);
          Vectors vectors = entry.vectors().restrictedTo(entry.diagram());
          int unlisted =
              geometry.unlistedPairs(entry.diagram(), vectors, entry.dimension()).edgeCount();
          finder
              .find(List.copyOf(vectors.byLabel().values()), budget)
              .ifPresentOrElse(
                  found -> report(entry, found, unlisted, out), () -> reportNone(entry, out));
        });
    summarize();
  }

  private void reportNone(Entry entry, Output out) {
    count("unknown");
    console().raise(ExitCode.INCOMPLETE);
    if (json()) {
      List<String> fields = List.of("weights", "classical", "quantum", "ratio", "violated");
      out.record(entry, json -> fields.forEach(field -> json.put(field, null)));
    } else {
      out.entry(entry.withNote("unknown (the budget ran out)"));
    }
  }

  private void report(Entry entry, InequalityFinder.Inequality found, int unlisted, Output out) {
    Rational ratio = found.ratio();
    boolean violated = ratio.compareTo(Rational.ONE) > 0;
    boolean decided = violated || found.ratioBound().compareTo(Rational.ONE) <= 0;
    boolean best = ratio.equals(found.ratioBound());
    String word = violated ? "violated" : decided ? "no violation" : "unknown";
    count(word);
    if (!decided || (violated && found.ratioBound().subtract(ratio).compareTo(CLOSE) > 0)) {
      console().raise(ExitCode.INCOMPLETE);
    }
    Map<String, String> weights = new LinkedHashMap<>();
    for (int v = 0; v < found.weights().size(); v++) {
      weights.put(entry.diagram().label(v), found.weights().get(v).toString());
    }
    if (json()) {
      out.record(
          entry,
          json ->
              json.put("weights", weights)
                  .put("classical", found.classical().toString())
                  .put("quantum", found.quantum())
                  .put("ratio", ratio)
                  .put("violated", decided ? violated : null)
                  .put("best", best)
                  .put("ratioBound", found.ratioBound())
                  .put("unlistedPairs", unlisted));
      return;
    }
    StringJoiner list = new StringJoiner(" ");
    weights.forEach((label, weight) -> list.add(entry.name(label) + "=" + weight));
    out.entry(
        entry.withNote(
            "%s; classical %s, quantum %s, ratio %s (%s); %sweights (%s)"
                .formatted(
                    word,
                    found.classical(),
                    found.quantum(),
                    ratio,
                    best ? "the best" : "none is above " + found.ratioBound(),
                    unlisted == 0 ? "" : "orthogonal pairs on no edge (" + unlisted + ") count; ",
                    list)));
  }
}
