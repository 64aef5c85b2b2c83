/** The Spark driver. Spark's own jars are read from the classpath. */
module ks.spark {
  requires ks.api;
  requires ks.cli;
  requires org.slf4j;
}
