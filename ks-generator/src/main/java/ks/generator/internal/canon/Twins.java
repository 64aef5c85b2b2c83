package ks.generator.internal.canon;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sorts items into classes of twins: items that lie in exactly the same sets. Classes are numbered
 * in the order of their lowest members.
 *
 * <p>It takes time linear in the items and the sizes of the sets.
 */
final class Twins {
  int[] classOf = {};

  /** By class: its lowest member. */
  int[] lowest = {};

  /** By item: the next higher member of its class, or -1. */
  int[] next = {};

  /** By class: the number of members. */
  int[] size = {};

  int classes;

  private int[] splitBy = {};
  private int[] splitInto = {};
  private int[] highest = {};

  /**
   * Set s, from {@code firstSet} up to {@code endSet}, has the members from {@code start[s]} up to
   * {@code start[s + 1]}. Items of different colours, if colours are given, are not twins.
   */
  void find(
      int items, int @Nullable [] colours, int firstSet, int endSet, int[] start, int[] members) {
    int ids = colours == null ? 1 : Labeller.COLOURS;
    reserve(items, ids + start[endSet] - start[firstSet]);
    for (int x = 0; x < items; x++) {
      classOf[x] = colours == null ? 0 : colours[x];
    }
    Arrays.fill(splitBy, 0, ids, -1);
    for (int set = firstSet; set < endSet; set++) {
      for (int i = start[set]; i < start[set + 1]; i++) {
        int id = classOf[members[i]];
        if (splitBy[id] != set) {
          splitBy[id] = set;
          splitBy[ids] = -1;
          splitInto[id] = ids++;
        }
        classOf[members[i]] = splitInto[id];
      }
    }
    renumber(items, endSet);
  }

  private void renumber(int items, int unusedSet) {
    classes = 0;
    for (int x = 0; x < items; x++) {
      int id = classOf[x];
      if (splitBy[id] != unusedSet) {
        splitBy[id] = unusedSet;
        splitInto[id] = classes;
        lowest[classes] = x;
        size[classes++] = 0;
      } else {
        next[highest[splitInto[id]]] = x;
      }
      int number = splitInto[id];
      classOf[x] = number;
      highest[number] = x;
      size[number]++;
      next[x] = -1;
    }
  }

  private void reserve(int items, int ids) {
    if (classOf.length < items) {
      classOf = Scratch.atLeast(classOf, items);
      lowest = new int[classOf.length];
      next = new int[classOf.length];
      size = new int[classOf.length];
      highest = new int[classOf.length];
    }
    if (splitBy.length < ids) {
      splitBy = Scratch.atLeast(splitBy, ids);
      splitInto = new int[splitBy.length];
    }
  }
}
