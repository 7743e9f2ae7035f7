package kinetic.distribution.cli;

import picocli.CommandLine.Command;

@Command(
    name = "plugin",
    description = "Starts a plugin of your own, or checks one.",
    subcommands = {NewPluginCommand.class, VerifyCommand.class})
final class PluginCommand {}
