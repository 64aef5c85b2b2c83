package example;

import static org.assertj.core.api.Assertions.assertThat;
import ks.api.Catalog;
import ks.api.Problem;
import ks.api.Verdict;
import ks.api.spi.Solver;
import ks.api.testkit.SolverContract;
import org.junit.jupiter.api.Test;

class GridSolverTest extends SolverContract {
  @Override
  protected Solver plugin() {
    return new GridSolver();
  }

  @Test
  void solvesTheEighteenNine() {
    assertThat(plugin().solve(Problem.of(Catalog.diagram("cabello"))))
        .isInstanceOf(Verdict.Realizable.class);
  }
}
