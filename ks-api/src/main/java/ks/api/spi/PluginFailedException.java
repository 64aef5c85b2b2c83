package ks.api.spi;

/** A plugin threw while it was working. The message names it, and the cause is what it threw. */
public final class PluginFailedException extends IllegalStateException {
  /**
   * Reports what a plugin threw.
   *
   * @param service the service that it was called as
   * @param where what it was working on, as in " on 123,345."; may be empty
   */
  public PluginFailedException(
      Class<? extends Plugin> service, Plugin plugin, String where, Throwable cause) {
    super(Plugins.nameOf(service) + " '" + plugin.id() + "' failed" + where + ": " + cause, cause);
  }
}
