package ks.generator.internal.filter;

import com.google.auto.service.AutoService;
import ks.api.Bounds;
import ks.api.Field;
import ks.api.spi.Filter;

/**
 * The preliminary pass of Pavičić, Merlet, McKay and Megill, J. Phys. A 38, 1577 (2005), section 4:
 * see {@link ZeroTable}. Every edge takes its turn as the basis, so the labelling does not matter.
 */
@AutoService(Filter.class)
public final class ZeroTableFilter implements Filter {
  @Override
  public String id() {
    return "zero-table";
  }

  @Override
  public String description() {
    return "The paper's preliminary pass: follows zero and non-zero coordinates from a basis";
  }

  @Override
  public boolean hereditary() {
    return true;
  }

  @Override
  public Check start(Bounds bounds, Field field) {
    return new ZeroTable()::consistent;
  }
}
