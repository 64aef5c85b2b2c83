package ks.api.spi;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * What every service has in common. A plugin is found by {@link java.util.ServiceLoader} under its
 * service interface. It is immutable, safe to call from many threads, and cheap to construct.
 */
public interface Plugin {
  /** Returns the name that users choose it by: lower-case letters, digits and hyphens. */
  String id();

  /** Returns one line that says what it does. */
  String description();

  /** Returns its place among the plugins used when none is named, lowest first; none if unused. */
  default OptionalInt defaultRank() {
    return OptionalInt.empty();
  }

  /** Returns the options it takes. */
  default List<Option> options() {
    return List.of();
  }

  /**
   * Returns a plugin of the same service with these options set.
   *
   * @param values a value for each of the {@link #options}, by name, defaults filled in
   * @throws IllegalArgumentException if a value is unusable; the message is shown to the user
   */
  default Plugin configured(Map<String, String> values) {
    return this;
  }

  /**
   * A setting of a plugin. On the command line it is {@code --option ID.NAME=VALUE}.
   *
   * @param name the name, unique within the plugin
   * @param defaultValue the value that the unconfigured plugin uses
   * @param description one line
   */
  record Option(String name, String defaultValue, String description) {}
}
