package ks.cli.internal.io;

import java.util.Locale;

/** Constants as options and results spell them. */
public final class Words {
  private Words() {}

  /** Returns {@code at-most-one} for {@code AT_MOST_ONE}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
