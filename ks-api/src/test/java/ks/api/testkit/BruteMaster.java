package ks.api.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ks.api.Diagram;
import ks.api.Vectors;
import ks.api.format.Entry;
import ks.api.number.Exact;
import ks.api.number.ExactVector;

/** Master sets by plain enumeration, which shares no code with any plugin. */
final class BruteMaster {
  private final int dimension;
  private final List<List<Exact>> rays = new ArrayList<>();
  private final List<BitSet> earlierOrthogonal = new ArrayList<>();
  private final List<int[]> bases = new ArrayList<>();

  private BruteMaster(int dimension) {
    this.dimension = dimension;
  }

  static Entry of(int dimension, String components) {
    BruteMaster master = new BruteMaster(dimension);
    List<Exact> pool = Arrays.stream(components.split(",")).map(Exact::parse).toList();
    master.addRays(pool, new ArrayList<>(), new HashSet<>());
    BitSet all = new BitSet();
    all.set(0, master.rays.size());
    master.addBases(new int[0], all);
    Diagram sparse = Diagram.of(master.bases.toArray(new int[0][]));
    List<ExactVector> vectors =
        IntStream.range(0, sparse.vertexCount())
            .mapToObj(v -> ExactVector.of(master.rays.get(sparse.labelIndex(v))))
            .toList();
    Diagram diagram = Diagram.of(sparse.edges());
    return Entry.of(diagram).withVectors(Vectors.of(diagram, vectors));
  }

  private void addRays(List<Exact> pool, List<Exact> start, Set<List<Exact>> seen) {
    if (start.size() < dimension) {
      for (Exact component : pool) {
        addRays(pool, Stream.concat(start.stream(), Stream.of(component)).toList(), seen);
      }
      return;
    }
    Optional<Exact> lead = start.stream().filter(x -> !x.isZero()).findFirst();
    if (lead.isPresent() && seen.add(start.stream().map(x -> x.divide(lead.get())).toList())) {
      List<Exact> conjugate = start.stream().map(Exact::conjugate).toList();
      BitSet orthogonal = new BitSet();
      for (int r = 0; r < rays.size(); r++) {
        Exact product = Exact.ZERO;
        for (int i = 0; i < dimension; i++) {
          product = product.add(conjugate.get(i).multiply(rays.get(r).get(i)));
        }
        orthogonal.set(r, product.isZero());
      }
      rays.add(start);
      earlierOrthogonal.add(orthogonal);
    }
  }

  private void addBases(int[] chosen, BitSet candidates) {
    if (chosen.length == dimension) {
      bases.add(chosen);
      return;
    }
    for (int r = candidates.nextSetBit(0); r >= 0; r = candidates.nextSetBit(r + 1)) {
      BitSet rest = (BitSet) candidates.clone();
      rest.and(earlierOrthogonal.get(r));
      addBases(IntStream.concat(IntStream.of(r), Arrays.stream(chosen)).toArray(), rest);
    }
  }
}
