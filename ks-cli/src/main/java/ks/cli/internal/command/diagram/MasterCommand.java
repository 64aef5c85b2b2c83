package ks.cli.internal.command.diagram;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.ShortEdges;
import ks.api.format.Entry;
import ks.api.format.VectorList;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.NumberSyntaxException;
import ks.api.spi.MasterBuilder;
import ks.api.spi.MasterBuilder.Edges;
import ks.api.spi.MasterBuilder.MasterSet;
import ks.cli.internal.command.KsCommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ks master}. */
@Command(
    description = "Build the diagram of all bases among some rays.",
    footer = {
      "  ks master --dim 4 --components 0,1,-1",
      "  ks master --dim 3 --vectors rays.csv --pairs"
    })
public final class MasterCommand extends KsCommand {
  @Option(
      names = "--dim",
      paramLabel = "N",
      description = "The dimension. Default with --vectors: their length.")
  private @Nullable Integer dimension;

  @Option(
      names = "--components",
      paramLabel = "LIST",
      description = "Take every ray with components from this list, such as 0,1,-1,i,-i.")
  private @Nullable String components;

  @Option(
      names = "--vectors",
      paramLabel = "FILE",
      description = "Take the rays of a file, in braces, brackets or CSV; - is standard input.")
  private @Nullable String file;

  @Option(
      names = "--pairs",
      description = "Add the maximal orthogonal sets that are short of a basis.")
  private boolean pairs;

  @Override
  protected void run() {
    require((components == null) != (file == null), "give either --components or --vectors");
    require(dimension == null || dimension >= 2, "--dim must be at least 2");
    MasterBuilder builder = plugins().first(MasterBuilder.class);
    Edges edges = pairs ? Edges.MAXIMAL_SETS : Edges.BASES;
    if (file != null) {
      List<ExactVector> vectors = read(file);
      int length = vectors.get(0).dimension();
      print(builder.fromVectors(length, vectors, edges), length);
    } else if (components != null && dimension != null) {
      print(builder.fromComponents(dimension, parse(components), edges), dimension);
    } else {
      throw new IllegalArgumentException("--components needs --dim");
    }
  }

  private static List<Exact> parse(String list) {
    try {
      return Exact.parseList(list);
    } catch (NumberSyntaxException e) {
      throw new IllegalArgumentException(
          "--components, column " + (e.offset() + 1) + ": " + e.getMessage(), e);
    }
  }

  private List<ExactVector> read(String name) {
    OptionalInt length = dimension == null ? OptionalInt.empty() : OptionalInt.of(dimension);
    if (name.equals("-")) {
      return VectorList.read(console().in(), "stdin", length, console()::warn);
    }
    require(!Files.isDirectory(Path.of(name)), name + ": is a folder, not a file");
    try (InputStream in = Files.newInputStream(Path.of(name))) {
      return VectorList.read(in, name, length, console()::warn);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void print(MasterSet master, int space) {
    Diagram diagram = master.diagram();
    ShortEdges rule = pairs ? ShortEdges.AT_MOST_ONE : ShortEdges.EXACTLY_ONE;
    Entry entry = new Entry("", diagram, master.vectors(), space, rule);
    if (diagram.edgeCount() > 0 && json()) {
      out().record(entry, json -> json.put("rays", master.rays()));
    } else if (diagram.edgeCount() > 0) {
      out().entry(entry);
    }
    long bases =
        IntStream.range(0, diagram.edgeCount()).filter(e -> diagram.edgeSize(e) == space).count();
    String shorter =
        pairs ? " and " + (diagram.edgeCount() - bases) + " smaller orthogonal sets" : "";
    console()
        .say(
            master.rays()
                + " rays, "
                + diagram.vertexCount()
                + " of them in "
                + bases
                + (bases == 1 ? " basis" : " bases")
                + shorter);
  }
}
