package foretone.music;

import org.jspecify.annotations.Nullable;

/** One MIDI channel message, and when it was played or sounded. */
public record Midi(long timeNanos, int status, int data1, int data2) implements Input {
    public static final int NOTE_OFF = 0x80;
    public static final int NOTE_ON = 0x90;
    public static final int KEY_PRESSURE = 0xA0;
    public static final int CONTROL = 0xB0;
    public static final int PROGRAM = 0xC0;
    public static final int PRESSURE = 0xD0;
    public static final int BEND = 0xE0;

    /** What MIDI sends for a release whose speed is not known. */
    public static final int PLAIN_RELEASE = 64;

    private static final int SUSTAIN = 64;
    private static final int SOSTENUTO = 66;
    private static final int SOFT = 67;
    private static final int SECOND_HOLD = 69;
    private static final int BEND_CENTRE = 64;

    /** A note-on with velocity 0 becomes the note-off that it means. */
    public Midi {
        if (status < NOTE_OFF || status >= 0xF0 || ((data1 | data2) & ~0x7F) != 0) {
            throw new IllegalArgumentException("not a MIDI channel message");
        }
        if ((status & 0xF0) == NOTE_ON && data2 == 0) {
            status = NOTE_OFF | (status & 0x0F);
            data2 = PLAIN_RELEASE;
        }
    }

    public static Midi noteOn(long timeNanos, Note note) {
        return new Midi(timeNanos, NOTE_ON | (note.channel() - 1), note.pitch(), note.velocity());
    }

    public static Midi noteOff(long timeNanos, int channel, int pitch) {
        return new Midi(timeNanos, NOTE_OFF | (channel - 1), pitch, PLAIN_RELEASE);
    }

    /** The status without its channel. */
    public int kind() {
        return status & 0xF0;
    }

    /** 1 to 16. */
    public int channel() {
        return (status & 0x0F) + 1;
    }

    public boolean isNote() {
        return kind() == NOTE_ON || kind() == NOTE_OFF;
    }

    public boolean isPedal() {
        return kind() == CONTROL && (data1 == SUSTAIN || data1 == SOSTENUTO || data1 == SOFT || data1 == SECOND_HOLD);
    }

    /** Such a message silences or reconfigures a synthesizer for everyone who shares it. */
    public boolean isChannelMode() {
        return kind() == CONTROL && data1 >= 120;
    }

    /** Parameter numbers and data entry mean something only in sequence. */
    public boolean isParameter() {
        return kind() == CONTROL && (data1 == 6 || data1 == 38 || (data1 >= 96 && data1 <= 101));
    }

    /** Whether it sets a value that stays, and that can be set again without harm. */
    public boolean isLasting() {
        return !isNote() && kind() != KEY_PRESSURE && !isChannelMode() && !isParameter();
    }

    public int dataBytes() {
        return kind() == PROGRAM || kind() == PRESSURE ? 1 : 2;
    }

    /** Names the key or control that the message sets: a later message with the same slot replaces its value. */
    public int slot() {
        return switch (kind()) {
            case NOTE_ON, NOTE_OFF -> ((NOTE_OFF | (status & 0x0F)) << 7) | data1;
            case CONTROL, KEY_PRESSURE -> (status << 7) | data1;
            default -> status << 7;
        };
    }

    /** The message that lets go of what this one holds: a key, a pedal, the wheel or pressure. Null if nothing. */
    public @Nullable Midi letGo(long atNanos) {
        return switch (kind()) {
            case NOTE_ON -> noteOff(atNanos, channel(), data1);
            case BEND -> data1 == 0 && data2 == BEND_CENTRE ? null : new Midi(atNanos, status, 0, BEND_CENTRE);
            case PRESSURE -> data1 == 0 ? null : new Midi(atNanos, status, 0, 0);
            default -> isPedal() && data2 > 0 ? new Midi(atNanos, status, data1, 0) : null;
        };
    }

    public boolean hasSameBytes(Midi other) {
        return status == other.status && data1 == other.data1 && data2 == other.data2;
    }

    public Midi at(long atNanos) {
        return new Midi(atNanos, status, data1, data2);
    }

    public Midi onChannel(int channel) {
        return new Midi(timeNanos, kind() | (channel - 1), data1, data2);
    }

    @Override
    public Midi shiftedBy(long nanos) {
        return at(timeNanos + nanos);
    }
}
