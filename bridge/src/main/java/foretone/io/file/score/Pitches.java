package foretone.io.file.score;

import foretone.music.Text;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Finds the key that sounds for a written note. An 8va line or an octave clef is already in the written pitch. */
final class Pitches {
    private static final String STEPS = "C D EF G A B";
    private static final int SNARE_DRUM = 38;
    private static final int ALL_STAVES = 0;

    private final Map<String, Integer> drumsById = new HashMap<>();
    private final Map<Integer, Double> semitonesByStaff = new HashMap<>();

    Pitches(Element listing) {
        for (Element instrument : listing.all("midi-instrument")) {
            double key = Element.decimal(instrument.child("midi-unpitched").text());
            // MusicXML counts MIDI keys from 1.
            if (key >= 1 && key <= 128) {
                drumsById.put(instrument.attribute("id"), (int) key - 1);
                drumsById.putIfAbsent("", (int) key - 1);
            }
        }
    }

    void onTranspose(Element transpose) {
        int staff = (int) Element.decimal(transpose.attribute("number"));
        if (staff == ALL_STAVES) {
            semitonesByStaff.clear();
        }
        semitonesByStaff.put(
                staff,
                transpose.number("chromatic", -127, 127, 0) + 12 * transpose.number("octave-change", -10, 10, 0));
    }

    /** A microtone goes to the nearest key, and a quarter tone towards its natural. It may be beyond MIDI's range. */
    int keyOf(Element note, int staff) {
        if (note.has("unpitched")) {
            return drumsById.getOrDefault(note.child("instrument").attribute("id"), SNARE_DRUM);
        }
        Element pitch = note.child("pitch");
        String step = pitch.child("step").text().toUpperCase(Locale.ROOT);
        if (step.length() != 1 || !STEPS.contains(step)) {
            throw new Element.Flaw(pitch, "<step> is '" + Text.printable(step, 20) + "', where A to G belongs");
        }
        if (!pitch.has("octave")) {
            throw new Element.Flaw(pitch, "a pitch has no <octave>");
        }
        double alter = pitch.number("alter", -12, 12, 0);
        double semitones = semitonesByStaff.getOrDefault(staff, semitonesByStaff.getOrDefault(ALL_STAVES, 0.0));
        return 12 * ((int) pitch.number("octave", -1, 10, 4) + 1)
                + STEPS.indexOf(step)
                + (int) Math.copySign(Math.ceil(Math.abs(alter) - 0.5), alter)
                + (int) Math.round(semitones);
    }
}
