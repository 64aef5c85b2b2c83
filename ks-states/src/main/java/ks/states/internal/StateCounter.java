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
 *
 * <p>Each new piece costs time linear in its size. Their number is exponential in the width of the
 * diagram, so long, thin diagrams are cheap.
 */
final class StateCounter {
  /** The memory is emptied when it holds about this many words. */
  private static final int MOST_REMEMBERED = 1 << 22;

  private static final int WORDS_AN_ENTRY = 32;

  /** A piece with more breadth-first layers than this is cut in the middle. */
  private static final int LONG_PIECE = 16;

  private final Assignment assignment;
  private final Map<FreePiece, BigInteger> known = new HashMap<>();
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
    Subtotal root = new Subtotal(new FreePiece(IntStream.range(0, queue.length).toArray(), -1), 0);
    split(root);
    Deque<Subtotal> stack = new ArrayDeque<>(List.of(root));
    while (true) {
      Subtotal subtotal = stack.element();
      if (subtotal.product.signum() != 0 && !subtotal.pending.isEmpty()) {
        FreePiece piece = subtotal.pending.remove();
        BigInteger count = known.get(piece);
        if (count == null) {
          stack.push(new Subtotal(piece, assignment.mark()));
          choose(stack.element(), true);
        } else {
          subtotal.product = subtotal.product.multiply(count);
        }
      } else if (stack.size() == 1) {
        return subtotal.product;
      } else if (subtotal.withOne == null) {
        subtotal.withOne = subtotal.product;
        assignment.undo(subtotal.mark);
        choose(subtotal, false);
      } else {
        BigInteger count = subtotal.withOne.add(subtotal.product);
        assignment.undo(subtotal.mark);
        remember(subtotal.piece, count);
        stack.pop();
        stack.element().product = stack.element().product.multiply(count);
      }
    }
  }

  private void choose(Subtotal subtotal, boolean one) {
    Engine.checkInterrupt();
    subtotal.pending.clear();
    subtotal.product = BigInteger.ZERO;
    if (assignment.assign(subtotal.piece.pivot, one)) {
      split(subtotal);
    }
  }

  private void split(Subtotal subtotal) {
    subtotal.product = BigInteger.ONE;
    visit++;
    for (int v : subtotal.piece.vertices) {
      if (assignment.isFree(v) && vertexSeen[v] != visit) {
        subtotal.pending.add(pieceAt(v));
      }
    }
  }

  private FreePiece pieceAt(int root) {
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
    return new FreePiece(vertices, layers > LONG_PIECE ? firstSharedFrom(size / 2, size) : pivot);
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

  private void remember(FreePiece piece, BigInteger count) {
    remembered += piece.vertices.length + WORDS_AN_ENTRY;
    if (remembered > MOST_REMEMBERED) {
      known.clear();
      remembered = 0;
    }
    known.put(piece, count);
  }

  /** Connected free vertices, ascending, and the one to branch on. */
  private static final class FreePiece {
    final int[] vertices;
    final int pivot;

    FreePiece(int[] vertices, int pivot) {
      this.vertices = vertices;
      this.pivot = pivot;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof FreePiece that && Arrays.equals(vertices, that.vertices);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(vertices);
    }
  }

  /** A piece being counted: first with its pivot 1, then with it 0. */
  private static final class Subtotal {
    final FreePiece piece;
    final int mark;
    final Deque<FreePiece> pending = new ArrayDeque<>();
    BigInteger product = BigInteger.ZERO;
    @Nullable BigInteger withOne;

    Subtotal(FreePiece piece, int mark) {
      this.piece = piece;
      this.mark = mark;
    }
  }
}
