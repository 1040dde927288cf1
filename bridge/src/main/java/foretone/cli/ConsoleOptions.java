package foretone.cli;

import picocli.CommandLine;

/** Scripts pass this to stay headless. */
final class ConsoleOptions {
    @CommandLine.Option(names = "--no-console", description = "Serve no web console. This release has none.")
    boolean hasNoConsole;
}
