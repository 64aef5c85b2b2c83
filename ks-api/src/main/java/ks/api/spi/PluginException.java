package ks.api.spi;

/** A plugin is missing, broken or wrongly configured. The message is meant for the user. */
public final class PluginException extends RuntimeException {
  /** Reports a fault. */
  public PluginException(String message) {
    super(message);
  }

  /** Reports a fault and what caused it. */
  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
