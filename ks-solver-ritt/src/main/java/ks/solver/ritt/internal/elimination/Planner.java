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
 */
public final class Planner {
  private static final int MAX_CANDIDATES = 24;

  /** How many free choices a rehearsal looks ahead. */
  private static final int HORIZON = 8;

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
    noise = variant == 0 ? 0 : 0.5;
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

  /** First come vertices that yield an equation, last those that lead to no other vertex. */
  private long forcedCost(Branch branch, int vertex, int[] known, int rank) {
    long size = 0;
    for (int u : known) {
      size += branch.size(u);
    }
    boolean leadsOn = known.length < neighbours[vertex].length;
    return (rank == graph.dimension() ? 1 : leadsOn ? 4 : 16) * size / known.length;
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
        cost += Math.scalb(1.0, Math.min(parameters, 500) * 3 / 2);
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
            int gain = trial.place(vertices[i]) - 4 * trial.parameters;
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
