package foretone.instrument.tabla.listen;

import foretone.music.KitSounds;
import java.util.function.Consumer;

/** Cuts single strokes out of a live stream, each ending when it has rung out or the next begins. For one thread. */
public final class TakeCollector {
    private static final int STEP = Kit.RATE_HZ / Tape.RATE_HZ;
    private static final int MARGIN = Tape.samplesIn(10);
    private static final int LONGEST = KitSounds.MAX_FRAMES / STEP;

    /** A bounce or a rattle this soon after a stroke is part of it. */
    private static final int SHORTEST = Tape.samplesIn(150);

    /** A rustle this far below the loudest stroke so far is not a take. */
    private static final double FAINT_SHARE = 1e-4;

    private static final double FAINTEST_POWER = 1e-6;

    private final Resampler toKit;
    private final Resampler toTape = new Resampler(Kit.RATE_HZ, Tape.RATE_HZ, this::onSample);
    private final Tape tape = new Tape();
    private final Onsets onsets = new RiseOnsets();
    private final float[] recent = new float[2 * KitSounds.MAX_FRAMES];
    private final Consumer<float[]> takes;
    private long frames;
    private long onset = Onsets.NONE;
    private double loudest;

    /** Takes are handed over as from {@link Kit#trim}. */
    public TakeCollector(double rateHz, Consumer<float[]> takes) {
        this.takes = takes;
        toKit = new Resampler(rateHz, Kit.RATE_HZ, sample -> {
            recent[(int) (frames++ % recent.length)] = (float) sample;
            toTape.accept((float) sample);
        });
    }

    public void accept(float[] samples) {
        for (float sample : samples) {
            toKit.accept(sample);
        }
    }

    private void onSample(double sample) {
        tape.add(sample);
        long found = onsets.onSample(tape);
        if (found != Onsets.NONE && (onset == Onsets.NONE || found - onset >= SHORTEST)) {
            end(found - MARGIN);
            onset = found;
        } else if (tape.end() == onset + Attack.AFTER_ONSET) {
            double power = Attack.at(tape, onset).power();
            loudest = Math.max(loudest, power);
            if (Steady.isAt(tape, onset) || power < Math.max(FAINTEST_POWER, FAINT_SHARE * loudest)) {
                onset = Onsets.NONE;
            }
        } else if (tape.end() == onset + LONGEST) {
            end(tape.end());
        }
    }

    private void end(long at) {
        if (onset != Onsets.NONE) {
            long from = Math.max(0, onset - MARGIN) * STEP;
            float[] take = new float[(int) (at * STEP - from)];
            for (int i = 0; i < take.length; i++) {
                take[i] = recent[(int) ((from + i) % recent.length)];
            }
            onset = Onsets.NONE;
            Kit.trim(take, Kit.RATE_HZ).ifPresent(takes);
        }
    }
}
