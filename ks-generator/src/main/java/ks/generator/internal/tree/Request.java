package ks.generator.internal.tree;

import java.util.List;
import ks.api.Bounds;
import ks.api.Field;
import ks.api.spi.Filter;
import ks.api.spi.Generator;

/**
 * What to generate.
 *
 * @param bounds the sizes and loops allowed
 * @param goal the diagrams wanted
 * @param filters hereditary filters
 * @param field the field for the filters
 */
record Request(Bounds bounds, Generator.Goal goal, List<Filter> filters, Field field) {}
