package example;

import static org.assertj.core.api.Assertions.assertThat;
import ks.api.Field;
import ks.api.format.Mmp;
import ks.api.spi.Filter;
import ks.api.testkit.FilterContract;
import org.junit.jupiter.api.Test;

class DegreeFilterTest extends FilterContract {
  @Override
  protected Filter plugin() {
    return new DegreeFilter();
  }

  @Override
  protected boolean keepsEverySolvableDiagram() {
    return false;
  }

  @Test
  void rejectsAVertexOnThreeEdges() {
    assertThat(plugin().accepts(Mmp.diagram("123,145."), Field.REAL)).isTrue();
    assertThat(plugin().accepts(Mmp.diagram("123,145,167."), Field.REAL)).isFalse();
  }
}
