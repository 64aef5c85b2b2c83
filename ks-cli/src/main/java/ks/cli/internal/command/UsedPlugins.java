package ks.cli.internal.command;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import ks.api.spi.Plugin;
import ks.api.spi.PluginException;
import ks.api.spi.PluginFailedException;

/** The plugins that a command has picked so far. Safe for any thread. */
final class UsedPlugins implements BiConsumer<Class<? extends Plugin>, Plugin> {
  private final Map<String, Use> byClassName = new ConcurrentHashMap<>();
  private final Set<String> ids = ConcurrentHashMap.newKeySet();

  private record Use(Class<? extends Plugin> service, Plugin plugin) {}

  @Override
  public void accept(Class<? extends Plugin> service, Plugin plugin) {
    byClassName.put(plugin.getClass().getName(), new Use(service, plugin));
    ids.add(plugin.id());
  }

  boolean includes(String id) {
    return ids.contains(id);
  }

  /**
   * Names the innermost plugin on the stack of an unforeseen failure. A failure that carries its
   * own message for the user is left alone.
   */
  Optional<PluginFailedException> blame(Throwable failure) {
    if (failure instanceof IllegalArgumentException
        || failure instanceof ArithmeticException
        || failure instanceof UncheckedIOException
        || failure instanceof CancellationException
        || failure instanceof PluginException
        || failure instanceof PluginFailedException) {
      return Optional.empty();
    }
    for (StackTraceElement frame : failure.getStackTrace()) {
      for (Map.Entry<String, Use> used : byClassName.entrySet()) {
        if ((frame.getClassName() + "$").startsWith(used.getKey() + "$")) {
          Use use = used.getValue();
          return Optional.of(new PluginFailedException(use.service(), use.plugin(), "", failure));
        }
      }
    }
    return Optional.empty();
  }
}
