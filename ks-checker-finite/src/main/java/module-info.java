/** Vectors and master sets from a finite set of components. */
module ks.finite {
  requires ks.api;
  requires org.slf4j;
  requires static com.google.auto.service;

  provides ks.api.spi.MasterBuilder with
      ks.finite.internal.CliqueMasterBuilder;
  provides ks.api.spi.RayGeometry with
      ks.finite.internal.ExactGeometry;
  provides ks.api.spi.Solver with
      ks.finite.internal.FiniteSolver;
}
