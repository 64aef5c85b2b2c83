package ks.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedJournalTest {
  private static final String RUN =
      "generate --dim 4 --vertices 1:13 --edges 1:6 --min-loop 3 --threads 1 --out";

  @TempDir Path folder;
  private Path journal;
  private Path copy;
  private String written;
  private List<String> results;

  private Ks run(String... more) {
    List<String> args = new ArrayList<>(List.of(RUN.split(" ", -1)));
    args.add(folder.toString());
    args.addAll(List.of(more));
    return Ks.run(args.toArray(new String[0]));
  }

  @BeforeEach
  void finishARun() throws IOException {
    results = run().lines();
    journal = folder.resolve("journal.jsonl");
    copy = folder.resolve("journal.jsonl.damaged");
    written = Files.readString(journal);
    assertThat(results).hasSizeGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n", "\n\n"})
  void otherLineEndsAndAByteOrderMarkAreRead(String end) throws IOException {
    String changed = "\uFEFF" + written.replace("\n", end);
    Files.writeString(journal, changed);
    assertThat(Ks.run("merge", folder.toString()).lines()).isEqualTo(results);
    Ks resumed = run();
    assertThat(resumed.lines()).isEqualTo(results);
    assertThat(resumed.err()).doesNotContain("warning");
    assertThat(Files.readString(journal).strip()).isEqualTo(changed.strip());
  }

  @Test
  void aJournalCutAnywhereResumesWithoutAWarning() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      byte[] bytes = written.replace("\n", i % 2 == 0 ? "\n" : "\r\n").getBytes(UTF_8);
      Files.write(journal, Arrays.copyOf(bytes, random.nextInt(bytes.length)));
      assertThat(run().err()).doesNotContain("warning");
      assertThat(Ks.run("merge", folder.toString()).lines())
          .containsExactlyInAnyOrderElementsOf(results);
    }
    assertThat(copy).doesNotExist();
  }

  @Test
  void anythingElseIsKeptAndNamed() throws IOException {
    List<byte[]> damaged =
        List.of(
            written.replace("\":", "\": ").getBytes(UTF_8),
            written.replace("\n", "").getBytes(UTF_8),
            written.getBytes(UTF_16LE),
            (written + "my notes").getBytes(UTF_8));
    for (int i = 0; i < damaged.size(); i++) {
      Files.write(journal, damaged.get(i));
      Path kept = i == 0 ? copy : Path.of(copy + "-" + (i + 1));
      Ks resumed = run();
      assertThat(resumed.err()).contains("warning", kept.toString());
      assertThat(kept).hasBinaryContent(damaged.get(i));
      assertThat(resumed.lines()).containsExactlyInAnyOrderElementsOf(results);
    }
  }

  @Test
  void theLockCanBeLeftOut() throws IOException {
    try (FileChannel lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.WRITE)) {
      lock.lock();
      assertThat(run().exit()).isEqualTo(2);
      assertThat(run("--no-lock").lines()).isEqualTo(results);
    }
  }
}
