package ks.solver.ritt.internal.attempt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import ks.api.spi.Trace;

/** Collects the account of one attempt, so that only the attempt that decides is shown. */
public final class Explanation {
  private static final int MAX_LINES = 20_000;

  private final Trace trace;
  private final StepAccount work;
  private final List<String> lines = new ArrayList<>();
  private int omitted;

  public Explanation(Trace trace, StepAccount work) {
    this.work = work;
    this.trace = trace;
  }

  /** Adds a line at a depth of the case tree. Empty text adds nothing. */
  public void step(int depth, boolean opensCase, Supplier<String> text) {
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

  public void note(Supplier<String> text) {
    step(0, false, text);
  }

  /** Ends a case as solved, and adds the account of its solution in full. */
  public void solved(int depth, Supplier<List<String>> account) {
    if (!trace.enabled()) {
      return;
    }
    step(depth, false, () -> "solved");
    lines.addAll(account.get());
  }

  public void publish() {
    lines.forEach(trace::line);
    if (omitted > 0) {
      trace.line("(" + omitted + " more steps are not shown)");
    }
  }
}
