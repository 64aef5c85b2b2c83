package ks.generator.internal.rays;

import java.util.List;
import ks.api.Bounds;
import ks.api.Field;
import ks.api.spi.Filter;

/**
 * What to generate.
 *
 * @param bounds the sizes allowed, and the diagrams to start from
 * @param critical whether to stop at a graph without states, since no larger one is critical
 * @param filters hereditary filters
 * @param field the field for the filters
 * @param tuning how to go about it
 */
record RayRequest(
    Bounds bounds, boolean critical, List<Filter> filters, Field field, Tuning tuning) {}
