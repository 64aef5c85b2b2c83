package ks.solver.ritt;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import ks.api.spi.Trace;

/** Collects the account of one attempt, so that only the attempt that decides is shown. */
final class Explanation {
  private static final int MAX_LINES = 20_000;

  private final Trace trace;
  private final Work work;
  private final List<String> lines = new ArrayList<>();
  private int omitted;

  Explanation(Trace trace, Work work) {
    this.work = work;
    this.trace = trace;
  }

  /** Adds a line at a depth of the case tree. Empty text adds nothing. */
  void step(int depth, boolean opensCase, Supplier<String> text) {
    if (!trace.enabled()) {
      return;
    }
    if (lines.size() >= MAX_LINES) {
      omitted++;
      return;
    }
    String line = work.unmetered(text);
    if (!line.isEmpty()) {
      lines.add(opensCase ? "  ".repeat(depth - 1) + "- case " + line : "  ".repeat(depth) + line);
    }
  }

  void note(Supplier<String> text) {
    step(0, false, text);
  }

  /** Adds the final system and the values chosen. */
  void solution(int depth, Branch branch, Region.Point point) {
    if (!trace.enabled()) {
      return;
    }
    step(depth, false, () -> "solved");
    lines.add("The final system, with weights " + branch.text(branch.weights) + ":");
    for (int vertex : Masks.members(branch.placed)) {
      lines.add("  " + branch.graph.label(vertex) + " = " + branch.text(branch.vector(vertex)));
    }
    for (Poly equation : branch.equations) {
      lines.add("  " + branch.text(equation) + " = 0");
    }
    StringJoiner values =
        new StringJoiner(", ", "Take ", ".").setEmptyValue("No parameter is left.");
    point.values().forEach((v, value) -> values.add(branch.variables.name(v) + " = " + value));
    RealRoot root = point.root();
    if (root != null) {
      values.add(branch.variables.name(point.rootVariable()) + " = " + root.value());
    }
    lines.add(values + " The vectors are then written in an orthonormal basis.");
  }

  void publish() {
    lines.forEach(trace::line);
    if (omitted > 0) {
      trace.line("(" + omitted + " more steps are not shown)");
    }
  }
}
