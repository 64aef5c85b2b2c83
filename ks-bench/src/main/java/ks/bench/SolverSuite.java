package ks.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import ks.api.Budget;
import ks.api.Field;
import ks.api.Problem;
import ks.api.format.Entry;
import ks.api.format.EntryReader;
import ks.api.format.Mmp;
import ks.api.search.Answer;
import ks.api.search.SolverChain;
import ks.api.spi.Plugins;
import ks.api.spi.Solver;
import ks.api.spi.Trace;
import ks.bench.Stopwatch.Run;

/**
 * The two solvers and z3 on the same diagrams, one diagram at a time on one thread. The solvers run
 * in this process; z3 gets the exported equations, one process for each.
 */
final class SolverSuite {
  private static final Duration LIMIT = Duration.ofSeconds(2);
  private static final int SAMPLE = 30;

  /** One answer: solvable or not, if it was decided. */
  private record Timed(String verdict, double seconds) {}

  private SolverSuite() {}

  static String candidatesText() {
    return resource("candidates-4d.mmp");
  }

  /** Returns a file of the test kit. */
  static String resource(String name) {
    try (InputStream in = SolverSuite.class.getResourceAsStream("/ks/api/testkit/" + name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void run(Stopwatch watch, Optional<Path> outside) throws IOException {
    Table.start(
        "Solvers, " + LIMIT.toSeconds() + " s for each diagram",
        "Diagrams",
        "Solver",
        "Realizable",
        "Unrealizable",
        "None in scope",
        "Unknown",
        "Median",
        "In all");
    List<Problem> candidates =
        Mmp.parseAll(candidatesText()).stream().map(entry -> Problem.of(entry.diagram())).toList();
    List<Timed> exact = solve("All 902 candidates", "ritt", candidates);
    List<Problem> solvable =
        IntStream.range(0, candidates.size())
            .filter(i -> exact.get(i).verdict().equals("realizable"))
            .mapToObj(candidates::get)
            .toList();
    solve("The solvable candidates", "interval", solvable);
    compare(watch, "A sample of " + SAMPLE + " candidates", sample(candidates), true);
    if (outside.isPresent()) {
      List<Problem> graphs = graphs(outside.get().resolve("graphs-3d.tsv"));
      compare(watch, "All " + graphs.size() + " graphs in dimension 3", graphs, false);
      compare(watch, "A sample of " + SAMPLE + " graphs", sample(graphs), true);
    }
  }

  private static List<Problem> graphs(Path table) throws IOException {
    List<Problem> problems = new ArrayList<>();
    try (InputStream in = Files.newInputStream(table)) {
      EntryReader reader = new EntryReader(in, table.toString(), OptionalInt.of(3), warning -> {});
      for (Optional<Entry> entry = reader.next(); entry.isPresent(); entry = reader.next()) {
        problems.add(Problem.of(entry.get().diagram(), 3, Field.REAL));
      }
    }
    return problems;
  }

  private static List<Problem> sample(List<Problem> all) {
    List<Problem> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, new Random(1));
    return shuffled.subList(0, SAMPLE);
  }

  private static void compare(
      Stopwatch watch, String title, List<Problem> problems, boolean withZ3) {
    List<Timed> exact = solve(title, "ritt", problems);
    requireAgreement(exact, solve("", "interval", problems));
    if (withZ3 && watch.installed("z3").isPresent()) {
      requireAgreement(exact, print("", "z3", problems.stream().map(p -> z3(watch, p)).toList()));
    }
  }

  private static void requireAgreement(List<Timed> first, List<Timed> second) {
    for (int i = 0; i < first.size(); i++) {
      List<String> both = List.of(first.get(i).verdict(), second.get(i).verdict());
      if (both.contains("realizable") && both.contains("unrealizable")) {
        throw new IllegalStateException("two solvers contradict each other on diagram " + (i + 1));
      }
    }
  }

  private static List<Timed> solve(String title, String id, List<Problem> problems) {
    Solver solver = Plugins.installed().get(Solver.class, id);
    List<Timed> answers = new ArrayList<>();
    for (Problem problem : problems) {
      long started = System.nanoTime();
      Answer answer = SolverChain.ask(solver, problem, Budget.within(LIMIT), Trace.OFF);
      answers.add(new Timed(answer.verdict().word(), (System.nanoTime() - started) / 1e9));
    }
    return print(title, "`" + id + "`", answers);
  }

  private static Timed z3(Stopwatch watch, Problem problem) {
    watch.write("one.mmp", problem.diagram() + "\n");
    watch.once("ks convert --to smt2 --dim " + problem.dimension() + " one.mmp >one.smt2");
    Run run = watch.once("z3 one.smt2", LIMIT);
    String verdict =
        run.out().startsWith("sat")
            ? "realizable"
            : run.out().startsWith("unsat") ? "unrealizable" : "unknown";
    return new Timed(verdict, run.seconds());
  }

  private static List<Timed> print(String title, String solver, List<Timed> answers) {
    double[] seconds = answers.stream().mapToDouble(Timed::seconds).sorted().toArray();
    List<Object> cells = new ArrayList<>(List.of(title, solver));
    for (String verdict : List.of("realizable", "unrealizable", "none-in-scope", "unknown")) {
      cells.add(answers.stream().filter(answer -> answer.verdict().equals(verdict)).count());
    }
    cells.add(Table.time(seconds[seconds.length / 2]));
    cells.add(Table.time(Arrays.stream(seconds).sum()));
    Table.row(cells.toArray());
    return answers;
  }
}
