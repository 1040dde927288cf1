package foretone.cli;

import foretone.io.file.score.Sheet;
import foretone.io.file.score.Staff;
import foretone.music.Score;
import foretone.music.Text;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code foretone score}. */
@Command(
        name = "score",
        description = "List the parts and bars of a MIDI or MusicXML score, and what to type for --part.",
        footer = "%nExample:%n  foretone score dance.musicxml --part primo")
final class ScoreCommand implements Runnable {
    private static final List<String> KEYS = List.of("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");
    private static final int MAX_RUNS_SHOWN = 40;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A MIDI file, or MusicXML, plain or compressed.")
    private String file;

    @Option(
            names = "--part",
            paramLabel = "PARTS",
            description = "Try a choice of parts: numbers or names, with commas between. Default: all but percussion.")
    private List<String> parts = new ArrayList<>();

    @Override
    public void run() {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        Sheet sheet = Progress.during(err, "Reading the score", any -> new FileLibrary(err::println).sheet(file));
        if (sheet.staves().isEmpty()) {
            out.println(sheet.title() + ": no notes, so there is nothing to play.");
            return;
        }
        String typed = String.join(",", parts);
        List<Staff> picked = sheet.pick(typed);
        out.println(Text.format(
                "%s: %s, starting at %.0f quarter notes a minute",
                sheet.title(),
                Text.count(sheet.bars().size(), "bar"),
                sheet.tempos().get(0).quartersPerMinute()));
        out.println("Bars as played: " + runs(sheet.bars()));
        out.println();
        list(out, sheet.staves(), picked);
        out.println();
        if (picked.isEmpty()) {
            out.println("Percussion is played only when you pick it: --part 1");
        } else if (typed.isBlank()) {
            out.println("* is played. Pick by number or name, with commas between: --part 1");
        } else {
            out.println("* is played: " + Text.count(sheet.score(typed).notes().size(), "note") + ".");
        }
    }

    private static void list(PrintWriter out, List<Staff> staves, List<Staff> picked) {
        int width = staves.stream().mapToInt(staff -> staff.name().length()).reduce("Name".length(), Math::max);
        String row = "%1s %6s  %-" + width + "s  %6s  %s";
        out.println(Text.format(row, "", "--part", "Name", "Notes", "Range"));
        // Two staves may be alike in name and notes.
        Set<Staff> played = Collections.newSetFromMap(new IdentityHashMap<>());
        played.addAll(picked);
        for (int index = 0; index < staves.size(); index++) {
            Staff staff = staves.get(index);
            boolean isPicked = played.contains(staff);
            IntSummaryStatistics pitches =
                    staff.notes().stream().mapToInt(Score.Written::pitch).summaryStatistics();
            String range = keyName(pitches.getMin()) + " to " + keyName(pitches.getMax());
            out.println(Text.format(row, isPicked ? "*" : "", index + 1, staff.name(), pitches.getCount(), range));
        }
    }

    /** "0-8, 1-7, 9-16". */
    private static String runs(List<Score.Bar> bars) {
        StringJoiner runs = new StringJoiner(", ");
        int first = 0;
        int count = 0;
        for (int index = 0; index < bars.size(); index++) {
            int number = bars.get(index).number();
            if (index + 1 == bars.size() || bars.get(index + 1).number() != number + 1) {
                if (count++ == MAX_RUNS_SHOWN) {
                    return runs + " and so on";
                }
                runs.add((first == index ? "" : bars.get(first).number() + "-") + number);
                first = index + 1;
            }
        }
        return runs.toString();
    }

    /** Middle C is C4. */
    private static String keyName(int pitch) {
        return KEYS.get(pitch % KEYS.size()) + (pitch / KEYS.size() - 1);
    }
}
