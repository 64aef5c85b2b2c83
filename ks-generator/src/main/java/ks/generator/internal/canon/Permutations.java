package ks.generator.internal.canon;

/** A list of permutations, each stored as the nodes it moves and their images. */
final class Permutations {
  /** Permutation p has the moves from {@code start[p]} up to {@code start[p + 1]}. */
  int[] start = {0};

  int[] source = {};
  int[] image = {};
  int count;

  /** Adds the permutation that takes one order of the nodes to another. */
  void add(int[] from, int[] to, int nodes) {
    int at = start[count];
    start = Scratch.atLeast(start, count + 2);
    source = Scratch.atLeast(source, at + nodes);
    image = Scratch.atLeast(image, at + nodes);
    for (int i = 0; i < nodes; i++) {
      if (from[i] != to[i]) {
        source[at] = from[i];
        image[at++] = to[i];
      }
    }
    start[++count] = at;
  }

  /** Joins the orbits within one cell under those permutations that keep every cell in place. */
  void joinWithin(int cell, int[] cellOf, Orbits orbits) {
    for (int p = 0; p < count; p++) {
      int stop = start[p + 1];
      int i = start[p];
      while (i < stop && cellOf[source[i]] == cellOf[image[i]]) {
        i++;
      }
      for (int k = start[p]; i == stop && k < stop; k++) {
        if (cellOf[source[k]] == cell) {
          orbits.join(source[k], image[k]);
        }
      }
    }
  }
}
