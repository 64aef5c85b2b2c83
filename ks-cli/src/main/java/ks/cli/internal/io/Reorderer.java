package ks.cli.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes on the output of numbered batches in their order, and holds only a bounded amount. */
final class Reorderer {
  private static final long HELD_BYTES = 8 << 20;
  private static final int BYTES_PER_EDGE = 64;
  private static final int BYTES_PER_BATCH = 256;

  private final Output target;
  private final Map<Long, Finished> waiting = new HashMap<>();
  private final Object ending = new Object();
  private long next;
  private long held;
  private volatile boolean ended;
  private volatile @Nullable Throwable failure;

  private static final class Finished {
    byte[] bytes = {};
    List<Consumer<Output>> actions = new ArrayList<>();
    long weight;
    boolean last;
    @Nullable Throwable failure;
  }

  /** One worker's output for the batch that it is working on. */
  final class Draft implements Output.Sink {
    private final Output out = new Output(this, Integer.MAX_VALUE);
    private Finished result = new Finished();
    private long number;

    Output start(long batch) {
      number = batch;
      result = new Finished();
      return out;
    }

    /** The batch has written too much to hold: it waits for its turn and writes straight on. */
    @Override
    public void write(byte[] bytes, int length) {
      synchronized (Reorderer.this) {
        while (next != number && !ended) {
          pause(Reorderer.this);
        }
        if (ended) {
          throw new CancellationException();
        }
        target.raw(bytes, length);
      }
    }

    @Override
    public void inOrder(Consumer<Output> action, Output source) {
      result.actions.add(action);
    }

    void finish(long edges, boolean last) {
      result.bytes = out.take();
      result.weight = BYTES_PER_BATCH + BYTES_PER_EDGE * edges + result.bytes.length;
      result.last = last;
      add(number, result);
    }

    /** Ends the run, once everything before the failure has been written. */
    void fail(Throwable cause) {
      result.failure = cause;
      finish(0, true);
    }
  }

  Reorderer(Output target) {
    this.target = target;
  }

  Draft newDraft() {
    return new Draft();
  }

  /** Waits until another batch may be started, and tells whether the run goes on. */
  synchronized boolean awaitRoom() {
    while (held > HELD_BYTES && !ended) {
      pause(this);
    }
    return !ended;
  }

  /** Waits until the last batch is written, and throws what ended the run, if anything did. */
  void awaitEnd() {
    synchronized (ending) {
      while (!ended) {
        pause(ending);
      }
    }
    Throwable cause = failure;
    if (cause != null) {
      throw Failures.unchecked(cause);
    }
  }

  /** Ends the run, unless it has ended. Nothing is written afterwards. */
  synchronized void end(@Nullable Throwable cause) {
    if (!ended) {
      failure = cause;
      ended = true;
      notifyAll();
      synchronized (ending) {
        ending.notifyAll();
      }
    }
  }

  private synchronized void add(long number, Finished batch) {
    waiting.put(number, batch);
    held += batch.weight;
    while (!ended && waiting.containsKey(next)) {
      Finished due = waiting.remove(next++);
      held -= due.weight;
      try {
        target.raw(due.bytes, due.bytes.length);
        due.actions.forEach(action -> action.accept(target));
        if (due.last) {
          end(due.failure);
        }
      } catch (RuntimeException | Error e) {
        end(e);
      }
    }
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Every caller loops.
  private static void pause(Object monitor) {
    try {
      monitor.wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
