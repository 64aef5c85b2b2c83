package ks.generator.internal.tree;

import ks.generator.internal.canon.Labeller;

/**
 * Keeps one new edge from each class that the diagram's symmetries map onto each other.
 *
 * <p>For c edges and g generators it takes one labelling and O(g c log c) steps, and neither if the
 * diagram is plainly rigid.
 */
final class OrbitSieve {
  private final EdgeStack stack;
  private final EdgeOrder order;
  private final Labeller labeller;
  private final int[] images = new int[EdgeStack.MAX_VERTICES];

  /** A union-find forest over the edges' indices, in which a root is the lowest of its class. */
  private final Masks parents = new Masks();

  OrbitSieve(EdgeStack stack, EdgeOrder order, Labeller labeller) {
    this.stack = stack;
    this.order = order;
    this.labeller = labeller;
  }

  /**
   * Removes the repeats from a list of new edges. A cut may depend on the labels, but it proves
   * that the whole class leads to no result. So a class that does lead to one is listed whole.
   */
  void sift(Masks edges) {
    if (edges.size() < 2 || order.plainlyRigid()) {
      return;
    }
    stack.label(labeller);
    edges.sort();
    parents.truncate(0);
    for (int i = 0; i < edges.size(); i++) {
      parents.add(i);
    }
    for (int g = 0; g < labeller.generatorCount(); g++) {
      labeller.generator(g, images);
      for (int i = 0; i < edges.size(); i++) {
        int image = edges.search(image(edges.get(i)));
        if (image >= 0) {
          int a = root(i);
          int b = root(image);
          parents.set(Math.max(a, b), Math.min(a, b));
        }
      }
    }
    int kept = 0;
    for (int i = 0; i < edges.size(); i++) {
      if (parents.get(i) == i) {
        edges.set(kept++, edges.get(i));
      }
    }
    edges.truncate(kept);
  }

  private long image(long edge) {
    long image = edge & ~stack.vertices();
    for (long rest = edge & stack.vertices(); rest != 0; rest &= rest - 1) {
      image |= 1L << images[Long.numberOfTrailingZeros(rest)];
    }
    return image;
  }

  private int root(int index) {
    int node = index;
    while (parents.get(node) != node) {
      parents.set(node, parents.get((int) parents.get(node)));
      node = (int) parents.get(node);
    }
    return node;
  }
}
