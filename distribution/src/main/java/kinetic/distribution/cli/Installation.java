package kinetic.distribution.cli;

import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.Optional;
import kinetic.distribution.image.Image;
import kinetic.distribution.report.Build;

/** What is known of the running copy of Kinetic. */
final class Installation {
  private Installation() {}

  /** The folder of the image, unless the property {@code kinetic.home} names another. */
  static Path home() {
    return Path.of(System.getProperty("kinetic.home", System.getProperty("java.home")));
  }

  static String version() {
    return Optional.ofNullable(Installation.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .orElse("(unknown version)");
  }

  static Build build() {
    return new Build(version(), new Image(home()).commit());
  }
}
