package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateCommandsTest {
  private static final String TWINS = "123,124.\n";
  private static final String SEARCH = "search --dim 4 --max-vertices 9 --filter none";

  @TempDir private Path folder;

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private static Ks run(String command, String... more) {
    return Ks.run(
        Stream.concat(Stream.of(command.split(" ")), Stream.of(more)).toArray(String[]::new));
  }

  private static int count(Ks run, String stage) {
    Matcher row = Pattern.compile("(?m)^" + stage + " +(\\d+)$").matcher(run.err());
    assertThat(row.find()).as(run.err()).isTrue();
    return Integer.parseInt(row.group(1));
  }

  /** Returns the checker's lines, which must all be valid. */
  private List<String> checked(String name) {
    Ks check = Ks.run("check", path(name));
    assertThat(check.exit()).as(check.out() + check.err()).isZero();
    return check.lines();
  }

  @Test
  void solveCertifiesEachRefutationInInputOrder() {
    for (String name : List.of("p.jsonl", "p.jsonl.gz", "p.jsonl.gz")) {
      Ks solve =
          Ks.withInput(TWINS + "123,345.\n123,345,561.\n", "solve", "--certificates", path(name));
      assertThat(solve.exit()).isZero();
      assertThat(solve.err()).contains("2 certificates in");
      assertThat(checked(name))
          .containsExactly(
              "valid (dimension 3, real):: 123,124.", "valid (dimension 3, real):: 123,345,561.");
    }
    assertThat(folder.resolve("p.jsonl.gz")).binaryContent().startsWith(0x1f, 0x8b);
  }

  @Test
  void checkReportsTheWholeQuestion() throws IOException {
    run("solve --field complex --overlap 1,7=1/8 @hexagon --certificates", path("p"));
    assertThat(Ks.withInput(Files.readString(folder.resolve("p")), "check", "--json").record())
        .containsEntry("valid", true)
        .containsEntry("problems", List.of())
        .containsEntry("field", "complex")
        .containsEntry("overlaps", List.of("1,7=1/8"))
        .containsKey("mmp");
  }

  @Test
  void aRefutationWithoutAProofIsNamedAndNeverValid() {
    Ks solve = Ks.withInput(TWINS, "solve", "--solver", "interval", "--certificates", path("p"));
    assertThat(solve.exit()).isEqualTo(3);
    assertThat(solve.out()).startsWith("unrealizable (interval, uncertified)");
    assertThat(solve.err()).contains("0 certificates", "1 uncertified");
    Ks check = Ks.run("check", "--json", path("p"));
    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.record()).containsEntry("valid", false).containsEntry("status", "uncertified");
    run("solve --solver interval,ritt --cross-check @triangle --certificates", path("p"));
    assertThat(checked("p")).hasSize(1);
  }

  @Test
  void neverOverwritesAnotherFile() throws IOException {
    Files.writeString(folder.resolve("in"), TWINS);
    assertThat(Ks.run("solve", "--certificates", path("in"), path("in")).exit()).isEqualTo(2);
    assertThat(folder.resolve("in")).hasContent(TWINS);
  }

  @Test
  void checkGoesOnAfterADamagedOrHugeLine() throws IOException {
    Ks.withInput(TWINS, "solve", "--certificates", path("p"));
    String good = Files.readString(folder.resolve("p"));
    String bad = "{\"proof\":" + "[".repeat(100_000) + "\n" + "x".repeat(17 << 20) + "\n";
    Ks check = Ks.withInput(bad + "\n" + good.replace("\n", "\r\n"), "check");
    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.lines()).hasSize(3);
    assertThat(check.out()).contains("stdin:1: the limit of 600 nested", "stdin:2: the limit of");
    assertThat(check.err()).contains("3 certificates: 2 invalid, 1 valid");
    assertThat(Ks.run("check", path("absent")).exit()).isEqualTo(2);
  }

  @Test
  void checkFailsOnAnArchiveThatIsCutShort() throws IOException {
    Ks.withInput(TWINS, "solve", "--certificates", path("p.gz"));
    byte[] whole = Files.readAllBytes(folder.resolve("p.gz"));
    Files.write(folder.resolve("p.gz"), Arrays.copyOf(whole, whole.length - 12));
    Ks check = Ks.run("check", path("p.gz"));
    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.out()).contains("cut short");
  }

  @Test
  void certificatesSurviveAKillAndMergeJoinsThem() throws IOException {
    Ks whole = run(SEARCH + " --certificates", path("whole"));
    List<String> all = checked("whole");
    assertThat(all)
        .hasSize(count(whole, "refuted"))
        .hasSize(count(whole, "certified"))
        .hasSizeGreaterThan(5);
    for (String part : List.of("0", "1")) {
      String[] more = {part + "/2", "--out", path("run/" + part), "--certificates", path(part)};
      run(SEARCH + " --part", more);
      List<String> own = checked(part);
      Path journal = folder.resolve("run/" + part + "/journal.jsonl");
      String text = Files.readString(journal);
      Files.writeString(journal, text.substring(0, text.lastIndexOf("\"proof\"") + 9));
      Files.delete(folder.resolve(part));
      assertThat(run(SEARCH + " --part", more).err()).doesNotContain("damaged");
      assertThat(checked(part)).containsExactlyInAnyOrderElementsOf(own);
    }
    assertThat(Ks.run("merge", path("run"), "--certificates", path("merged")).exit()).isZero();
    assertThat(checked("merged")).containsExactlyInAnyOrderElementsOf(all);
    assertThat(Ks.run("merge", path("run")).out()).isEqualTo(whole.out());
  }

  @Test
  void aRetriedCandidateGetsItsCertificate() {
    String search = "search --dim 4 --max-vertices 21 --min-loop 3 --solver ritt";
    String[] more = {path("run"), "--certificates", path("p")};
    Ks starved = run(search + " --budget 0.00000001 --out", more);
    Ks retried = run(search + " --out", more);
    assertThat(count(starved, "undecided")).isPositive();
    assertThat(checked("p"))
        .hasSize(count(retried, "refuted"))
        .hasSize(count(retried, "certified"));
  }

  @Test
  void aRunWithoutCertificatesCannotPassForOneWith() {
    run(SEARCH + " --out", path("run"));
    Ks resumed = run(SEARCH + " --out", path("run"), "--certificates", path("p"));
    assertThat(resumed.err()).contains("started without --certificates");
    assertThat(Ks.run("merge", path("run"), "--certificates", path("p")).exit()).isEqualTo(2);
    assertThat(folder.resolve("p")).doesNotExist();
  }

  @Test
  void theSmallGraphsAreCertifiedInTheSameFile() {
    for (String field : List.of("real", "complex")) {
      run(
          "search --dim 3 --max-vertices 13 --pairs --field " + field + " --certificates",
          path("p"));
      assertThat(checked("p"))
          .hasSize(field.equals("real") ? 17 : 15)
          .contains("valid (dimension 3, " + field + "):: 123,579,68A,14,25,36,47,48,9A.");
    }
  }

  @Test
  void whatASolverPrunesIsCertifiedToo() {
    Ks filtered = run("search --dim 4 --max-vertices 10 --filter ritt --certificates", path("p"));
    assertThat(checked("p").size())
        .isGreaterThanOrEqualTo(count(filtered, "pruned by ritt"))
        .isPositive();
    Ks taught = run(SEARCH + " --self-teaching --certificates", path("p"));
    assertThat(checked("p")).hasSizeGreaterThan(count(taught, "refuted"));
  }
}
