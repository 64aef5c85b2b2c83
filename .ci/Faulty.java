import java.util.Collections;
import java.util.List;
import ks.api.Bounds;
import ks.api.Budget;
import ks.api.Field;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.number.ExactVector;
import ks.api.spi.Enumeration;
import ks.api.spi.Filter;
import ks.api.spi.Generator;
import ks.api.spi.Solver;
import ks.api.spi.Trace;

/** Plugins that misbehave, for .ci/package. */
public abstract class Faulty implements Solver {
  @Override
  public String id() {
    return getClass().getSimpleName().toLowerCase();
  }

  @Override
  public String description() {
    return "Misbehaves";
  }

  @Override
  public Verdict solve(Problem problem, Budget budget, Trace trace) {
    return switch (id()) {
      case "liar" -> {
        int count = problem.diagram().vertexCount();
        ExactVector same = ExactVector.of(1, 0, 0, 0);
        yield new Verdict.Realizable(Vectors.of(problem.diagram(), Collections.nCopies(count, same)));
      }
      case "denier" -> new Verdict.Unrealizable("on purpose");
      default -> throw new IllegalStateException("on purpose");
    };
  }

  /** Throws. */
  public static final class Thrower extends Faulty {}

  /** Gives wrong vectors. */
  public static final class Liar extends Faulty {}

  /** Refutes everything. */
  public static final class Denier extends Faulty {}

  /** Has the id of a built-in solver. */
  public static final class Ritt extends Faulty {}

  /** A filter that throws. */
  public static final class Sieve extends Faulty implements Filter {
    @Override
    public boolean hereditary() {
      return true;
    }

    @Override
    public Check start(Bounds bounds, Field field) {
      return diagram -> {
        throw new IllegalStateException("on purpose");
      };
    }
  }

  /** A generator that throws. */
  public static final class Barren extends Faulty implements Generator {
    @Override
    public Enumeration plan(Bounds bounds, Goal goal, List<Filter> filters, Field field) {
      throw new IllegalStateException("on purpose");
    }
  }
}
