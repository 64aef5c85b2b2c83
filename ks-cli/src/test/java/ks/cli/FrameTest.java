package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input, order, errors and exit codes, which all commands share. The time limit is for hangs. */
@Timeout(120)
class FrameTest {
  private static final String GOOD = "12.{1={1,0},2={0,1}}\n";

  private static String numbered(int lines) {
    return IntStream.range(1, lines + 1)
        .mapToObj(i -> "12.{1={%d,0},2={0,1}}\n".formatted(i))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "7"})
  void resultsComeInInputOrderAndEndAtABadLine(String threads) {
    String input = numbered(3000);
    Ks run = Ks.withInput(input + "120.\n" + input, "verify", "--threads", threads);
    assertThat(run.out().replaceAll("(?m)^.*:: ", "")).isEqualTo(input);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("ks: stdin:3001:3: ").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "3"})
  void keepGoingReportsEachBadLineAndSource(String threads) {
    Ks run =
        Ks.withInput(
            GOOD + "120.\n34.\n" + GOOD,
            ("verify --keep-going --overlap 1,2=0 nowhere.mmp - --threads " + threads).split(" "));
    assertThat(run.lines()).hasSize(2);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).containsSubsequence("nowhere.mmp: no such", "stdin:2:3", "stdin:3:1");
  }

  @Test
  void readsFilesTheCatalogueAndArgumentsInTurn(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a b.mmp"), GOOD);
    Ks run = Ks.withInput("34.", "verify", "@triangle", file.toString(), "-", "56,67.");
    assertThat(run.entries())
        .extracting(entry -> entry.diagram().toString())
        .containsExactly("123,345,561.", "12.", "34.", "56,67.");
    assertThat(Ks.run("verify", folder.toString()).err()).contains("is a folder");
    assertThat(Ks.run("verify", "cabello").err()).contains("@cabello");
    assertThat(Ks.run("verify").exit()).isZero();
  }

  @Test
  void aResultAppearsWhileTheInputIsStillOpen() throws Exception {
    CountDownLatch written = new CountDownLatch(1);
    OutputStream out = failingOrCounting(written, null);
    PipedOutputStream feed = new PipedOutputStream();
    InputStream in = new PipedInputStream(feed);
    CompletableFuture<Integer> exit =
        CompletableFuture.supplyAsync(
            () -> Main.run(in, out, OutputStream.nullOutputStream(), "verify", "--threads", "2"),
            task -> new Thread(task).start());
    feed.write((GOOD + "\n").getBytes(StandardCharsets.UTF_8));
    feed.flush();
    written.await();
    feed.close();
    assertThat(exit.get()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 1, 0", "Broken pipe, 2, 0", "No space left on device, 2, 3"})
  void endlessInputEndsWhenTheOutputFails(String failure, String threads, int expected) {
    byte[] line = GOOD.getBytes(StandardCharsets.UTF_8);
    InputStream endless =
        new InputStream() {
          private long count;

          @Override
          public int read() {
            return line[(int) (count++ % line.length)];
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    OutputStream out = failingOrCounting(new CountDownLatch(1), failure);
    assertThat(Main.run(endless, out, err, "verify", "--threads", threads)).isEqualTo(expected);
    assertThat(err.toString(StandardCharsets.UTF_8).strip())
        .isEqualTo(expected == 0 ? "" : "ks: cannot write the results: " + failure);
  }

  private static OutputStream failingOrCounting(CountDownLatch written, String failure) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        written.countDown();
        if (failure != null) {
          throw new IOException(failure);
        }
      }
    };
  }
}
