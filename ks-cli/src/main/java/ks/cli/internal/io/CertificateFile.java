package ks.cli.internal.io;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** The file that {@code --certificates} names, gzipped if it ends in .gz. Any thread may add. */
public final class CertificateFile implements AutoCloseable {
  /** How every certificate that ks writes begins. */
  public static final String START = "{\"version\":";

  private static final int BUFFER = 1 << 16;

  private final Path file;
  private final OutputStream out;
  private long certified;
  private long uncertified;

  /** Replaces an earlier file of certificates, but no other file: that could be the input. */
  public CertificateFile(Path file) {
    this.file = file;
    if (Files.isRegularFile(file) && !holdsCertificates(file)) {
      throw new IllegalArgumentException(
          "--certificates would overwrite " + file + ", which is no file of certificates");
    }
    try {
      // A file stream, unlike a channel, is not closed by an interrupt.
      OutputStream bytes = new FileOutputStream(file.toFile());
      boolean zipped = file.toString().endsWith(".gz");
      out = new BufferedOutputStream(zipped ? new GZIPOutputStream(bytes, BUFFER) : bytes, BUFFER);
    } catch (IOException e) {
      throw new IllegalArgumentException("--certificates: cannot write " + e.getMessage(), e);
    }
  }

  /** A kill may have left any beginning of such a file. */
  private static boolean holdsCertificates(Path file) {
    try (BoundedLines lines = new BoundedLines(Files.newInputStream(file), START.length())) {
      String first = lines.next();
      return first == null || first.startsWith(START) || START.startsWith(first);
    } catch (EOFException e) {
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public synchronized void add(String line, boolean hasProof) {
    try {
      out.write(line.getBytes(StandardCharsets.UTF_8));
      out.write('\n');
    } catch (IOException e) {
      throw failed(e);
    }
    certified += hasProof ? 1 : 0;
    uncertified += hasProof ? 0 : 1;
  }

  /** Closes the file and says what it holds. A refutation without a proof makes it incomplete. */
  public synchronized void finish(Console console) {
    close();
    console.say(
        "%d %s in %s%s"
            .formatted(
                certified,
                certified == 1 ? "certificate" : "certificates",
                file,
                uncertified == 0
                    ? ""
                    : "; " + uncertified + " uncertified, listed there with no proof"));
    if (uncertified > 0) {
      console.raise(ExitCode.INCOMPLETE);
    }
  }

  @Override
  public synchronized void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private UncheckedIOException failed(IOException cause) {
    return new UncheckedIOException(
        new IOException("cannot write to " + file + ": " + cause.getMessage(), cause));
  }
}
