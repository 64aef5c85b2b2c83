package ks.api.format;

/** How input is to be read, where recognising it leaves a doubt. */
public enum InputFormat {
  /** Whatever each part of the input is recognised as. */
  ANY,
  /** MMP notation, clean or pasted. */
  MMP,
  /** JSON records and arrays of edges. */
  JSON,
  /** graph6 and sparse6. */
  GRAPH6,
  /** Nested lists in any brackets. */
  LISTS,
  /** A table with a context, or a vector, in each row. */
  TABLE,
  /** Pairs in any format, as the edges of a graph that stands for its maximal cliques. */
  GRAPH
}
