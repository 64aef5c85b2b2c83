package ks.generator.internal.rays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import ks.api.Bounds;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Range;
import ks.api.search.Job;
import ks.api.search.Part;
import ks.api.spi.Generator;
import ks.generator.internal.tree.AugmentationGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both layers of the search against programs that share nothing with it. */
class OtherProgramsTest {
  private static final boolean LONG = Boolean.getBoolean("ks.long");
  private static final int NOT_FOUND = 127;

  @TempDir Path folder;

  private String shell(String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assumeTrue(process.waitFor() != NOT_FOUND, output);
    return output;
  }

  /** A loop of k bases is a cycle of 2k in the graph of rays and bases. */
  @Test
  void nautyHasAsManySystemsOfBases() throws Exception {
    for (int rays = 3; rays <= (LONG ? 14 : 12); rays++) {
      long theirs = 0;
      // A pentagon has 2 rays for each basis, and no system of these orders has fewer by a half.
      for (int bases = (rays + 2) / 3; bases <= Math.min(rays - 2, rays / 2 + 1); bases++) {
        String list = "nauty-genbg -q -Z1 -d1:3 -D%d:3 %d %d".formatted(bases, rays, bases);
        theirs +=
            shell(list + " 2>/dev/null | nauty-pickg -q '-~g1:9'")
                .lines()
                .filter(line -> !line.startsWith(">"))
                .count();
      }
      var tally =
          Job.counting(Graphs.plan(Tuning.DEFAULT, Graphs.onRays(rays)))
              .run(Part.WHOLE, 1, graph -> {});
      assertThat(tally.get(Generator.SYSTEMS_OF_BASES)).as("%d rays", rays).isEqualTo(theirs);
    }
  }

  @Test
  void cadicalFindsNoCoverThatWasMissed() throws Exception {
    int rays = LONG ? 22 : 20;
    List<Diagram> systems = new ArrayList<>();
    Bounds bounds =
        Bounds.of(3, rays).withVertices(new Range(rays, rays)).withMinLoop(5).withDisconnected();
    Job.listing(new AugmentationGenerator().plan(bounds, Generator.Goal.ALL, List.of(), Field.REAL))
        .run(Part.WHOLE, 1, systems::add);
    Set<String> covered =
        Graphs.candidates(Tuning.DEFAULT, Graphs.onRays(rays)).stream()
            .map(graph -> Graphs.form(Graphs.withPairs(graph, 0)))
            .collect(Collectors.toSet());
    Collections.shuffle(systems, new Random(1));
    // A random system seldom has a cover, so half of the sample is of those that do.
    int[] wanted = {LONG ? 100 : 12, LONG ? 100 : 12};
    for (Diagram system : systems) {
      int kind = covered.contains(Graphs.form(system)) ? 1 : 0;
      if (wanted[kind] > 0) {
        wanted[kind]--;
        List<Diagram> found = Graphs.candidates(Tuning.DEFAULT, Graphs.above(List.of(system)));
        assertThat(found.isEmpty()).isEqualTo(kind == 0);
        assertThat(solve(system, found)).as("%s", system).contains("s UNSATISFIABLE");
        if (kind == 1) {
          assertThat(solve(system, found.subList(1, found.size()))).contains("s SATISFIABLE");
        }
      }
    }
    assertThat(wanted).containsOnly(0);
  }

  private String solve(Diagram system, List<Diagram> known) throws Exception {
    Files.writeString(folder.resolve("covers.cnf"), new CoverFormula(system, known).dimacs());
    return shell("cadical -q -n covers.cnf");
  }
}
