package ks.api.spi;

import ks.api.Diagram;
import ks.api.Vectors;

/** Exact linear algebra on the vectors of a diagram. */
public interface RayGeometry extends Plugin {
  /**
   * Adds vertices until every edge is a basis. A short edge inside another edge is dropped. An edge
   * whose vertices all have vectors gets vectors, and a ray that is there already is used again.
   *
   * @param vectors vectors for none, some or all vertices: distinct rays, orthogonal on each edge
   */
  Completion complete(Diagram diagram, Vectors vectors, int dimension);

  /**
   * Returns the real dimension of the first-order deformations over ℂ that keep each edge
   * orthogonal, beyond rescaling the vectors and one unitary map. With 0 the set is rigid.
   *
   * @param vectors a solution of the diagram
   */
  int flexes(Diagram diagram, Vectors vectors);

  /**
   * Returns the pairs of orthogonal rays that lie on no common edge, as a diagram of pairs with the
   * same labels. Vertices without a usable vector of this dimension are passed over.
   */
  Diagram unlistedPairs(Diagram diagram, Vectors vectors, int dimension);

  /**
   * A diagram of bases.
   *
   * @param diagram the bases; the old vertices keep their labels
   * @param vectors the old vectors and the new
   */
  record Completion(Diagram diagram, Vectors vectors) {}
}
