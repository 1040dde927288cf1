package foretone.instrument.duet;

/** Says how each coming note will be struck. The pace is the seconds taken for each written second. */
interface Touch {
    void onStrike(int note, int velocity);

    void onRelease(int note, double heldSeconds, double pace);

    double velocity(int note);

    double lengthSeconds(int note, double pace);

    /** How long after its chord's time a note comes. */
    default double spreadSeconds(int note) {
        return 0;
    }

    /** Whether the player is known to leave it out. */
    default boolean isOmitted(int note) {
        return false;
    }

    /** The share of takes that lifted the sustain pedal at a chord, or NaN. */
    default double liftShare(int chord) {
        return 0;
    }
}
