package foretone.io.file.score;

import foretone.music.Problem;
import foretone.music.Score;
import foretone.music.Score.Written;
import foretone.music.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Everything in a score file, in playing order, before a part is picked. It may have no notes.
 *
 * @param warnings a line for each flaw that did not stop the reading
 */
public record Sheet(
        Path path,
        String title,
        int ticksPerQuarter,
        List<Staff> staves,
        List<Score.Tempo> tempos,
        List<Score.Bar> bars,
        List<Long> fermataTicks,
        List<String> warnings) {
    static final int MAX_NOTES = 500_000;
    static final int MAX_BARS = 100_000;
    static final int MAX_STAVES = 1000;

    public Sheet {
        title = Text.printable(title.isBlank() ? stem(path) : title, Staff.MAX_NAME_LENGTH);
        if (staves.size() > MAX_STAVES) {
            throw tooMany(path, MAX_STAVES, "staves or tracks");
        }
    }

    /** The staves that {@code --part} names, in the file's order. With no text, all but percussion. */
    public List<Staff> pick(String parts) {
        return new PartPicker(path, staves).pick(parts);
    }

    /** What one player plays. Refuses a part with no notes. */
    public Score score(String parts) {
        if (staves.isEmpty()) {
            throw Problem.failure(path + " has no notes in it; check that the right parts were exported");
        }
        List<Written> notes = merged(
                pick(parts).stream().flatMap(staff -> staff.notes().stream()).toList());
        if (notes.isEmpty()) {
            throw Problem.failure(path + " has only percussion; to play that, pick it with --part 1");
        }
        if (notes.size() > Score.MAX_NOTES) {
            throw Problem.failure(Text.format(
                    "%s has %,d notes to play, where %,d is the most; pick fewer with --part, or export one movement",
                    path, notes.size(), Score.MAX_NOTES));
        }
        return new Score(title, ticksPerQuarter, notes, tempos, bars, fermataTicks);
    }

    static Problem tooMany(Path path, int most, String what) {
        return Problem.failure(
                Text.format("%s has more than %,d %s; export one movement, or fewer parts", path, most, what));
    }

    /** By tick and pitch. Two voices on one key are one stroke, as long and as loud as either. */
    static List<Written> merged(List<Written> notes) {
        List<Written> sorted = new ArrayList<>(notes);
        sorted.sort(Comparator.comparingLong(Written::tick).thenComparingInt(Written::pitch));
        List<Written> kept = new ArrayList<>();
        for (Written note : sorted) {
            Written last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || last.tick() != note.tick() || last.pitch() != note.pitch()) {
                kept.add(note);
            } else {
                kept.set(
                        kept.size() - 1,
                        new Written(
                                note.tick(),
                                Math.max(last.lengthTicks(), note.lengthTicks()),
                                note.pitch(),
                                Math.max(last.velocity(), note.velocity()),
                                last.isOrnament() && note.isOrnament()));
            }
        }
        return List.copyOf(kept);
    }

    private static String stem(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
