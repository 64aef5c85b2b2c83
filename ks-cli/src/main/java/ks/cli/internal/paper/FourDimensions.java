package ks.cli.internal.paper;

import static ks.cli.internal.paper.Laboratory.sizes;

import java.util.ArrayList;
import java.util.List;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.format.Mmp;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.search.Search;
import ks.api.spi.MasterBuilder;

/** The results (iv) to (ix) of section 5: KS systems in dimension 4. */
final class FourDimensions {
  private static final int ANY = Integer.MAX_VALUE;

  private final Laboratory lab;

  private FourDimensions(Laboratory lab) {
    this.lab = lab;
  }

  static List<Claim> claims(Laboratory lab) {
    FourDimensions check = new FourDimensions(lab);
    return List.of(
        Claim.quick("5 (iv)", "The smallest KS system is the 18-9", check::smallest),
        Claim.quick(
            "5 (iv)",
            "The printed 24-13 is a KS system without the 18-9, and not from {-1,0,1}",
            check::printed2413),
        Claim.quick(
            "5 (iv)", "With loops of 3 it is the first that lacks the 18-9", check::criticals),
        Claim.scan(
            "5 (iv)",
            "Between the two lie 62 systems, 37 of them not from {-1,0,1}",
            check::census),
        Claim.quick(
            "5 (v)",
            "The printed 19-10 contains the 18-9, and is the only one of 19 vertices from {-1,0,1}",
            check::printed1910),
        Claim.quick("5 (vi)", "The two smallest that lack the 18-9 are 20-10s", check::twenty),
        Claim.scan(
            "5 (vii)",
            "Up to 22-12, each system from {-1,0,1} with loops of 2 contains one of those two",
            check::upTo2212),
        Claim.scan(
            "5 (vii)", "The smallest that contain none of the three are two 22-13s", check::next),
        Claim.quick(
            "5 (viii)",
            "Peres' 24 rays have 24 bases, and contain the 18-9, 19-10, 20-11s and 22-13s",
            check::peres),
        Claim.quick("5 (ix)", "There are 41 vectors from {-1,0,1}", check::rays),
        Claim.quick("5 (ix)", "The 38-19 has no vectors from {-1,0,1}", check::loopsOfFive));
  }

  private static Diagram misprinted(String name, String right, String printed) {
    return Mmp.diagram(Catalog.diagram(name).toString().replace(right, printed));
  }

  private Outcome smallest() {
    List<Diagram> found = lab.search(4, 18, ANY, 2, Search.Target.KS);
    return Outcome.agreesIf(lab.areJust(found, "cabello"), "up to 18 vertices: " + sizes(found));
  }

  private Outcome printed2413() {
    Diagram right = Catalog.diagram("ks-24-13");
    boolean asPrinted = !lab.hasState(misprinted("ks-24-13", "B29I", "B29J"));
    boolean corrected =
        lab.isKs(right) && !lab.contains(right, "cabello") && !lab.hasSimpleVectors(right);
    return Outcome.misprintIf(
        !asPrinted && corrected,
        "as printed it has %s; with the last edge B29I for B29J the claim %s"
            .formatted(asPrinted ? "no state" : "a state", corrected ? "holds" : "fails"));
  }

  private Outcome criticals() {
    List<Diagram> found = lab.search(4, 24, ANY, 3, Search.Target.CRITICAL);
    return Outcome.agreesIf(
        lab.areJust(found, "cabello", "ks-24-13"), "critical up to 24 vertices: " + sizes(found));
  }

  private Outcome census() {
    List<Diagram> found = lab.search(4, 24, ANY, 3, Search.Target.KS);
    List<Diagram> simple = found.stream().filter(lab::hasSimpleVectors).toList();
    List<Diagram> smallest = simple.stream().filter(d -> d.vertexCount() <= 18).toList();
    return Outcome.knownDifferenceIf(
        found.size() == 129 && simple.size() == 26 && lab.areJust(smallest, "cabello"),
        "%d systems up to 24 vertices, each with vectors; %d from {-1,0,1}, the 18-9 included"
            .formatted(found.size(), simple.size()));
  }

