package foretone.cli;

import foretone.music.Problem;
import foretone.music.Text;
import java.io.Console;

/** The passphrase never goes on the command line, where other users of the computer could read it. */
final class Passphrase {
    private static final int MAX_LENGTH = 1000;

    private Passphrase() {}

    static String read(String room) {
        String passphrase = System.getenv("FORETONE_PASSPHRASE");
        Console console = Terminal.console().orElse(null);
        if ((passphrase == null || passphrase.isBlank()) && console != null) {
            char[] typed = console.readPassword("Passphrase for %s: ", Text.printable(room, MAX_LENGTH));
            passphrase = typed == null ? null : new String(typed);
        }
        if (passphrase == null || passphrase.isBlank()) {
            throw Problem.badUse("A room needs a passphrase. Set FORETONE_PASSPHRASE, or type it at the prompt.");
        }
        if (passphrase.length() > MAX_LENGTH) {
            throw Problem.badUse("A passphrase can have at most " + MAX_LENGTH + " characters.");
        }
        return passphrase;
    }
}
