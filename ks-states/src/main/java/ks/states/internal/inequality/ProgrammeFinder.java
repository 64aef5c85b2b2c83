package ks.states.internal.inequality;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import ks.api.Budget;
import ks.api.number.ExactVector;
import ks.api.spi.InequalityFinder;

/** Inequalities by an {@link InequalitySearch}. */
@AutoService(InequalityFinder.class)
public final class ProgrammeFinder implements InequalityFinder {
  private static final long STANDARD_STEPS = 20_000_000_000L;
  private static final int MOST_RAYS = 2_048;

  @Override
  public String id() {
    return "semidefinite";
  }

  @Override
  public String description() {
    return "Weights from a semidefinite programme, with every bound proved exactly";
  }

  @Override
  public OptionalInt defaultRank() {
    return OptionalInt.of(10);
  }

  @Override
  public Optional<Inequality> find(List<ExactVector> rays, Budget budget) {
    if (rays.size() > MOST_RAYS) {
      throw new IllegalArgumentException("inequalities are limited to " + MOST_RAYS + " rays");
    }
    return new InequalitySearch(rays, budget.start(STANDARD_STEPS)).run();
  }
}
