package foretone.mxj;

/** One player's note. */
public final class Note {
    public final String player;
    public final int channel;
    public final int pitch;
    public final int velocity;
    public final float durationMillis;

    public Note(String player, int channel, int pitch, int velocity, float durationMillis) {
        this.player = player;
        this.channel = channel;
        this.pitch = pitch;
        this.velocity = velocity;
        this.durationMillis = durationMillis;
    }

    /** Reads channel, pitch, velocity and duration, starting at that argument. */
    public static Note in(Message message, int first) {
        return new Note(
                message.text(0),
                message.whole(first),
                message.whole(first + 1),
                message.whole(first + 2),
                message.number(first + 3));
    }

    boolean isOn(String otherPlayer, int otherChannel, int otherPitch) {
        return pitch == otherPitch && channel == otherChannel && player.equals(otherPlayer);
    }

    boolean sharesKeyWith(Note other) {
        return isOn(other.player, other.channel, other.pitch);
    }
}
