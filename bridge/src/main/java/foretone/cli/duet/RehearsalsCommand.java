package foretone.cli.duet;

import foretone.instrument.duet.Memory;
import foretone.io.file.Home;
import foretone.io.file.ProfileFile;
import foretone.music.Problem;
import foretone.music.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code foretone rehearsals}: what the duet remembers on this computer. */
@Command(
        name = "rehearsals",
        description = "List the pieces that the duet has learned from your takes, or forget one.",
        footer = "%nExample:%n  foretone rehearsals --clear all")
public final class RehearsalsCommand implements Runnable {
    private static final int MAX_TITLE_LENGTH = 80;
    private static final String ROW = "%-12s  %-16s  %5s  %s";

    private record Row(ProfileFile.Stored file, String takes, String title) {}

    @Spec
    private CommandSpec command;

    @CommandLine.Option(
            names = "--clear",
            paramLabel = "PIECE|all",
            description = "Forget a piece, by its id or title. Leave the room first, or the bridge saves it again.")
    private @Nullable String cleared;

    @Override
    public void run() {
        PrintWriter out = command.commandLine().getOut();
        List<Row> rows = ProfileFile.list(Home.find(), "duet").stream()
                .map(RehearsalsCommand::read)
                .toList();
        if (cleared != null) {
            clear(cleared.strip(), rows, out);
        } else if (rows.isEmpty()) {
            out.println("No rehearsal is remembered. Each take with 'foretone join --play duet' adds one.");
        } else {
            out.println(Text.format(ROW, "Piece", "Player", "Takes", "Title"));
            rows.forEach(
                    row -> out.println(Text.format(ROW, row.file.subject(), row.file.player(), row.takes, row.title)));
        }
    }

    private static void clear(String wanted, List<Row> rows, PrintWriter out) {
        boolean isAll = wanted.equalsIgnoreCase("all");
        List<Row> chosen = rows.stream()
                .filter(row -> isAll
                        || row.file.subject().equalsIgnoreCase(wanted)
                        || (!wanted.isEmpty() && row.title.equalsIgnoreCase(wanted)))
                .toList();
        if (chosen.isEmpty() && !isAll) {
            throw Problem.badUse("No piece '" + wanted + "' is remembered. 'foretone rehearsals' lists them.");
        }
        for (Row row : chosen) {
            try {
                Files.deleteIfExists(row.file.path());
            } catch (IOException stuck) {
                throw Problem.failure("Cannot delete " + row.file.path() + ". Check its folder's permissions.");
            }
        }
        out.println("Forgot "
                + Text.count(
                        chosen.stream()
                                .map(row -> row.file.subject())
                                .distinct()
                                .count(),
                        "piece") + ".");
    }

    private static Row read(ProfileFile.Stored file) {
        try {
            Memory memory = Memory.describe(file.read());
            return new Row(file, Text.format("%.1f", memory.takes()), Text.printable(memory.title(), MAX_TITLE_LENGTH));
        } catch (Problem unusable) {
            return new Row(file, "-", "(unusable: " + unusable.line() + ")");
        }
    }
}
