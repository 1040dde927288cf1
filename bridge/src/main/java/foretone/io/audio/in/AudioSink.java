package foretone.io.audio.in;

/** Takes the sound of an input, on a thread that does nothing else. */
public interface AudioSink {
    /** What follows does not continue what came before. Also called before the first block. */
    void onStart(double rateHz);

    /**
     * Mono, with full scale at 1.
     *
     * @param zeroNanos when the first frame since {@link #onStart} was played, by the latest estimate, on the clock of
     *     System.nanoTime
     */
    void onBlock(float[] samples, long zeroNanos);
}
