package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the source of every module, those of the optional profiles included. */
class PackageCyclesTest {
  private static final Pattern COMMENT = Pattern.compile("(?ms)^\\s*/\\*.*?\\*/");
  private static final Pattern TYPE = Pattern.compile("\\b(ks(?:\\.[a-z][a-z0-9]*)+)\\.[A-Z]");

  /**
   * The one exception is fixed by released signatures: {@code ks.api.Catalog.get} returns a {@code
   * ks.api.format.Entry}, which holds a {@code ks.api.Diagram}. So the catalogue counts as a
   * package of its own, and whatever in the API uses it would form a cycle.
   */
  private static final String CATALOG = "ks.api.Catalog";

  @Test
  void noPackageDependsOnItself() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    try (DirectoryStream<Path> modules = Files.newDirectoryStream(Path.of(".."), "ks-*")) {
      for (Path module : modules) {
        read(module.resolve("src/main/java"), uses);
      }
    }
    assertThat(uses).containsKeys("ks.spark", "ks.bench", "ks.solver.ritt");
    assertThat(uses.get("ks.api.search")).contains("ks.api.spi");
    assertThat(onCycles(uses)).isEmpty();
  }

  @Test
  void noClassNameRecurs() throws IOException {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> modules = Files.newDirectoryStream(Path.of(".."), "ks-*")) {
      for (Path module : modules) {
        try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
          files.map(file -> file.getFileName().toString()).forEach(names::add);
        }
      }
    }
    assertThat(names).filteredOn(name -> name.matches("[A-Z].*")).doesNotHaveDuplicates();
  }

  @Test
  void aCycleIsFound() {
    assertThat(onCycles(Map.of("a", Set.of("b"), "b", Set.of("c", "d"), "c", Set.of("a"))))
        .containsExactlyInAnyOrder("a -> b", "b -> c", "c -> a");
  }

  private static void read(Path sources, Map<String, Set<String>> uses) throws IOException {
    try (Stream<Path> files = Files.walk(sources.resolve("ks"))) {
      for (Path file : files.filter(name -> name.toString().endsWith(".java")).toList()) {
        String type =
            sources
                .relativize(file)
                .toString()
                .replaceAll("\\.java$", "")
                .replaceAll("[/\\\\]", ".");
        String own = type.equals(CATALOG) ? CATALOG : type.substring(0, type.lastIndexOf('.'));
        String code = COMMENT.matcher(Files.readString(file)).replaceAll("");
        Set<String> used = uses.computeIfAbsent(own, name -> new TreeSet<>());
        TYPE.matcher(code).results().forEach(match -> used.add(match.group(1)));
        if (code.contains(CATALOG) || code.matches("(?s).*\\bCatalog\\.[a-z].*")) {
          used.add(CATALOG);
        }
        used.remove(own);
      }
    }
  }

  private static List<String> onCycles(Map<String, Set<String>> uses) {
    List<String> edges = new ArrayList<>();
    uses.forEach(
        (from, targets) ->
            targets.stream()
                .filter(to -> reaches(uses, to, from, new HashSet<>()))
                .forEach(to -> edges.add(from + " -> " + to)));
    return edges;
  }

  private static boolean reaches(
      Map<String, Set<String>> uses, String from, String goal, Set<String> seen) {
    return from.equals(goal)
        || (seen.add(from)
            && uses.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> reaches(uses, next, goal, seen)));
  }
}
