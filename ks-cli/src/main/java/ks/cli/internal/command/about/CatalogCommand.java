package ks.cli.internal.command.about;

import java.util.ArrayList;
import java.util.List;
import ks.api.Catalog;
import ks.api.format.Entry;
import ks.cli.internal.command.KsCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ks catalog}. */
@Command(
    description = "Print known diagrams; other commands take them as @NAME.",
    footer = {"  ks catalog cabello", "  ks catalog | ks states --keep none"})
public final class CatalogCommand extends KsCommand {
  @Parameters(paramLabel = "NAME", description = "The entries to print. Default: all.")
  private List<String> names = new ArrayList<>();

  @Override
  protected void run() {
    for (String given : names.isEmpty() ? Catalog.names() : names) {
      String name = given.startsWith("@") ? given.substring(1) : given;
      Entry entry = Catalog.get(name);
      String description = Catalog.description(name);
      if (json()) {
        out().record(entry, json -> json.put("name", name).put("description", description));
      } else {
        String size = entry.diagram().vertexCount() + "-" + entry.diagram().edgeCount();
        out().entry(entry.withNote(name + " " + size + " (" + description + ")"));
      }
    }
  }
}
