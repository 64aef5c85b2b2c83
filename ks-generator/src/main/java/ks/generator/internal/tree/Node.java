package ks.generator.internal.tree;

/** The kinds of node in the {@link Tree}. */
enum Node {
  /** A diagram in a tree that has no goal. */
  ANY,
  /** A diagram with 0-1 states, on the way to critical diagrams. */
  WITH_STATES,
  /** A critical diagram, or an extension of one. */
  WITHOUT_STATES,
  /** No node: the diagram belongs elsewhere in the tree, or a filter rejected it. */
  CUT
}
