package ks.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import ks.api.spi.PluginFailedException;
import ks.api.spi.Plugins;
import ks.cli.internal.io.Console;
import ks.cli.internal.io.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * What every command has: the shared options, the plugins and the console.
 *
 * <p>A subclass is annotated with {@code @Command(description = "One line.", footer = " ks an
 * example")} and listed in {@code ks.cli.Commands}. It reports bad usage or input by throwing an
 * {@link IllegalArgumentException} whose message is meant for the user.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExample:%n")
public abstract class KsCommand {
  /** Places an option in the help after those of the command itself. */
  public static final int SHARED = 1000;

  private static final int MAX_THREADS = 1024;

  @Option(names = "--json", order = SHARED, description = "Print JSON Lines.")
  private boolean json;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = SHARED + 1,
      description = "Threads to use. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plugin-path",
      paramLabel = "DIR",
      order = SHARED + 2,
      description = "A jar or a folder of jars with more plugins. Repeatable.")
  private List<Path> pluginPath = new ArrayList<>();

  @Option(
      names = "--option",
      paramLabel = "ID.NAME=VALUE",
      order = SHARED + 3,
      description = "Set an option of a plugin; 'ks plugins' lists them. Repeatable.")
  private Map<String, String> options = new LinkedHashMap<>();

  /** Only declared here: {@code Main} reads it, since it must act before any logger is made. */
  @Option(
      names = {"-v", "--verbose"},
      order = SHARED + 4,
      description = "Log what is being done, and stack traces, to standard error.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = SHARED + 5,
      description = "Show this help.")
  boolean help;

  private final UsedPlugins used = new UsedPlugins();
  private @Nullable Console console;
  private @Nullable Plugins plugins;

  /** Does the command's work. */
  protected abstract void run();

  public final void execute(Console on) {
    require(threads >= 1 && threads <= MAX_THREADS, "--threads must be from 1 to " + MAX_THREADS);
    console = on;
    List<Path> path = new ArrayList<>(pluginPath);
    String packaged = System.getProperty("ks.plugins", "");
    if (!packaged.isEmpty() && Files.isDirectory(Path.of(packaged))) {
      path.add(Path.of(packaged));
    }
    plugins = Plugins.installed().withPath(path).withOptions(options).observedBy(used);
    try {
      run();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      Optional<PluginFailedException> named = used.blame(e);
      if (named.isPresent()) {
        throw named.get();
      }
      throw e;
    }
    warnOfIdleOptions();
  }

  /**
   * Warns, once, of each {@code --option} whose plugin has not been picked. It happens when the
   * command ends, so one that may run for long calls this as soon as it has its plugins.
   */
  public void warnOfIdleOptions() {
    for (String key : options.keySet()) {
      String id = key.substring(0, key.indexOf('.'));
      if (!used.includes(id)) {
        console().warn("--option " + key + " has no effect, since '" + id + "' is not selected");
      }
    }
    options.clear();
  }

  /** Refuses bad usage. */
  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  /** Returns the plugins, with the plugin path and the options applied. */
  public final Plugins plugins() {
    return Objects.requireNonNull(plugins);
  }

  /** Returns standard error, the progress line and the exit code. */
  public final Console console() {
    return Objects.requireNonNull(console);
  }

  /** Returns standard output. */
  public final Output out() {
    return console().out();
  }

  public final boolean json() {
    return json;
  }

  public final int threads() {
    return threads;
  }
}
