package ks.cli.internal.run;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.Checksum;

/**
 * Reads the complete lines of a file as bytes, and knows the offset of each. It overlooks what an
 * editor or a transfer between systems adds: CR LF or CR for LF, blank lines and byte order marks.
 */
final class JournalLines implements AutoCloseable {
  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int filled;

  /** The line, without its end, is the buffer from {@code start} up to {@code end}. */
  private int start;

  private int end;
  private int position;
  private long bufferOffset;

  /** A file stream, unlike a channel, is not closed by an interrupt. */
  JournalLines(Path file) throws IOException {
    in = Files.exists(file) ? new FileInputStream(file.toFile()) : InputStream.nullInputStream();
  }

  /** Moves to the next line. If none is complete it returns false, and the line is what is left. */
  boolean next() throws IOException {
    do {
      start = position;
      end = position;
      while (available() && !atLineEnd()) {
        end = ++position;
      }
      int mark = BYTE_ORDER_MARK.length;
      if (end - start >= mark
          && Arrays.equals(buffer, start, start + mark, BYTE_ORDER_MARK, 0, mark)) {
        start += mark;
      }
      if (position == filled) {
        return false;
      }
      if (buffer[position++] == '\r' && available() && buffer[position] == '\n') {
        position++;
      }
    } while (start == end);
    return true;
  }

  private boolean atLineEnd() {
    return buffer[position] == '\n' || buffer[position] == '\r';
  }

  /** Tells whether there is a byte at the position, reading more if need be. */
  private boolean available() throws IOException {
    if (position < filled) {
      return true;
    }
    System.arraycopy(buffer, start, buffer, 0, filled - start);
    bufferOffset += start;
    filled -= start;
    position -= start;
    end -= start;
    start = 0;
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    filled += Math.max(0, in.read(buffer, filled, buffer.length - filled));
    return position < filled;
  }

  /** Returns the line with one character for each byte. */
  String raw() {
    return new String(buffer, start, end - start, StandardCharsets.ISO_8859_1);
  }

  String text() {
    return new String(buffer, start, end - start, StandardCharsets.UTF_8);
  }

  void addTo(Checksum checksum, int bytes) {
    checksum.update(buffer, start, bytes);
  }

  /** Returns the offset in the file after this line and its end. */
  long offset() {
    return bufferOffset + position;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
