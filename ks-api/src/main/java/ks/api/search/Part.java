package ks.api.search;

import java.util.Arrays;

/**
 * One of several disjoint parts that together make a job: every unit whose number leaves this
 * remainder.
 *
 * @param index which part, from 0
 * @param count how many parts there are
 */
public record Part(int index, int count) {
  /** The whole job. */
  public static final Part WHOLE = new Part(0, 1);

  /** Checks that the part exists. */
  public Part {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(
          "there is no part " + index + "/" + count + "; the parts of I/N have I from 0 to N-1");
    }
  }

  /** Returns this part's units, among so many. */
  public int[] units(int total) {
    int[] units = new int[(int) (((long) total - index + count - 1) / count)];
    Arrays.setAll(units, i -> index + i * count);
    return units;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
