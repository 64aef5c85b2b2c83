package ks.generator.internal.rays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ks.api.Bounds;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Range;
import ks.api.search.Job;
import ks.api.search.Part;
import ks.api.spi.Enumeration;
import ks.api.spi.Filter;
import ks.api.spi.Generator;
import ks.generator.internal.canon.RefinementCanonizer;

/** What the tests of the search by rays share. */
final class Graphs {
  private Graphs() {}

  static Bounds onRays(int rays) {
    return Bounds.of(3, rays).withVertices(new Range(rays, rays)).withDisconnected().withPairs();
  }

  static Bounds above(List<Diagram> starts) {
    return Bounds.of(3, Integer.MAX_VALUE).withDisconnected().withStarts(starts);
  }

  static Enumeration plan(Tuning tuning, Bounds bounds, Filter... filters) {
    return new RayGenerator(tuning)
        .plan(bounds, Generator.Goal.WITHOUT_STATES, List.of(filters), Field.COMPLEX);
  }

  static List<Diagram> candidates(Tuning tuning, Bounds bounds, Filter... filters) {
    List<Diagram> found = new ArrayList<>();
    Job.listing(plan(tuning, bounds, filters)).run(Part.WHOLE, 1, found::add);
    return found;
  }

  static String form(Diagram graph) {
    return new RefinementCanonizer().canonize(graph).diagram().toString();
  }

  /** Returns the canonical forms in order, with their repeats. */
  static List<String> forms(List<Diagram> graphs) {
    return graphs.stream().map(Graphs::form).sorted().toList();
  }

  /** Returns the bases of a graph, and its first pairs. */
  static Diagram withPairs(Diagram graph, int pairs) {
    return Diagram.of(
        Stream.concat(ofSize(graph, 3), ofSize(graph, 2).limit(pairs)).toArray(int[][]::new));
  }

  static Stream<int[]> ofSize(Diagram graph, int size) {
    return Arrays.stream(graph.edges()).filter(edge -> edge.length == size);
  }

  /** Writes a graph as its pairs alone. */
  static Diagram asPairs(Diagram graph) {
    List<int[]> pairs = new ArrayList<>();
    for (int[] edge : graph.edges()) {
      for (int j = 1; j < edge.length; j++) {
        for (int i = 0; i < j; i++) {
          pairs.add(new int[] {edge[i], edge[j]});
        }
      }
    }
    return Diagram.of(pairs.toArray(int[][]::new));
  }
}
