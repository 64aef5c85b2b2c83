package ks.cli.internal.paper;

import static ks.cli.internal.paper.Laboratory.sizes;

import java.util.List;
import java.util.stream.Stream;
import ks.api.Bounds;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Range;
import ks.api.search.Search;

/** Section 3, and the results (i) to (iii) of section 5: the diagrams without 0-1 states. */
final class SmallestDiagrams {
  private static final String LOOPS_OF_FIVE = "smallest-4d-loop5";

  private SmallestDiagrams() {}

  static List<Claim> claims(Laboratory lab) {
    return List.of(
        smallest(lab, 3, 3, "smallest-3d-loop3"),
        smallest(lab, 3, 4, "smallest-3d-loop4-a", "smallest-3d-loop4-b"),
        smallest(lab, 3, 5, "smallest-3d-loop5-a", "smallest-3d-loop5-b"),
        smallest(lab, 4, 2, "smallest-4d-loop2"),
        smallest(lab, 4, 3, "smallest-4d-loop3"),
        smallest(lab, 4, 4, "smallest-4d-loop4-a", "smallest-4d-loop4-b"),
        Claim.quick(
            "3",
            "In dimension 4 a 38-19 with loops of 5 has no state",
            () -> {
              boolean state = lab.hasState(Catalog.diagram(LOOPS_OF_FIVE));
              return Outcome.agreesIf(!state, state ? "it has a state" : "it has none");
            }),
        Claim.scan(
            "3", "That 38-19 is the smallest with loops of 5", () -> smallestLoopsOfFive(lab)),
        Claim.scan(
            "5 (ix)",
            "A 40-20 is the only other with loops of 5, up to 41 vertices",
            () -> otherLoopsOfFive(lab)),
        Claim.notRun(
            "5 (i)",
            "Without states, nb ≥ 2a*, for a* shared vertices",
            "no computation could refute it: it holds for any diagram, whose degrees sum to nb"),
        Claim.quick(
            "5 (ii)",
            "Without states, nb ≥ 2a for a < 23 vertices in dimension 4",
            () -> allVertices(lab)),
        Claim.quick(
            "5 (iii)",
            "None of the smallest diagrams up to 22 vertices has vectors",
            () -> unsolvable(lab)),
        Claim.notRun(
            "5 (iii)",
            "Nor has the 38-19",
            "open: ks solve --solver interval --timeout 10m @smallest-4d-loop5 ends unknown, with"
                + " almost none of the domain covered; 5 (ix) checks the components {-1,0,1}"));
  }

  private static Claim smallest(Laboratory lab, int dimension, int minLoop, String... names) {
    List<Diagram> printed = Stream.of(names).map(Catalog::diagram).toList();
    Bounds bounds =
        Bounds.of(dimension, printed.get(0).vertexCount())
            .withEdges(Range.upTo(printed.get(0).edgeCount()))
            .withMinLoop(minLoop);
    return Claim.quick(
        "3",
        "Smallest without states in dimension %d, loops of %d or more: %s"
            .formatted(dimension, minLoop, sizes(printed)),
        () -> {
          List<Diagram> found = lab.withoutStates(bounds);
          return Outcome.agreesIf(lab.areJust(found, names), "up to that size: " + sizes(found));
        });
  }

  /** Returns the diagrams without states and with loops of 5, of the one scan to 41 vertices. */
  private static List<Diagram> loopsOfFive(Laboratory lab, Range vertices) {
    return lab.withoutStates(Bounds.of(4, 41).withMinLoop(5)).stream()
        .filter(diagram -> vertices.contains(diagram.vertexCount()))
        .toList();
  }

  private static Outcome smallestLoopsOfFive(Laboratory lab) {
    List<Diagram> found = loopsOfFive(lab, Range.upTo(38));
    return Outcome.agreesIf(
        lab.areJust(found, LOOPS_OF_FIVE), "up to 38 vertices: " + sizes(found));
  }

  private static Outcome otherLoopsOfFive(Laboratory lab) {
    List<Diagram> below = loopsOfFive(lab, new Range(39, 40));
    List<Diagram> at41 = loopsOfFive(lab, new Range(41, 41));
    // A connected 41-20 around the 38-19 has one more edge, and three new vertices on it.
    boolean hung =
        !at41.isEmpty()
            && at41.stream().allMatch(d -> d.edgeCount() == 20 && lab.contains(d, LOOPS_OF_FIVE));
    return Outcome.knownDifferenceIf(
        sizes(below).equals("40-20") && hung,
        "up to 40 vertices: %s; with 41 also the 38-19 with an edge hung on one vertex: %s"
            .formatted(sizes(below), sizes(at41)));
  }

  private static Outcome allVertices(Laboratory lab) {
    List<Diagram> exceptions =
        lab.search(4, 21, 10, 3, Search.Target.KS).stream()
            .filter(diagram -> 4 * diagram.edgeCount() < 2 * diagram.vertexCount())
            .toList();
    // A connected 21-10 around the 18-9 has one more edge, and three new vertices on it.
    boolean hung =
        exceptions.size() == 1
            && sizes(exceptions).equals("21-10")
            && lab.contains(exceptions.get(0), "cabello");
    return Outcome.knownDifferenceIf(
        hung,
        "fails for a KS system, the 18-9 with an edge hung on one vertex: " + sizes(exceptions));
  }

  private static Outcome unsolvable(Laboratory lab) {
    List<Diagram> smallest =
        Catalog.names().stream()
            .filter(n -> n.startsWith("smallest-"))
            .map(Catalog::diagram)
            .filter(diagram -> diagram.vertexCount() <= 22)
            .toList();
    long refuted = smallest.stream().filter(diagram -> !lab.hasVectors(diagram)).count();
    return Outcome.agreesIf(
        refuted > 0 && refuted == smallest.size(),
        refuted + " of " + smallest.size() + " proved unrealizable");
  }
}
