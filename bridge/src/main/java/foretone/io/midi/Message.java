package foretone.io.midi;

/** A short MIDI message packed into an int, so that queues need no objects. */
final class Message {
    static final int NOTE_OFF = 0x80;
    static final int NOTE_ON = 0x90;
    static final int CONTROL = 0xB0;
    static final int SYSTEM = 0xF0;

    private static final int STOP = 0xFC;
    private static final int ALL_SOUND_OFF = 120;
    private static final int RESET_CONTROLLERS = 121;
    private static final int ALL_NOTES_OFF = 123;

    private Message() {}

    static int of(int status, int data1, int data2) {
        int length = length(status);
        return status << 16 | (length > 1 ? data1 << 8 : 0) | (length > 2 ? data2 : 0);
    }

    static boolean isValid(int status, int data1, int data2) {
        int length = length(status);
        return length > 0 && (length < 2 || data1 >>> 7 == 0) && (length < 3 || data2 >>> 7 == 0);
    }

    /** In bytes; 0 for system exclusive and for what is no status. */
    static int length(int status) {
        if (status >= NOTE_OFF && status < SYSTEM) {
            return status >= 0xC0 && status < 0xE0 ? 2 : 3;
        }
        return switch (status) {
            case 0xF2 -> 3;
            case 0xF1, 0xF3 -> 2;
            case 0xF6, 0xF8, 0xFA, 0xFB, 0xFC, 0xFE, 0xFF -> 1;
            default -> 0;
        };
    }

    static int status(int message) {
        return message >> 16;
    }

    static int kind(int message) {
        return status(message) & 0xF0;
    }

    static int data1(int message) {
        return (message >> 8) & 0x7F;
    }

    static int data2(int message) {
        return message & 0x7F;
    }

    /** Fills the start of {@code bytes} and returns the length. */
    static int unpack(int message, byte[] bytes) {
        bytes[0] = (byte) status(message);
        bytes[1] = (byte) data1(message);
        bytes[2] = (byte) data2(message);
        return length(status(message));
    }

    /** Sustain, sostenuto, soft and hold 2. */
    static boolean isPedal(int message) {
        int controller = data1(message);
        return kind(message) == CONTROL
                && (controller == 64 || controller == 66 || controller == 67 || controller == 69);
    }

    static boolean isRelease(int message) {
        int controller = data1(message);
        return switch (kind(message)) {
            case NOTE_OFF -> true;
            case NOTE_ON -> data2(message) == 0;
            case CONTROL ->
                isPedal(message)
                        ? data2(message) < 64
                        : controller == ALL_SOUND_OFF || controller == RESET_CONTROLLERS || controller == ALL_NOTES_OFF;
            default -> status(message) == STOP;
        };
    }
}
