package ks.api.internal.format.mmp;

import java.util.Map;
import ks.api.Diagram;
import ks.api.ShortEdges;
import ks.api.Vectors;

/** What a reader makes of one diagram: the fields of an {@code Entry}, which it cannot see. */
public record Parsed(
    String note,
    Diagram diagram,
    Vectors vectors,
    int dimension,
    ShortEdges shortEdges,
    Map<String, String> names) {

  public static Parsed of(Diagram diagram) {
    return new Parsed(
        "", diagram, Vectors.NONE, diagram.largestEdge(), ShortEdges.EXACTLY_ONE, Map.of());
  }

  public Parsed withNote(String text) {
    return new Parsed(text, diagram, vectors, dimension, shortEdges, names);
  }

  /** The dimension grows to the length of the vectors. */
  public Parsed withVectors(Vectors others) {
    return new Parsed(
        note, diagram, others, Math.max(dimension, length(others)), shortEdges, names);
  }

  public Parsed withDimension(int other) {
    return new Parsed(note, diagram, vectors, other, shortEdges, names);
  }

  public Parsed withShortEdges(ShortEdges rule) {
    return new Parsed(note, diagram, vectors, dimension, rule, names);
  }

  public Parsed withNames(Map<String, String> others) {
    return new Parsed(note, diagram, vectors, dimension, shortEdges, others);
  }

  /** Returns the number of components of each vector; 0 if there are none. */
  public static int length(Vectors vectors) {
    return vectors.isEmpty() ? 0 : vectors.byLabel().values().iterator().next().dimension();
  }
}
