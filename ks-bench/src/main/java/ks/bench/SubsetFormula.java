package ks.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ks.api.Diagram;
import ks.api.format.Entry;
import ks.api.spi.Plugins;
import ks.api.spi.StateSolver;

/**
 * Asks CaDiCaL for a set of at most so many rays without a state. That is no single formula of
 * useful size, so it is the usual loop. A variable stands for each ray and each basis, and a
 * sequential counter limits the rays. Each proposal has a state; extended to the whole master, it
 * gives the clause that some basis without a 1 be chosen. Only CaDiCaL's own time counts.
 */
final class SubsetFormula {
  private static final int CLAUSES_A_ROUND = 100;

  private final Entry master;
  private final Diagram diagram;
  private final List<int[]> bases;
  private final Set<String> clauses = new LinkedHashSet<>();
  private final Random random = new Random(1);
  private final StateSolver solver = Plugins.installed().first(StateSolver.class);
  private final int variables;

  SubsetFormula(Entry master, int most) {
    this.master = master;
    diagram = master.diagram();
    bases = Stream.of(diagram.edges()).filter(e -> e.length == master.dimension()).toList();
    int rays = diagram.vertexCount();
    for (int b = 0; b < bases.size(); b++) {
      for (int v : bases.get(b)) {
        add(IntStream.of(-(rays + b + 1), v + 1));
      }
    }
    // Variable first + v * most + k: more than k of the rays up to v are chosen.
    int first = rays + bases.size() + 1;
    for (int v = 0; v < rays; v++) {
      int row = first + v * most;
      add(IntStream.of(-(v + 1), row));
      for (int k = 0; v > 0 && k < most; k++) {
        int before = row - most + k;
        add(IntStream.of(-before, row + k));
        add(
            k + 1 < most
                ? IntStream.of(-(v + 1), -before, row + k + 1)
                : IntStream.of(-(v + 1), -before));
      }
    }
    variables = first + rays * most - 1;
  }

  private void add(IntStream literals) {
    clauses.add(literals.mapToObj(Integer::toString).collect(Collectors.joining(" ", "", " 0\n")));
  }

  /** Runs until the formula has no model. The answer is wrong if a proposal has no state. */
  Stopwatch.Run refute(Stopwatch watch, Duration patience) {
    double seconds = 0;
    while (true) {
      watch.write(
          "subset.cnf",
          "p cnf " + variables + " " + clauses.size() + "\n" + String.join("", clauses));
      Stopwatch.Run run =
          watch.once("cadical -q subset.cnf", patience.minusMillis((long) (1e3 * seconds)));
      seconds += run.seconds();
      if (!run.finished() || run.out().contains("UNSATISFIABLE")) {
        return new Stopwatch.Run(seconds, run.finished(), run.out(), run.err());
      }
      BitSet chosen = new BitSet();
      run.checked(answer -> answer.out().contains("s SATISFIABLE"))
          .out()
          .lines()
          .filter(line -> line.startsWith("v "))
          .flatMap(line -> Stream.of(line.substring(2).strip().split(" +", -1)))
          .mapToInt(Integer::parseInt)
          .filter(literal -> literal > 0 && literal <= diagram.vertexCount())
          .forEach(literal -> chosen.set(literal - 1));
      BitSet ones = stateOf(chosen);
      for (int i = 0; i < CLAUSES_A_ROUND; i++) {
        exclude((BitSet) ones.clone());
      }
    }
  }

  private BitSet stateOf(BitSet rays) {
    int[][] parts =
        Stream.of(diagram.edges())
            .map(edge -> Arrays.stream(edge).filter(rays::get).toArray())
            .filter(part -> part.length > 1)
            .toArray(int[][]::new);
    BitSet ones = new BitSet();
    if (parts.length > 0) {
      Diagram part = Diagram.of(parts);
      solver.find(part, master.stateRule()).orElseThrow().stream()
          .map(part::labelIndex)
          .forEach(ones::set);
    }
    return ones;
  }

  /** Extends a state at random as far as it goes, and adds its clause. */
  private void exclude(BitSet ones) {
    List<Integer> order = new ArrayList<>();
    bases.forEach(basis -> Arrays.stream(basis).forEach(order::add));
    Collections.shuffle(order, random);
    for (int v : order) {
      if (Arrays.stream(diagram.edgesAt(v))
          .flatMap(e -> Arrays.stream(diagram.edge(e)))
          .noneMatch(ones::get)) {
        ones.set(v);
      }
    }
    add(
        IntStream.range(0, bases.size())
            .filter(b -> Arrays.stream(bases.get(b)).noneMatch(ones::get))
            .map(b -> diagram.vertexCount() + b + 1));
  }
}
