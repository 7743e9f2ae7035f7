package kinetic.distribution.cli;

import kinetic.engine.Plugins;
import picocli.CommandLine.Command;

/** The options of every command that needs plugins. */
@Command
final class PluginOptions {
  Plugins load() {
    return Plugins.installed();
  }
}
