package foretone.io.midi;

import com.sun.jna.Pointer;
import foretone.io.audio.in.AudioFeed;

/** Copies each period of a JACK audio input to a feed. */
final class JackAudioReader implements JackClient.Worker {
    private final AudioFeed feed;
    private final int rateHz;

    JackAudioReader(AudioFeed feed, int rateHz) {
        this.feed = feed;
        this.rateHz = rateHz;
        feed.onBreak();
    }

    @Override
    public String type() {
        return LibJack.AUDIO_TYPE;
    }

    @Override
    public void onCycle(Pointer buffer, Cycle cycle) {
        // After a dropout, JACK's estimate of the time can run ahead.
        feed.offer(buffer.getFloatArray(0, cycle.frames()), rateHz, Math.min(System.nanoTime(), cycle.startNanos()));
    }
}
