package ks.cli.internal.run;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.Checksum;

/** Reads the complete lines of a file as bytes, and knows the offset of each. */
final class JournalLines implements AutoCloseable {
  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int filled;
  private int start;
  private int end;
  private long offset;

  /** A file stream, unlike a channel, is not closed by an interrupt. */
  JournalLines(Path file) throws IOException {
    in = Files.exists(file) ? new FileInputStream(file.toFile()) : InputStream.nullInputStream();
  }

  /** Moves to the next line; false if there is none that ends with a line feed. */
  boolean next() throws IOException {
    start = end;
    while (true) {
      while (end < filled) {
        if (buffer[end++] == '\n') {
          offset += end - start;
          return true;
        }
      }
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      end -= start;
      start = 0;
      if (filled == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * filled);
      }
      int read = in.read(buffer, filled, buffer.length - filled);
      if (read < 0) {
        return false;
      }
      filled += read;
    }
  }

  /** Returns the line, with its line feed, and with one character for each byte. */
  String raw() {
    return new String(buffer, start, end - start, StandardCharsets.ISO_8859_1);
  }

  String text() {
    return new String(buffer, start, end - start, StandardCharsets.UTF_8);
  }

  int length() {
    return end - start;
  }

  void addTo(Checksum checksum, int bytes) {
    checksum.update(buffer, start, bytes);
  }

  /** Returns the offset in the file after this line. */
  long offset() {
    return offset;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
