/** The command line. It has no API: only the Spark driver shares its run folders. */
@SuppressWarnings("module") // ks.spark is built later, and only on request.
module ks.cli {
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires ks.api;
  requires org.slf4j;

  exports ks.cli.internal.io to
      ks.spark;
  exports ks.cli.internal.run to
      ks.spark;

  opens ks.cli.internal.command to
      info.picocli;
  opens ks.cli.internal.command.about to
      info.picocli;
  opens ks.cli.internal.command.diagram to
      info.picocli;
  opens ks.cli.internal.command.search to
      info.picocli;
}
