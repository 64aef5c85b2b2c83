package ks.states.internal;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.spi.ParityProver;

/**
 * Parity proofs by Gauss-Jordan elimination over GF(2). An edge is the equation "its vertices sum
 * to 1"; a proof is a set of equations that add up to 0 = 1.
 */
@AutoService(ParityProver.class)
public final class EliminationProver implements ParityProver {
  @Override
  public String id() {
    return "gf2";
  }

  @Override
  public String description() {
    return "Parity proofs by elimination over GF(2)";
  }

  @Override
  public OptionalInt defaultRank() {
    return OptionalInt.of(10);
  }

  @Override
  public Optional<BitSet> prove(Diagram diagram, StateRule rule) {
    // Each row's pivot occurs in no other row, so an edge is reduced by one row a vertex at most.
    Map<Integer, Row> byPivot = new HashMap<>();
    List<Integer> independent = new ArrayList<>();
    BitSet usable = usableEdges(diagram, rule);
    for (int e = usable.nextSetBit(0); e >= 0; e = usable.nextSetBit(e + 1)) {
      Engine.checkInterrupt();
      Row row = new Row(new BitSet(), new BitSet());
      row.sources().set(independent.size());
      for (int v : diagram.edge(e)) {
        row.vertices().flip(v);
        Row reducer = byPivot.get(v);
        if (reducer != null) {
          row.add(reducer);
        }
      }
      int pivot = row.vertices().length() - 1;
      if (pivot >= 0) {
        for (Row other : byPivot.values()) {
          if (other.vertices().get(pivot)) {
            other.add(row);
          }
        }
        byPivot.put(pivot, row);
        independent.add(e);
      } else if (row.sources().cardinality() % 2 == 1) {
        independent.add(e);
        BitSet proof = new BitSet();
        for (int i = row.sources().nextSetBit(0); i >= 0; i = row.sources().nextSetBit(i + 1)) {
          proof.set(independent.get(i));
        }
        return Optional.of(proof);
      }
    }
    return Optional.empty();
  }

  /** An edge with a vertex that no other usable edge covers is in no proof. */
  private static BitSet usableEdges(Diagram diagram, StateRule rule) {
    BitSet usable = new BitSet();
    int[] degree = new int[diagram.vertexCount()];
    int[] xorOfEdges = new int[degree.length];
    for (int e = 0; e < diagram.edgeCount(); e++) {
      if (rule.needsOne(diagram.edgeSize(e))) {
        usable.set(e);
        for (int v : diagram.edge(e)) {
          degree[v]++;
          xorOfEdges[v] ^= e;
        }
      }
    }
    int[] pending = new int[2 * degree.length];
    int count = 0;
    for (int v = 0; v < degree.length; v++) {
      pending[count++] = v;
    }
    while (count > 0) {
      int lone = pending[--count];
      if (degree[lone] == 1) {
        int edge = xorOfEdges[lone];
        usable.clear(edge);
        for (int v : diagram.edge(edge)) {
          xorOfEdges[v] ^= edge;
          if (--degree[v] == 1) {
            pending[count++] = v;
          }
        }
      }
    }
    return usable;
  }

  /** A sum of edges: the vertices it covers oddly, and the places of those edges in a list. */
  private record Row(BitSet vertices, BitSet sources) {
    void add(Row other) {
      vertices.xor(other.vertices);
      sources.xor(other.sources);
    }
  }
}
