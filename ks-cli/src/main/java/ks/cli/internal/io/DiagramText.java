package ks.cli.internal.io;

import java.io.Reader;
import ks.api.Diagram;

/**
 * A diagram's MMP notation, an edge at a time. Labels grow by a plus sign every 90 vertices, so the
 * whole text can be a thousand times as large as the diagram.
 */
final class DiagramText extends Reader {
  private final Diagram diagram;
  private final StringBuilder text = new StringBuilder();
  private int edge;
  private int used;

  DiagramText(Diagram diagram) {
    this.diagram = diagram;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    if (used == text.length()) {
      if (edge == diagram.edgeCount()) {
        return -1;
      }
      text.setLength(0);
      used = 0;
      for (int vertex : diagram.edge(edge)) {
        text.append(diagram.label(vertex));
      }
      text.append(++edge == diagram.edgeCount() ? '.' : ',');
    }
    int count = Math.min(length, text.length() - used);
    text.getChars(used, used + count, into, offset);
    used += count;
    return count;
  }

  @Override
  public void close() {}
}
