package ks.states.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.StateRule;
import org.jspecify.annotations.Nullable;

/**
 * Counts states without listing them. After each choice the free vertices fall into connected
 * pieces, whose counts multiply. An edge with a free vertex holds no 1 yet, so a piece's count
 * depends on its vertices alone and is remembered.
 */
final class StateCounter {
  /** The memory is emptied when it holds about this many words. */
  private static final int MOST_REMEMBERED = 1 << 22;

  private static final int WORDS_AN_ENTRY = 32;

  /** A piece with more breadth-first layers than this is cut in the middle. */
  private static final int LONG_PIECE = 16;

  private final Assignment assignment;
  private final Map<Piece, BigInteger> known = new HashMap<>();
  private final long[] vertexSeen;
  private final long[] edgeSeen;
  private final int[] queue;
  private long visit;
  private long remembered;

  StateCounter(Diagram diagram, StateRule rule) {
    assignment = new Assignment(diagram, rule);
    assignment.reset(Engine.allEdges(diagram));
    vertexSeen = new long[diagram.vertexCount()];
    edgeSeen = new long[diagram.edgeCount()];
    queue = new int[diagram.vertexCount()];
  }

  BigInteger count() {
    Frame root = new Frame(new Piece(IntStream.range(0, queue.length).toArray(), -1), 0);
    split(root);
    Deque<Frame> stack = new ArrayDeque<>(List.of(root));
    while (true) {
      Frame frame = stack.element();
      if (frame.product.signum() != 0 && !frame.pending.isEmpty()) {
        Piece piece = frame.pending.remove();
        BigInteger count = known.get(piece);
        if (count == null) {
          stack.push(new Frame(piece, assignment.mark()));
          choose(stack.element(), true);
        } else {
          frame.product = frame.product.multiply(count);
        }
      } else if (stack.size() == 1) {
        return frame.product;
      } else if (frame.withOne == null) {
        frame.withOne = frame.product;
        assignment.undo(frame.mark);
        choose(frame, false);
      } else {
        BigInteger count = frame.withOne.add(frame.product);
        assignment.undo(frame.mark);
        remember(frame.piece, count);
        stack.pop();
        stack.element().product = stack.element().product.multiply(count);
      }
    }
  }

  private void choose(Frame frame, boolean one) {
    Engine.checkInterrupt();
    frame.pending.clear();
    frame.product = BigInteger.ZERO;
    if (assignment.assign(frame.piece.pivot, one)) {
      split(frame);
    }
  }

  private void split(Frame frame) {
    frame.product = BigInteger.ONE;
    visit++;
    for (int v : frame.piece.vertices) {
      if (assignment.isFree(v) && vertexSeen[v] != visit) {
        frame.pending.add(pieceAt(v));
      }
    }
  }

  private Piece pieceAt(int root) {
    queue[0] = root;
    vertexSeen[root] = visit;
    int size = 1;
    int layers = 0;
    int layerEnd = 0;
    int pivot = root;
    double tightest = 0;
    for (int head = 0; head < size; head++) {
      if (head == layerEnd) {
        layers++;
        layerEnd = size;
      }
      double tightness = 0;
      for (int edge : assignment.edgesAt[queue[head]]) {
        tightness += 1.0 / Math.min(assignment.choices(edge), assignment.edges[edge].length);
        if (edgeSeen[edge] != visit) {
          edgeSeen[edge] = visit;
          size = enqueueFree(edge, size);
        }
      }
      if (tightness > tightest) {
        tightest = tightness;
        pivot = queue[head];
      }
    }
    int[] vertices = Arrays.copyOf(queue, size);
    Arrays.sort(vertices);
    return new Piece(vertices, layers > LONG_PIECE ? firstSharedFrom(size / 2, size) : pivot);
  }

  private int enqueueFree(int edge, int queued) {
    int size = queued;
    for (int v : assignment.edges[edge]) {
      if (assignment.isFree(v) && vertexSeen[v] != visit) {
        vertexSeen[v] = visit;
        queue[size++] = v;
      }
    }
    return size;
  }

  private int firstSharedFrom(int from, int size) {
    int i = from;
    while (i < size - 1 && assignment.degree[queue[i]] < 2) {
      i++;
    }
    return queue[i];
  }

  private void remember(Piece piece, BigInteger count) {
    remembered += piece.vertices.length + WORDS_AN_ENTRY;
    if (remembered > MOST_REMEMBERED) {
      known.clear();
      remembered = 0;
    }
    known.put(piece, count);
  }

  /** Connected free vertices, ascending, and the one to branch on. */
  private static final class Piece {
    final int[] vertices;
    final int pivot;

    Piece(int[] vertices, int pivot) {
      this.vertices = vertices;
      this.pivot = pivot;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Piece that && Arrays.equals(vertices, that.vertices);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(vertices);
    }
  }

  /** A piece being counted: first with its pivot 1, then with it 0. */
  private static final class Frame {
    final Piece piece;
    final int mark;
    final Deque<Piece> pending = new ArrayDeque<>();
    BigInteger product = BigInteger.ZERO;
    @Nullable BigInteger withOne;

    Frame(Piece piece, int mark) {
      this.piece = piece;
      this.mark = mark;
    }
  }
}
