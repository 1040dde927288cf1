package foretone.io.file.score;

import foretone.io.file.score.Notated.Touch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads one part's measures in written order, keeping the position that notes, backups and forwards move. */
final class PartReader {
    private static final int MAX_STAFF = 32;
    private static final double MAX_DURATION = 1e12;
    private static final double MAX_BAR_TICKS = 10_000.0 * XmlSheet.TICKS_PER_QUARTER;
    private static final long GRACE_TICKS = XmlSheet.TICKS_PER_QUARTER / 8;

    final String name;
    final List<List<Notated>> notesByMeasure = new ArrayList<>();
    final Loudness loudness = new Loudness();

    private final Pitches pitches;
    private double ticksPerDivision = XmlSheet.TICKS_PER_QUARTER;
    private long metreTicks;
    private int measureIndex;
    private boolean cuesAreOrnaments;
    private double positionTicks;
    private double chordTicks;
    private Touch chordTouch = Touch.PLAIN;

    PartReader(Element listing, int number) {
        String printed = listing.child("part-name").text();
        String instrument =
                listing.child("score-instrument").child("instrument-name").text();
        name = printed.isEmpty() ? (instrument.isEmpty() ? "part " + number : instrument) : printed;
        pitches = new Pitches(listing);
    }

    void read(Element content, int index, Measure measure) {
        List<Notated> notes = new ArrayList<>();
        measureIndex = index;
        positionTicks = 0;
        chordTicks = 0;
        // Cue notes are someone else's to play. Hidden ones cue nobody: they spell out a trill, whose ending may show.
        cuesAreOrnaments = content.all("note").stream()
                .anyMatch(note ->
                        note.has("cue") && note.attribute("print-object").equals("no"));
        double filledTicks = 0;
        for (Element element : content.children()) {
            switch (element.name()) {
                case "attributes" -> onAttributes(element);
                case "note" -> onNote(element, measure, notes);
                case "backup" -> positionTicks = Math.max(0, positionTicks - ticks(element));
                case "forward" -> positionTicks += ticks(element);
                case "direction" -> onDirection(element, measure);
                case "sound" -> onSound(element, measure, Math.round(positionTicks), 1);
                case "barline" -> measure.signs.onBarline(element, filledTicks == 0);
                default -> {}
            }
            filledTicks = Math.max(filledTicks, positionTicks);
            if (filledTicks > MAX_BAR_TICKS) {
                throw new Element.Flaw(element, "a bar lasts more than 10,000 quarter notes");
            }
        }
        measure.fit(Math.round(filledTicks), metreTicks);
        notes.sort(Comparator.comparingLong(Notated::offsetTicks));
        notesByMeasure.add(List.copyOf(notes));
    }

    private void onAttributes(Element attributes) {
        if (attributes.has("divisions")) {
            ticksPerDivision = XmlSheet.TICKS_PER_QUARTER / attributes.number("divisions", 1, MAX_DURATION, 1);
        }
        if (attributes.has("time")) {
            metreTicks = Math.round(NoteValues.barQuarters(attributes.child("time")) * XmlSheet.TICKS_PER_QUARTER);
        }
        attributes.all("transpose").forEach(pitches::onTranspose);
    }

    private void onNote(Element note, Measure measure, List<Notated> notes) {
        boolean isGrace = note.has("grace");
        double lengthTicks = isGrace ? 0 : Math.min(ticks(note), MAX_BAR_TICKS + 1);
        if (!note.has("chord")) {
            chordTicks = positionTicks;
            positionTicks += lengthTicks;
            chordTouch = Touch.PLAIN;
        }
        long offset = Math.round(chordTicks);
        int staff = staffOf(note);
        List<Element> notations = note.within("notations");
        chordTouch = chordTouch.with(notations);
        for (Element notation : notations) {
            if (notation.name().equals("fermata")) {
                measure.fermataOffsets.add(offset);
            } else if (notation.name().equals("dynamics")) {
                loudness.add(measureIndex, offset, staff, notation);
            }
        }
        if (note.has("rest") || (note.has("cue") && !cuesAreOrnaments)) {
            return;
        }
        if (!note.has("pitch") && !note.has("unpitched")) {
            throw new Element.Flaw(note, "a note has neither a pitch nor a rest");
        }
        int pitch = pitches.keyOf(note, staff);
        if (pitch >= 0 && pitch <= 127) {
            notes.add(new Notated(
                    offset,
                    isGrace ? GRACE_TICKS : Math.round(chordTicks + lengthTicks) - offset,
                    pitch,
                    staff,
                    note.child("voice").text(),
                    note.has("unpitched"),
                    isGrace,
                    !isGrace && hasTie(note, notations, "start"),
                    !isGrace && hasTie(note, notations, "stop"),
                    chordTouch,
                    Loudness.velocityOf(note)));
        }
    }

    private void onDirection(Element direction, Measure measure) {
        // An offset moves only the print, unless it says that it moves the sound.
        boolean isMoved = direction.child("offset").attribute("sound").equals("yes");
        double shiftTicks = isMoved ? direction.number("offset", -MAX_DURATION, MAX_DURATION, 0) * ticksPerDivision : 0;
        long offset = Math.round(Math.max(0, Math.min(MAX_BAR_TICKS, positionTicks + shiftTicks)));
        int staff = staffOf(direction);
        for (Element mark : direction.within("direction-type")) {
            measure.signs.onSymbol(mark);
            loudness.add(measureIndex, offset, staff, mark);
            double tempo = mark.name().equals("metronome") ? NoteValues.quartersPerMinute(mark) : Double.NaN;
            if (isTempo(tempo)) {
                measure.tempoByOffset.putIfAbsent(offset, tempo);
            }
        }
        if (direction.has("sound")) {
            onSound(direction.child("sound"), measure, offset, staff);
        }
    }

    private void onSound(Element sound, Measure measure, long offset, int staff) {
        measure.signs.onSound(sound);
        loudness.add(measureIndex, offset, staff, sound);
        double tempo = Element.decimal(sound.attribute("tempo"));
        if (isTempo(tempo)) {
            measure.tempoByOffset.put(offset, tempo);
        }
    }

    private double ticks(Element element) {
        if (element.has("duration")) {
            return element.number("duration", 0, MAX_DURATION, 0) * ticksPerDivision;
        }
        throw new Element.Flaw(element, "a <" + element.name() + "> has no <duration>");
    }

    private static boolean isTempo(double quartersPerMinute) {
        return quartersPerMinute >= 1 && quartersPerMinute <= 2000;
    }

    private static int staffOf(Element element) {
        return (int) element.number("staff", 1, MAX_STAFF, 1);
    }

    /** {@code <tie>} is the sound and {@code <tied>} the print; some programs write only one. */
    private static boolean hasTie(Element note, List<Element> notations, String type) {
        return (note.has("tie") ? note.children() : notations)
                .stream()
                        .anyMatch(mark ->
                                (mark.name().equals("tie") || mark.name().equals("tied"))
                                        && mark.attribute("type").equals(type));
    }
}
