package foretone.instrument.tabla;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.Stage;
import foretone.music.Stroke;

/** Plays a bayan's slide as pitch bend. The wheel is back at centre for the next stroke, or when this one ends. */
final class Wheel {
    /** General MIDI's range for a wheel that nobody has set up. */
    private static final double RANGE_SEMITONES = 2;

    private static final double MIN_SEMITONES = 0.1;
    private static final int CENTRE = 8192;
    private static final long STEP_NANOS = 10 * Nanos.MILLISECOND;
    private static final long GLIDE_NANOS = 120 * Nanos.MILLISECOND;

    private final Stage stage;
    private int channel = 1;
    private int value = CENTRE;
    private double semitones;
    private long struckNanos = Nanos.LONG_AGO;
    private long nextNanos = Nanos.NEVER;

    Wheel(Stage stage) {
        this.stage = stage;
    }

    void onStroke(Note note, long dueNanos) {
        move(CENTRE, dueNanos);
        channel = note.channel();
        struckNanos = dueNanos;
        nextNanos = Nanos.NEVER;
        slideTo(note.details().get(Stroke.SLIDE) instanceof Double slide ? slide : 0);
    }

    /** Sets where the stroke that is sounding slides to. */
    void slideTo(double slideSemitones) {
        semitones = Math.abs(slideSemitones) < MIN_SEMITONES ? 0 : slideSemitones;
        if (semitones != 0) {
            nextNanos = Math.min(nextNanos, struckNanos + STEP_NANOS);
        }
    }

    long poll(long nowNanos) {
        long dueNanos = nowNanos + stage.leadNanos();
        if (nextNanos != Nanos.NEVER && dueNanos >= nextNanos) {
            boolean isOver = dueNanos - struckNanos >= Sound.LENGTH_NANOS;
            double bend = isOver
                    ? 0
                    : semitones / RANGE_SEMITONES * Math.min(1, (double) (dueNanos - struckNanos) / GLIDE_NANOS);
            move((int) Math.max(0, Math.min(2 * CENTRE - 1, Math.round(CENTRE * (1 + bend)))), dueNanos);
            nextNanos = isOver ? Nanos.NEVER : dueNanos + STEP_NANOS;
        }
        return nextNanos == Nanos.NEVER ? Nanos.NEVER : nextNanos - stage.leadNanos();
    }

    private void move(int to, long dueNanos) {
        if (to != value) {
            value = to;
            stage.perform(new Midi(dueNanos, Midi.BEND | (channel - 1), to & 0x7F, to >> 7), dueNanos);
        }
    }
}
