package ks.cli.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ks.api.format.InputFormat;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  @Test
  void aTaskMayWriteMoreThanIsHeld() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream in =
        new ByteArrayInputStream("12.\n34.\n56.\n78.".getBytes(StandardCharsets.UTF_8));
    Console console = new Console(in, out, OutputStream.nullOutputStream(), false);
    Input input = new Input(List.of(), OptionalInt.empty(), InputFormat.ANY, console);
    int copies = 400_000;
    new OrderedMap(
            input,
            (entry, to) -> Collections.nCopies(copies, entry).forEach(to::entry),
            false,
            console)
        .run(3);
    console.finish();
    String expected =
        Stream.of("12.\n", "34.\n", "56.\n", "78.\n")
            .map(line -> line.repeat(copies))
            .collect(Collectors.joining());
    assertThat(Arrays.mismatch(out.toByteArray(), expected.getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(-1);
  }

  @Test
  void lackOfMemoryIsASentenceAndExitThree() {
    RuntimeException wrapped = new IllegalStateException(new OutOfMemoryError());
    assertThat(Failures.describe(wrapped)).startsWith("out of memory").contains("-Xmx");
    assertThat(Failures.exitCode(wrapped)).isEqualTo(ExitCode.INCOMPLETE);
  }
}
