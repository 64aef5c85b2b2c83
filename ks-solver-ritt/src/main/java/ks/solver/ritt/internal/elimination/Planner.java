package ks.solver.ritt.internal.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.graph.OrthogonalityGraph;
import ks.solver.ritt.internal.graph.VertexSets;

/**
 * Chooses the order in which vertices are placed, so that few parameters are free at a time. It
 * plays each choice through by counting neighbours. The order affects speed only.
 *
 * <p>The constants are heuristic, and no verdict rests on them. A rehearsal makes at most {@code
 * HORIZON} choices among {@code MAX_CANDIDATES} vertices, and places each vertex in time linear in
 * their number. A free choice takes one rehearsal for each candidate, and is remembered.
 */
public final class Planner {
  /** How many equally constrained vertices are compared; of bases, twice as many. */
  private static final int MAX_CANDIDATES = 24;

  /** How many free choices a rehearsal looks ahead. */
  private static final int HORIZON = 8;

  /** A restart raises each estimate by a random share up to this, so that close calls change. */
  private static final double NOISE = 0.5;

  /**
   * The handicap of a forced vertex that yields no equation. An equation removes a parameter, which
   * makes all later vectors smaller, so it is worth placing a larger vector first.
   */
  private static final int WITHOUT_EQUATION = 4;

  /** The handicap if no unplaced vertex is next to it either: it can only be carried along. */
  private static final int LEADING_NOWHERE = 16;

  /** In a rehearsal, one parameter fewer is worth as much as this many vertices placed. */
  private static final int VERTICES_PER_PARAMETER = 4;

  /** More parameters than this count as this many, so that the cost stays a finite double. */
  private static final int MAX_PARAMETERS = 500;

  private final OrthogonalityGraph graph;
  private final StepAccount work;
  private final int[] vertices;
  private final int[][] neighbours;
  private final Map<BitSet, Integer> chosen = new HashMap<>();
  private final SplittableRandom random;
  private final double noise;

  /** Variant 0 follows the estimates; the others perturb them, each in its own way. */
  public Planner(OrthogonalityGraph graph, StepAccount work, int variant) {
    this.graph = graph;
    this.work = work;
    vertices = VertexSets.members(graph.vertices());
    neighbours = new int[graph.capacity()][];
    Arrays.setAll(neighbours, graph::neighbours);
    random = new SplittableRandom(variant);
    noise = variant == 0 ? 0 : NOISE;
  }

  /** Returns the largest sets of mutually orthogonal vertices, the most promising basis first. */
  public List<BitSet> bases() {
    List<BitSet> bases = new ArrayList<>(graph.cliques(work));
    int largest = bases.stream().mapToInt(BitSet::cardinality).max().orElseThrow();
    bases.removeIf(clique -> clique.cardinality() < largest);
    Map<BitSet, Double> costs = new HashMap<>();
    for (BitSet basis : bases.subList(0, Math.min(bases.size(), 2 * MAX_CANDIDATES))) {
      costs.put(basis, new Rehearsal(basis).finish());
    }
    bases.sort(Comparator.comparingDouble(b -> costs.getOrDefault(b, Double.MAX_VALUE)));
    return bases;
  }

  /** Returns the vertex to place next, or −1 if all are placed. */
  int next(Branch branch) {
    Probe probe = Probe.generic(branch);
    int forced = -1;
    long lowest = Long.MAX_VALUE;
    int highestRank = -1;
    BitSet candidates = new BitSet();
    for (int v : vertices) {
      if (branch.placed.get(v)) {
        continue;
      }
      int[] known = VertexSets.members(graph.neighboursIn(v, branch.placed));
      int rank = probe.rank(known);
      if (rank >= graph.dimension() - 1 && forcedCost(branch, v, known, rank) < lowest) {
        lowest = forcedCost(branch, v, known, rank);
        forced = v;
      }
      if (rank > highestRank) {
        highestRank = rank;
        candidates.clear();
      }
      candidates.set(v, rank == highestRank);
    }
    return forced >= 0 || candidates.isEmpty() ? forced : bestFree(branch.placed, candidates);
  }

  /** Returns the mean size of the placed neighbours' vectors, times the vertex's handicap. */
  private long forcedCost(Branch branch, int vertex, int[] known, int rank) {
    long size = 0;
    for (int u : known) {
      size += branch.size(u);
    }
    boolean leadsOn = known.length < neighbours[vertex].length;
    return (rank == graph.dimension() ? 1 : leadsOn ? WITHOUT_EQUATION : LEADING_NOWHERE)
        * size
        / known.length;
  }

  private int bestFree(BitSet placed, BitSet candidates) {
    BitSet key = (BitSet) placed.clone();
    Integer remembered = chosen.get(key);
    if (remembered != null && candidates.get(remembered)) {
      return remembered;
    }
    int[] tried = VertexSets.members(candidates);
    int best = tried[0];
    double lowest = Double.MAX_VALUE;
    for (int i = 0; i < Math.min(tried.length, MAX_CANDIDATES); i++) {
      Rehearsal rehearsal = new Rehearsal(placed);
      rehearsal.place(tried[i]);
      double cost = rehearsal.finish() * (1 + noise * random.nextDouble());
      if (cost < lowest) {
        lowest = cost;
        best = tried[i];
      }
    }
    chosen.put(key, best);
    return best;
  }

  /** A dry run in which every placed neighbour takes away one degree of freedom. */
  private final class Rehearsal {
    /** The number of placed neighbours, or a negative number once placed. */
    private final int[] known;

    private int parameters;
    private double cost;

    Rehearsal(BitSet placed) {
      known = new int[graph.capacity()];
      for (int v : VertexSets.members(placed)) {
        mark(v);
      }
    }

    Rehearsal(Rehearsal other) {
      known = other.known.clone();
      parameters = other.parameters;
    }

    private void mark(int vertex) {
      known[vertex] = Integer.MIN_VALUE;
      for (int u : neighbours[vertex]) {
        known[u]++;
      }
    }

    /** Places a vertex and all that it forces, and returns how many those are. */
    int place(int first) {
      int count = 0;
      for (int v = first; v >= 0; count++) {
        work.spend(1 + vertices.length / 16);
        parameters += graph.dimension() - 1 - known[v];
        // Each open parameter is taken to multiply the terms of a vector by 2^1.5, nearly 3.
        cost += Math.scalb(1.0, Math.min(parameters, MAX_PARAMETERS) * 3 / 2);
        mark(v);
        v = mostKnown();
        v = v >= 0 && known[v] >= graph.dimension() - 1 ? v : -1;
      }
      return count;
    }

    private int mostKnown() {
      int best = -1;
      for (int v : vertices) {
        best = known[v] >= 0 && (best < 0 || known[v] > known[best]) ? v : best;
      }
      return best;
    }

    double finish() {
      for (int choices = 0; choices < HORIZON && mostKnown() >= 0; choices++) {
        int first = mostKnown();
        int best = first;
        int highest = Integer.MIN_VALUE;
        for (int i = 0, tried = 0; i < vertices.length && tried < MAX_CANDIDATES; i++) {
          if (known[vertices[i]] == known[first]) {
            tried++;
            Rehearsal trial = new Rehearsal(this);
            int gain = trial.place(vertices[i]) - VERTICES_PER_PARAMETER * trial.parameters;
            if (gain > highest) {
              highest = gain;
              best = vertices[i];
            }
          }
        }
        place(best);
      }
      return cost;
    }
  }
}
