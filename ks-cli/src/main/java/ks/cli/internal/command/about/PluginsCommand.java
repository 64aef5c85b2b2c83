package ks.cli.internal.command.about;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ks.api.spi.Plugin;
import ks.api.spi.Plugins;
import ks.cli.internal.command.KsCommand;
import ks.cli.internal.io.JsonRecord;
import picocli.CommandLine.Command;

/** {@code ks plugins}. */
@Command(
    description = "List the installed plugins and their options.",
    footer = "  ks plugins --plugin-path my-plugins")
public final class PluginsCommand extends KsCommand {
  @Override
  protected void run() {
    // A broken plugin is reported before anything is listed.
    Plugins.services().forEach(plugins()::all);
    for (Class<? extends Plugin> service : Plugins.services()) {
      String name = Plugins.nameOf(service);
      if (!json()) {
        out().line(name + ":");
      }
      for (Plugin plugin : plugins().all(service)) {
        if (json()) {
          out().record(json -> describe(name, plugin, json));
        } else {
          describe(plugin);
        }
      }
    }
    if (!json()) {
      console().say("* used by default, in this order");
    }
  }

  /** The list shows every option's value, so none is idle. */
  @Override
  public void warnOfIdleOptions() {}

  private void describe(Plugin plugin) {
    String mark = plugin.defaultRank().isPresent() ? "*" : " ";
    out().line("  %s %-14s %s".formatted(mark, plugin.id(), plugin.description()));
    for (Plugin.Option option : plugin.options()) {
      String setting = plugin.id() + "." + option.name() + "=" + value(plugin, option);
      out().line("        --option " + setting + "  " + option.description());
    }
  }

  private void describe(String service, Plugin plugin, JsonRecord json) {
    List<Map<String, String>> options = new ArrayList<>();
    for (Plugin.Option option : plugin.options()) {
      Map<String, String> fields = new LinkedHashMap<>();
      fields.put("name", option.name());
      fields.put("default", option.defaultValue());
      fields.put("value", value(plugin, option));
      fields.put("description", option.description());
      options.add(fields);
    }
    json.put("service", service)
        .put("id", plugin.id())
        .put("description", plugin.description())
        .put("default", plugin.defaultRank().isPresent())
        .put("options", options);
  }

  private String value(Plugin plugin, Plugin.Option option) {
    return plugins()
        .options()
        .getOrDefault(plugin.id() + "." + option.name(), option.defaultValue());
  }
}