  private List<Diagram> upTo20() {
    return lab.search(4, 20, ANY, 2, Search.Target.KS);
  }

  private Outcome printed1910() {
    List<Diagram> found =
        upTo20().stream().filter(d -> d.vertexCount() == 19 && lab.hasSimpleVectors(d)).toList();
    int printed = misprinted("ks-19-10", "678J", "678I").vertexCount();
    return Outcome.misprintIf(
        printed == 18 && lab.areJust(found, "ks-19-10") && lab.contains(found.get(0), "cabello"),
        "its last edge is 678J, since 678I leaves %d vertices; found: %s"
            .formatted(printed, sizes(found)));
  }

  private Outcome twenty() {
    List<Diagram> found = lab.search(4, 20, ANY, 2, Search.Target.CRITICAL);
    return Outcome.misprintIf(
        lab.areJust(found, "cabello", "ks-20-11", "kernaghan"),
        "the printed diagrams have 11 edges; critical up to 20 vertices: " + sizes(found));
  }

  private List<Diagram> simpleWithoutA2011() {
    return lab.search(4, 22, 13, 2, Search.Target.KS).stream()
        .filter(d -> !lab.contains(d, "ks-20-11") && !lab.contains(d, "kernaghan"))
        .filter(lab::hasSimpleVectors)
        .toList();
  }

  private Outcome upTo2212() {
    List<Diagram> others = simpleWithoutA2011().stream().filter(d -> d.edgeCount() <= 12).toList();
    long withCabello = others.stream().filter(d -> lab.contains(d, "cabello")).count();
    return Outcome.knownDifferenceIf(
        withCabello == others.size() && others.stream().anyMatch(d -> lab.contains(d, "ks-19-10")),
        "%d systems, such as the 19-10, contain neither; %d of them contain the 18-9"
            .formatted(others.size(), withCabello));
  }

  private Outcome next() {
    List<Diagram> found =
        simpleWithoutA2011().stream().filter(d -> !lab.contains(d, "cabello")).toList();
    return Outcome.agreesIf(
        lab.areJust(found, "ks-22-13-a", "ks-22-13-b"),
        "from {-1,0,1}, up to 22-13: " + sizes(found));
  }

  private Outcome peres() {
    List<ExactVector> rays = List.copyOf(Catalog.get("ks-22-13-a").vectors().byLabel().values());
    // The printed vectors of the 22-13 are Peres' rays but for these two.
    List<ExactVector> all = new ArrayList<>(rays);
    all.addAll(List.of(ExactVector.of(0, 0, 1, -1), ExactVector.of(0, 1, 0, -1)));
    Diagram bases = lab.masters().fromVectors(4, all, MasterBuilder.Edges.BASES).diagram();
    List<String> parts =
        List.of("cabello", "ks-19-10", "ks-20-11", "kernaghan", "ks-22-13-a", "ks-22-13-b");
    long inside = parts.stream().filter(name -> lab.contains(bases, name)).count();
    return Outcome.agreesIf(
        lab.areJust(List.of(bases), "peres-4d") && inside == parts.size(),
        "the stored rays give a %s that contains %d of the %d"
            .formatted(sizes(List.of(bases)), inside, parts.size()));
  }

  private Outcome rays() {
    int rays =
        lab.masters()
            .fromComponents(4, Exact.parseList("0,1,-1"), MasterBuilder.Edges.BASES)
            .rays();
    return Outcome.misprintIf(rays == 40, rays + " rays");
  }

  private Outcome loopsOfFive() {
    boolean solved = lab.hasSimpleVectors(Catalog.diagram("smallest-4d-loop5"));
    return Outcome.agreesIf(!solved, solved ? "it has some" : "it has none");
  }
}
