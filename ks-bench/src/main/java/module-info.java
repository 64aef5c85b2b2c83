/** The benchmark. */
module ks.bench {
  requires info.picocli;
  requires jmh.core;
  requires ks.api;
  requires org.slf4j;

  opens ks.bench to
      info.picocli;
}
