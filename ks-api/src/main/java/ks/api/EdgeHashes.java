package ks.api;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/** Spares large master sets the comparison of all pairs of edges. */
final class EdgeHashes {
  private EdgeHashes() {}

  /**
   * Returns edges among which are all those that another holds but for at most one vertex. Two of
   * the largest size are so only if they agree, and so hash alike, after each loses a vertex.
   */
  static BitSet suspects(Diagram diagram) {
    long[] keys = new SplittableRandom(1).longs(diagram.vertexCount()).toArray();
    int largest = diagram.largestEdge();
    BitSet suspects = new BitSet();
    int count = 0;
    for (int edge = 0; edge < diagram.edgeCount(); edge++) {
      suspects.set(edge, diagram.edgeSize(edge) < largest);
      count += diagram.edgeSize(edge) < largest ? 0 : largest;
    }
    long[] hashes = new long[count];
    for (int edge = suspects.nextClearBit(0); count > 0; edge = suspects.nextClearBit(edge + 1)) {
      count -= largest;
      System.arraycopy(withOneLeftOut(diagram.edge(edge), keys), 0, hashes, count, largest);
    }
    Arrays.sort(hashes);
    Set<Long> repeated = new HashSet<>();
    for (int i = 1; i < hashes.length; i++) {
      if (hashes[i] == hashes[i - 1]) {
        repeated.add(hashes[i]);
      }
    }
    for (int edge = 0; !repeated.isEmpty() && edge < diagram.edgeCount(); edge++) {
      if (Arrays.stream(withOneLeftOut(diagram.edge(edge), keys)).anyMatch(repeated::contains)) {
        suspects.set(edge);
      }
    }
    return suspects;
  }

  private static long[] withOneLeftOut(int[] vertices, long[] keys) {
    long whole = 0;
    for (int vertex : vertices) {
      whole ^= keys[vertex];
    }
    long[] hashes = new long[vertices.length];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = whole ^ keys[vertices[i]];
    }
    return hashes;
  }
}
