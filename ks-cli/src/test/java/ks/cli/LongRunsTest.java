package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongRunsTest {
  private static final String SMALL = "generate --dim 4 --vertices 1:15 --edges 1:7 --min-loop 3";
  private static final String LARGE = "generate --dim 4 --vertices 1:17 --edges 1:8 --min-loop 3";

  @TempDir Path temp;

  private static List<String> words(String command, Object... more) {
    return Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(more).map(String::valueOf))
        .toList();
  }

  private static Ks ks(String command, Object... more) {
    return Ks.run(words(command, more).toArray(new String[0]));
  }

  private static List<String> sorted(Ks run) {
    return run.lines().stream().sorted().toList();
  }

  private static Process start(List<String> prefix, String command, Path folder)
      throws IOException {
    List<String> line = new ArrayList<>(prefix);
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-cp"));
    line.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    line.addAll(words(command, "--out", folder));
    return new ProcessBuilder(line).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  private static long journalSize(Path folder) {
    return folder.resolve("journal.jsonl").toFile().length();
  }

  @Test
  void partsAreDisjointCompleteAndBalanced() {
    List<String> all = new ArrayList<>();
    List<Integer> sizes = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Ks part = ks(LARGE, "--part", i + "/4", "--threads", 1 + i, "--out", temp.resolve("p" + i));
      all.addAll(part.lines());
      sizes.add(part.lines().size());
    }
    List<String> whole = sorted(ks(LARGE));

    assertThat(all.stream().sorted().toList()).isEqualTo(whole);
    assertThat(Collections.max(sizes)).isLessThan(Collections.min(sizes) * 3 / 2);
    assertThat(sorted(ks("merge", temp))).isEqualTo(whole);
  }

  @Test
  void mergeNamesWhatIsMissingOrUnfinished() {
    ks(SMALL, "--part", "0/3", "--out", temp.resolve("a"));
    ks(SMALL, "--part", "2/3", "--out", temp.resolve("c"), "--prepare");
    Ks merge = ks("merge", temp.resolve("a"), temp.resolve("b"), temp.resolve("c"));

    assertThat(merge.exit()).isEqualTo(3);
    assertThat(merge.lines()).isNotEmpty();
    assertThat(merge.err()).contains("part 1/3 is missing", "part 2/3", "is unfinished");
  }

  @Test
  void refusesOtherParametersAndMixedRuns() {
    ks(SMALL, "--out", temp.resolve("a"));
    ks(SMALL, "--count", "--out", temp.resolve("b"));

    for (Ks refused :
        List.of(
            ks(LARGE, "--out", temp.resolve("a")),
            ks(SMALL, "--filter", "closure", "--out", temp.resolve("a")),
            ks(SMALL, "--part", "0/2", "--out", temp.resolve("a")),
            ks("merge", temp.resolve("a"), temp.resolve("b")))) {
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).contains("holds another run");
    }
    assertThat(ks("merge", temp.resolve("a"), temp.resolve("a")).err()).contains("both hold part");
    assertThat(sorted(ks("merge", temp.resolve("a")))).isEqualTo(sorted(ks(SMALL)));
  }

  @Test
  void survivesKillsAtRandomMoments() throws Exception {
    Ks whole = ks(LARGE, "--out", temp.resolve("whole"));
    long total = journalSize(temp.resolve("whole"));
    Path folder = temp.resolve("killed");
    Random random = new Random(1);
    int unfinished = 0;
    for (int round = 0; round < 5; round++) {
      long target = journalSize(folder) + 1 + random.nextInt((int) total / 8);
      Process process = start(List.of(), LARGE, folder);
      while (process.isAlive() && journalSize(folder) < target) {
        Thread.sleep(1);
      }
      if (round == 2) {
        process.destroy();
      } else {
        process.destroyForcibly();
      }
      process.waitFor();
      unfinished += ks("merge", folder).exit() == 3 ? 1 : 0;
    }
    Ks resumed = ks(LARGE, "--out", folder);

    assertThat(unfinished).isPositive();
    assertThat(resumed.exit()).isZero();
    assertThat(sorted(resumed)).isEqualTo(sorted(whole));
    assertThat(sorted(ks("merge", folder))).isEqualTo(sorted(whole));
    assertThat(journalSize(folder)).isEqualTo(total);
  }

  @Test
  void refusesASecondProcess() throws Exception {
    String endless = "search --dim 4 --max-vertices 26 --threads 1 --option augmentation.units=1";
    Process first = start(List.of(), endless, temp);
    try {
      while (first.isAlive() && !Files.exists(temp.resolve("run.json"))) {
        Thread.sleep(5);
      }
      Ks second = ks(endless, "--out", temp);

      assertThat(second.exit()).isEqualTo(2);
      assertThat(second.err()).contains("in use by another process");
    } finally {
      first.destroyForcibly().waitFor();
    }
  }

  @Test
  void resumesAfterAWriteFailsHalfWay() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    Process full = start(List.of("/bin/sh", "-c", "ulimit -f 40; exec \"$@\"", "sh"), SMALL, temp);
    String message = new String(full.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(full.waitFor()).isEqualTo(3);
    assertThat(message).contains("cannot write to").doesNotContain("Exception");
    assertThat(sorted(ks(SMALL, "--out", temp))).isEqualTo(sorted(ks(SMALL)));
  }

  @Test
  void runsDamagedUnitsAgain() throws IOException {
    List<String> whole = sorted(ks(SMALL, "--out", temp));
    Path journal = temp.resolve("journal.jsonl");
    Random random = new Random(2);
    for (int round = 0; round < 10; round++) {
      byte[] bytes = Files.readAllBytes(journal);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
      Files.write(journal, Arrays.copyOf(bytes, bytes.length - random.nextInt(500)));

      assertThat(sorted(ks(SMALL, "--out", temp))).isEqualTo(whole);
      assertThat(sorted(ks("merge", temp))).isEqualTo(whole);
    }
  }

  @Test
  void storesAUnitThatIsLargerThanItsBuffer() {
    Ks run = ks(LARGE, "--option", "augmentation.units=1", "--out", temp);

    assertThat(sorted(ks("merge", temp))).isEqualTo(sorted(run));
    assertThat(temp.toFile().list()).containsOnly("run.json", "journal.jsonl", "lock");
  }

  @Test
  void aLargerBudgetRetriesTheUnknownCandidatesAlone() {
    String search = "search --json --dim 4 --max-vertices 18 --min-loop 3 --solver ritt";
    Ks starved = ks(search, "--budget", "1e-9", "--out", temp);
    long size = journalSize(temp);
    Ks same = ks(search, "--budget", "1e-9", "--out", temp);

    assertThat(starved.exit()).isEqualTo(3);
    assertThat(sorted(same)).isEqualTo(sorted(starved));
    assertThat(journalSize(temp)).isEqualTo(size);

    Ks larger = ks(search, "--out", temp);
    Ks fresh = ks(search);

    assertThat(larger.exit()).isZero();
    assertThat(larger.err()).contains("retried " + starved.lines().size()).endsWith(fresh.err());
    assertThat(larger.out()).isEqualTo(fresh.out());
    assertThat(ks("merge --json", temp).out()).isEqualTo(fresh.out());
  }

  @Test
  void keepsTheVectorsAndCountsOfSubsets() {
    Path host = temp.resolve("host");
    Ks stored = ks("subsets --json @ks-24-13 --out", host);
    Ks counted = ks("subsets --count @peres-4d --min-edges 20 --out", temp.resolve("count"));

    assertThat(stored.record()).containsKey("vectors");
    assertThat(ks("merge --json", host).out()).isEqualTo(stored.out());
    assertThat(ks("merge", temp.resolve("count")).lines()).isNotEmpty().isEqualTo(counted.lines());
  }
}
