package ks.cli.internal.command.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import ks.api.Diagram;
import ks.api.format.Entry;
import ks.api.spi.SubdiagramSearch;
import ks.cli.internal.command.DiagramCommand;
import ks.cli.internal.io.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ks contains}. */
@Command(
    description = "Tell whether a pattern is a sub-diagram, and where.",
    footer = "  ks contains --pattern @cabello @peres-4d")
public final class ContainsCommand extends DiagramCommand {
  @Option(
      names = "--pattern",
      required = true,
      paramLabel = "DIAGRAM",
      description = "The diagram to look for: written out, a file, or @NAME.")
  private String source = "";

  @Override
  protected void run() {
    SubdiagramSearch search = plugins().first(SubdiagramSearch.class);
    Diagram pattern = readOne(source).diagram();
    mapInput((entry, out) -> answer(search, pattern, entry, out));
    summarize();
  }

  private void answer(SubdiagramSearch search, Diagram pattern, Entry entry, Output out) {
    Map<String, String> mapping =
        search
            .find(pattern, entry.diagram())
            .map(embedding -> byLabel(pattern, entry.diagram(), embedding.vertices()))
            .orElse(null);
    count(mapping == null ? "without the pattern" : "with the pattern");
    if (json()) {
      out.record(entry, json -> json.put("contains", mapping != null).put("mapping", mapping));
    } else if (mapping == null) {
      out.entry(entry.withNote("lacks the pattern"));
    } else {
      StringJoiner note = new StringJoiner(" ", "contains the pattern (", ")");
      mapping.forEach((from, to) -> note.add(from + "=" + to));
      out.entry(entry.withNote(note.toString()));
    }
  }

  private static Map<String, String> byLabel(Diagram pattern, Diagram host, List<Integer> images) {
    Map<String, String> mapping = new LinkedHashMap<>();
    for (int v = 0; v < images.size(); v++) {
      mapping.put(pattern.label(v), host.label(images.get(v)));
    }
    return mapping;
  }
}
