package foretone.cli;

import foretone.io.Os;
import foretone.io.web.console.QrPicture;
import foretone.io.web.console.WebConsole;
import foretone.music.Numbers;
import foretone.music.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Whether and where a live command serves its page. */
final class ConsoleOptions {
    private static final int DEFAULT_PORT = 7480;

    @CommandLine.Option(names = "--no-console", description = "Serve no web console.")
    boolean hasNoConsole;

    @CommandLine.Option(
            names = "--console",
            paramLabel = "PORT",
            description = "Serve the web console on this TCP port. Default: " + DEFAULT_PORT + ", or any free one.")
    private @Nullable String port;

    @CommandLine.Option(names = "--open", description = "Open the console in your browser.")
    private boolean wantsBrowser;

    /** Starts the console and says where it is, unless none is wanted. */
    Optional<WebConsole> open(boolean isForTablets, Resources resources, Terminal terminal) {
        if (hasNoConsole) {
            if (port != null) {
                throw Problem.badUse("Give --console or --no-console, not both.");
            }
            if (wantsBrowser) {
                throw Problem.badUse("Give --open or --no-console, not both.");
            }
            return Optional.empty();
        }
        WebConsole console = resources.own(new WebConsole());
        // Printed, not said: what is said also goes to the pages, and only this computer may see the token.
        String ownAddress = serve(console, isForTablets, terminal);
        terminal.print("The console is at " + ownAddress);
        if (wantsBrowser) {
            browse(ownAddress, terminal);
        }
        List<String> addresses = console.tabletAddresses();
        addresses.forEach(address -> terminal.print("On a tablet, the console is at " + address));
        if (!addresses.isEmpty() && Terminal.console().isPresent()) {
            QrPicture.of(addresses.get(0)).terminalLines().forEach(terminal::print);
        }
        terminal.copyTo(console::notice);
        return Optional.of(console);
    }

    /** Java's own way would start its whole window system. */
    private static void browse(String address, Terminal terminal) {
        List<String> opener =
                switch (Os.current()) {
                    case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", address);
                    case MAC -> List.of("open", address);
                    case LINUX -> List.of("xdg-open", address);
                };
        try {
            new ProcessBuilder(opener)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            terminal.print("No browser could be started. Open that address yourself.");
        }
    }

    private String serve(WebConsole console, boolean isForTablets, Terminal terminal) {
        if (port != null) {
            return console.serve(Numbers.parseWhole("--console", port, 0, 65_535), isForTablets, terminal::say);
        }
        try {
            return console.serve(DEFAULT_PORT, isForTablets, terminal::say);
        } catch (Problem busy) {
            return console.serve(0, isForTablets, terminal::say);
        }
    }
}
