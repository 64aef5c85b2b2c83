package ks.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import ks.cli.internal.io.Failures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  @TempDir Path folder;

  @Test
  void aFileSystemWithoutLocksIsNamedWithTheRemedy() {
    Throwable failure =
        catchThrowable(
            () ->
                FolderLock.take(
                    folder,
                    file -> {
                      throw new IOException("No locks available");
                    }));
    assertThat(Failures.describe(failure))
        .contains(folder.resolve("lock").toString(), "No locks available", "--no-lock");
  }

  @Test
  void isHeldUntilClosed() throws IOException {
    Closeable first = FolderLock.take(folder);
    assertThatThrownBy(() -> FolderLock.take(folder)).hasMessageContaining("in use");
    first.close();
    FolderLock.take(folder).close();
  }
}
