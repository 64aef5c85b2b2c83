package ks.cli.internal.paper;

import static ks.cli.internal.paper.Laboratory.sizes;

import java.util.List;
import java.util.function.Supplier;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.format.Entry;
import ks.api.format.Mmp;
import ks.api.search.Search;

/** The results (x) to (xiii) of section 5, which are about dimension 3. */
final class ThreeDimensions {
  private static final int SCANNED = 26;

  private ThreeDimensions() {}

  static List<Claim> claims(Laboratory lab) {
    return List.of(
        facts(lab, "5 (x)", "A loop of 3 has no vectors", named("triangle"), true, false),
        facts(
            lab,
            "5 (x)",
            "A loop of 4 has no vectors",
            () -> Mmp.parse("123,345,567,781."),
            true,
            false),
        Claim.scan(
            "5 (xi)",
            "There is no KS system up to 30-20; checked here up to " + SCANNED + " vertices",
            () -> {
              List<Diagram> found = lab.search(3, SCANNED, 20, 2, Search.Target.CRITICAL);
              return Outcome.agreesIf(found.isEmpty(), "critical systems: " + sizes(found));
            }),
        Claim.notRun(
            "5 (xi)",
            "There is no KS system from there to 30-20",
            "a long run: ks search --dim 3 --max-vertices 30 --max-edges 20 --critical"),
        ks(lab, "Conway and Kochen's 51-37", "conway-kochen"),
        ks(lab, "Bub's 49-36", "bub"),
        ks(lab, "Peres' 57-40", "peres-3d"),
        ks(lab, "Kochen and Specker's 192-118", "kochen-specker"),
        Claim.quick(
            "5 (xi)",
            "The hexagon without its single-edge vertices has no state, but gains one with any",
            () -> droppedHexagon(lab)),
        facts(lab, "5 (xi)", "The 27-16 has vectors and a state", named("ks-27-16"), true, true),
        facts(
            lab,
            "5 (xii)",
            "The dual of Peres' diagram has a state",
            named("dual-of-peres"),
            true,
            false),
        facts(
            lab,
            "5 (xii)",
            "The dual of Conway and Kochen's has no state and no vectors",
            named("dual-of-conway-kochen"),
            false,
            false),
        Claim.quick(
            "5 (xiii)",
            "The same stages list the vector systems that have states",
            () -> nonKs(lab)));
  }

  private static Supplier<Entry> named(String name) {
    return () -> Catalog.get(name);
  }

  private static Claim ks(Laboratory lab, String title, String name) {
    return facts(lab, "5 (xi)", title + " is a KS system", named(name), false, true);
  }

  /** A claim that a diagram has, or has not, a state and vectors. */
  private static Claim facts(
      Laboratory lab,
      String id,
      String statement,
      Supplier<Entry> source,
      boolean state,
      boolean vectors) {
    return Claim.quick(
        id,
        statement,
        () -> {
          Entry entry = source.get();
          Diagram diagram = entry.diagram();
          boolean hasState = lab.hasState(diagram);
          boolean stored = Laboratory.hasStoredVectors(entry);
          boolean hasVectors = stored || lab.hasVectors(diagram);
          return Outcome.agreesIf(
              hasState == state && hasVectors == vectors,
              "%s, with %s and %s"
                  .formatted(
                      sizes(List.of(diagram)),
                      hasState ? "a state" : "no state",
                      stored
                          ? "stored vectors that pass the exact check"
                          : hasVectors ? "vectors that a solver found" : "no vectors"));
        });
  }

  private static Outcome droppedHexagon(Laboratory lab) {
    boolean asPrinted = !lab.hasState(Mmp.diagram("123,35,567,789,9B,B1,28."));
    boolean corrected =
        !lab.hasState(Catalog.diagram("hexagon-dropped"))
            && lab.hasState(Catalog.diagram("hexagon-dropped-plus-4"))
            && lab.hasState(Catalog.diagram("hexagon-dropped-plus-D"));
    return Outcome.misprintIf(
        !asPrinted && corrected,
        "as printed it has %s; with the edge 57 for 567 the claim %s"
            .formatted(asPrinted ? "no state" : "a state", corrected ? "holds" : "fails"));
  }

  private static Outcome nonKs(Laboratory lab) {
    List<Diagram> found = lab.search(3, 10, Integer.MAX_VALUE, 2, Search.Target.NON_KS);
    return Outcome.agreesIf(
        found.stream().allMatch(lab::hasState)
            && found.stream().anyMatch(diagram -> lab.contains(diagram, "pentagon")),
        "up to 10 vertices, the pentagon included: " + sizes(found));
  }
}
