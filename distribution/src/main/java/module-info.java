import org.jspecify.annotations.NullMarked;

/** The command line. It reaches plugins through the engine only, so an image can leave any out. */
@NullMarked
module kinetic.distribution {
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires com.google.gson;
  requires info.picocli;
  requires jdk.unsupported;
  requires kinetic.engine;
  requires kinetic.testkit;
  requires org.apache.commons.csv;
  requires org.slf4j;
  requires static org.jspecify;

  opens kinetic.distribution.cli to
      info.picocli;

  provides ch.qos.logback.classic.spi.Configurator with
      kinetic.distribution.cli.Logging;
}
