package foretone.instrument.thru;

import foretone.music.Midi;

/** How the kinds of MIDI message are carried, by the MIDI 1.0 table of control changes. */
final class Controls {
    static final int RESET_CONTROLLERS = 121;

    private static final int ALL_SOUND_OFF = 120;
    private static final int ALL_NOTES_OFF = 123;

    private Controls() {}

    static boolean endsAllNotes(Midi midi) {
        return midi.kind() == Midi.CONTROL && (midi.data1() == ALL_SOUND_OFF || midi.data1() >= ALL_NOTES_OFF);
    }

    /** Streams from wheels and knobs are not repeated: the next value or a summary mends a loss. */
    static boolean isContinuous(Midi midi) {
        boolean isBank = midi.kind() == Midi.CONTROL && (midi.data1() == 0 || midi.data1() == 32);
        return !midi.isNote() && midi.kind() != Midi.PROGRAM && !midi.isPedal() && !isBank && !midi.isParameter();
    }
}
