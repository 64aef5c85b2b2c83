package ks.api;

import java.util.OptionalInt;

/**
 * The vertex labels of MMP notation: 90 characters, then the same 90 after {@code +}, {@code ++},
 * and so on. A label's index is its place in that order, from 0.
 */
public final class Labels {
  /** The label characters, in order. */
  public static final String ALPHABET =
      "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
          + "!\"#$%&'()*-/:;<=>?@[\\]^_`{|}~";

  private static final String[] WITHOUT_PLUS = new String[ALPHABET.length()];

  static {
    for (int i = 0; i < WITHOUT_PLUS.length; i++) {
      WITHOUT_PLUS[i] = ALPHABET.substring(i, i + 1);
    }
  }

  private Labels() {}

  /** Returns the label with this index. */
  public static String of(int index) {
    return index < WITHOUT_PLUS.length
        ? WITHOUT_PLUS[index]
        : append(new StringBuilder(), index).toString();
  }

  /** Returns the index of a label, or nothing if the text is not exactly one label. */
  public static OptionalInt indexOf(String label) {
    int pluses = 0;
    while (pluses < label.length() && label.charAt(pluses) == '+') {
      pluses++;
    }
    int last = pluses == label.length() - 1 ? ALPHABET.indexOf(label.charAt(pluses)) : -1;
    return last < 0 ? OptionalInt.empty() : OptionalInt.of(pluses * ALPHABET.length() + last);
  }

  static StringBuilder append(StringBuilder text, int index) {
    for (int i = index / ALPHABET.length(); i > 0; i--) {
      text.append('+');
    }
    return text.append(ALPHABET.charAt(index % ALPHABET.length()));
  }
}
