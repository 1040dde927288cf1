package foretone.cli.doctor;

import foretone.cli.Terminal;
import foretone.music.Problem;
import foretone.music.Text;

/** Prints what the checks find, and counts the troubles. */
public final class Findings {
    private final Terminal terminal;
    private int troubles;

    public Findings(Terminal terminal) {
        this.terminal = terminal;
    }

    public void section(String title) {
        terminal.print(title);
    }

    void fine(String line) {
        terminal.print("  ok    " + line);
    }

    public void note(String line) {
        terminal.print("  note  " + line);
    }

    public void trouble(String line) {
        troubles++;
        terminal.print("  FIX   " + line);
    }

    /** Fails the command if anything needs mending. */
    public void conclude() {
        if (troubles > 0) {
            throw Problem.failure(Text.count(troubles, "thing") + " to mend; see the lines marked FIX.");
        }
        terminal.print("Nothing to mend.");
    }
}
