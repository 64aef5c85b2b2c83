package ks.spark;

import com.google.auto.service.AutoService;
import java.util.concurrent.atomic.AtomicInteger;
import ks.api.Bounds;
import ks.api.Field;
import ks.api.spi.Filter;
import org.apache.spark.TaskContext;

/** Keeps every diagram, but fails the first attempt at one task when it is well under way. */
@AutoService(Filter.class)
public final class FailingOnce implements Filter {
  @Override
  public String id() {
    return "failing-once";
  }

  @Override
  public String description() {
    return "Fails a Spark task on purpose";
  }

  @Override
  public boolean hereditary() {
    return false;
  }

  @Override
  public Check start(Bounds bounds, Field field) {
    AtomicInteger calls = new AtomicInteger();
    return diagram -> {
      TaskContext task = TaskContext.get();
      if (task != null
          && task.partitionId() == 1
          && task.attemptNumber() == 0
          && calls.incrementAndGet() == 3) {
        throw new IllegalStateException("failing on purpose");
      }
      return true;
    };
  }
}
