package ks.cli.internal.run;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import ks.api.Tally;
import ks.api.search.Job;
import ks.api.search.Part;
import org.jspecify.annotations.Nullable;

/**
 * A folder that one process has opened to add to a run: its {@link Manifest} and its {@link
 * Journal}. Whenever that process dies, the folder holds whole units and perhaps a cut-off block,
 * which the next process drops.
 */
public final class RunFolder implements AutoCloseable {
  private static final String MANIFEST = "run.json";
  private static final String JOURNAL = "journal.jsonl";
  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Path folder;
  private final FileChannel lock;
  private final FileOutputStream out;
  private Journal journal;
  private long synced = System.nanoTime();
  private @Nullable UncheckedIOException failure;

  /** Writes whole blocks. */
  @FunctionalInterface
  public interface Blocks {
    /** Writes them to a stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  private RunFolder(Path folder, FileChannel lock, Manifest wanted) throws IOException {
    this.folder = folder;
    this.lock = lock;
    if (holdsRun(folder)) {
      requireSame(manifestOf(folder), wanted);
    } else if (Files.exists(folder.resolve(JOURNAL))) {
      throw new IllegalArgumentException(
          folder + " has a journal, but its " + MANIFEST + " is gone");
    } else {
      writeManifest(wanted);
    }
    try (DirectoryStream<Path> stale =
        Files.newDirectoryStream(folder, Block.SPILL_PREFIX + "*.tmp")) {
      for (Path file : stale) {
        Files.delete(file);
      }
    }
    journal = journalOf(folder);
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(JOURNAL).toFile(), "rw")) {
      file.setLength(journal.length());
    }
    out = new FileOutputStream(folder.resolve(JOURNAL).toFile(), true);
  }

  /**
   * Opens a folder for a run, making it if need be.
   *
   * @throws IllegalArgumentException if it holds another run, or another process has it open
   */
  public static RunFolder open(Path folder, Manifest manifest) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IllegalArgumentException(folder + " is not a folder");
    }
    try {
      Files.createDirectories(folder);
      FileChannel lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        if (!acquire(lock)) {
          throw new IllegalArgumentException(folder + " is in use by another process");
        }
        return new RunFolder(folder, lock, manifest);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private void requireSame(Manifest stored, Manifest wanted) {
    Optional<String> difference = stored.difference(wanted);
    if (difference.isEmpty() && !stored.part().equals(wanted.part())) {
      difference = Optional.of("its part is " + stored.part() + ", not " + wanted.part());
    }
    if (difference.isPresent()) {
      throw new IllegalArgumentException(
          folder + " holds another run: " + difference.get() + "; use a new folder");
    }
  }

  private void writeManifest(Manifest manifest) throws IOException {
    Path draft = folder.resolve(MANIFEST + ".tmp");
    try (FileOutputStream file = new FileOutputStream(draft.toFile())) {
      file.write(manifest.write().getBytes(StandardCharsets.UTF_8));
      file.getFD().sync();
    }
    Files.move(draft, folder.resolve(MANIFEST), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Tells whether a run has been started in a folder. */
  public static boolean holdsRun(Path folder) {
    return Files.isRegularFile(folder.resolve(MANIFEST));
  }

  /** Reads a folder's manifest. */
  public static Manifest manifestOf(Path folder) {
    Path file = folder.resolve(MANIFEST);
    try {
      return Manifest.read(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  /** Reads a folder's journal, which a running process may be adding to. */
  public static Journal journalOf(Path folder) {
    try {
      return new Journal(folder.resolve(JOURNAL));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the journal as it was on opening, or after {@link #retryUndecided}. */
  public Journal journal() {
    return journal;
  }

  /** Runs a unit, passes on its results, and stores them when it is complete. */
  public Tally run(Job.Worker<Result> worker, int unit, Consumer<Result> results) {
    try (Block block = new Block(folder)) {
      Tally counts = worker.run(unit, results.andThen(block::add));
      block.finish(unit, counts);
      append(block::writeTo);
      return counts;
    }
  }

  /**
   * Puts the stored candidates that are undecided to the solvers again, if the budget is larger
   * than the one they had. Returns how many that were.
   */
  public int retryUndecided(PlannedRun work, int threads) {
    RetryJob retries = new RetryJob(work, journal, folder, this::append);
    if (retries.units() > 0) {
      retries.run(Part.WHOLE, threads, result -> {});
      journal = journalOf(folder);
    }
    return retries.units();
  }

  /**
   * Adds whole blocks. After a failure nothing more is added, since it would follow half a line.
   */
  public synchronized void append(Blocks blocks) {
    if (failure != null) {
      throw failure;
    }
    try {
      blocks.writeTo(out);
      if (System.nanoTime() - synced > SYNC_NANOS) {
        out.getFD().sync();
        synced = System.nanoTime();
      }
    } catch (IOException e) {
      failure = cannotWrite(folder, e);
      throw failure;
    }
  }

  static UncheckedIOException cannotWrite(Path folder, IOException cause) {
    String message =
        "cannot write to " + folder + ": " + cause.getMessage() + "; the same command resumes";
    return new UncheckedIOException(new IOException(message, cause));
  }

  @Override
  public synchronized void close() {
    try (lock;
        out) {
      out.getFD().sync();
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }
}
