package ks.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rebuilds the system of Kochen and Specker, J. Math. Mech. 17, 59 (1967), Lemma 2. */
class KochenSpeckerSystemTest {
  private static final int ENTRY = 0;
  private static final int EXIT = 6;

  private final Map<List<Integer>, Integer> labels = new HashMap<>();

  /** A chain's last hexagon ends at the vertex where its first begins. */
  private int vertex(int chain, int hexagon, int position) {
    boolean closing = hexagon == 4 && position == EXIT;
    return labels.computeIfAbsent(
        closing ? List.of(chain, 0, ENTRY) : List.of(chain, hexagon, position),
        key -> labels.size());
  }

  @Test
  void isThreeChainsOfFiveHexagonsWithVectors() {
    List<int[]> edges = new ArrayList<>();
    for (int n = 0; n < 15; n++) {
      int chain = n / 5;
      int hexagon = n % 5;
      for (int[] edge : Catalog.diagram("hexagon").edges()) {
        edges.add(IntStream.of(edge).map(position -> vertex(chain, hexagon, position)).toArray());
      }
    }
    for (int chain = 0; chain < 3; chain++) {
      for (int hexagon = 0; hexagon < 4; hexagon++) {
        int axis = vertex((chain + 2) % 3, 0, ENTRY);
        edges.add(
            new int[] {vertex(chain, hexagon, EXIT), vertex(chain, hexagon + 1, ENTRY), axis});
      }
    }
    edges.add(new int[] {vertex(0, 0, ENTRY), vertex(1, 0, ENTRY), vertex(2, 0, ENTRY)});
    Diagram built = Diagram.of(edges.toArray(new int[0][]));
    assertThat(List.of(built.vertexCount(), built.edgeCount())).containsExactly(192, 118);
    assertThat(Catalog.diagram("kochen-specker")).isEqualTo(built);
    assertThat(ExactChecker.problems(Problem.of(built), Catalog.get("kochen-specker").vectors()))
        .isEmpty();
  }
}
