package foretone.io.file;

import foretone.music.Problem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Reads the events of one track of a Standard MIDI File. */
final class SmfTrack {
    private static final int SYSEX = 0xF0;
    private static final int ESCAPE = 0xF7;
    private static final int META = 0xFF;
    private static final int TRACK_NAME = 0x03;
    private static final int END_OF_TRACK = 0x2F;
    private static final int TEMPO = 0x51;
    private static final int TIME_SIGNATURE = 0x58;

    private final Path path;
    private final byte[] bytes;
    private final int end;
    private final int index;
    private int position;
    private int eventStart;
    private String name = "";

    SmfTrack(Path path, byte[] bytes, int start, int end, int index) {
        this.path = path;
        this.bytes = bytes;
        this.position = start;
        this.end = end;
        this.index = index;
    }

    String name() {
        return name;
    }

    /** Returns the tick at which the track ends. */
    long readInto(SmfTimeline timeline, long startTick) {
        long tick = startTick;
        // The standard lets meta and system exclusive events cancel the running status, but sequencers do not.
        int running = 0;
        while (position < end) {
            eventStart = position;
            tick += nextQuantity();
            int first = nextByte();
            if (first == META) {
                int type = nextByte();
                if (type == END_OF_TRACK) {
                    break;
                }
                onMeta(type, nextBlock(), tick, timeline);
            } else if (first == SYSEX || first == ESCAPE) {
                nextBlock();
            } else if (first > SYSEX) {
                throw damaged(String.format(Locale.ROOT, "the system message %02X, which no file may hold", first));
            } else {
                running = first >= 0x80 ? first : running;
                if (running == 0) {
                    throw damaged("data with no status before it");
                }
                int data1 = first >= 0x80 ? nextData() : first;
                timeline.addMessage(tick, index, running, data1, running >= 0xC0 && running < 0xE0 ? 0 : nextData());
            }
        }
        return tick;
    }

    private void onMeta(int type, byte[] data, long tick, SmfTimeline timeline) {
        if (type == TRACK_NAME && name.isEmpty()) {
            name = FileBytes.decodeUnmarked(data).replaceAll("\\p{Cc}", " ").strip();
        } else if (type == TEMPO) {
            int micros = data.length < 3 ? 0 : (data[0] & 0xFF) << 16 | (data[1] & 0xFF) << 8 | (data[2] & 0xFF);
            if (micros == 0) {
                throw damaged("a tempo whose beat has no length");
            }
            timeline.addTempo(tick, micros);
        } else if (type == TIME_SIGNATURE && data.length >= 2 && data[0] != 0 && data[1] >= 0 && data[1] <= 8) {
            timeline.addTimeSignature(tick, data[0] & 0xFF, 1 << data[1]);
        }
    }

    private byte[] nextBlock() {
        int length = nextQuantity();
        if (length > end - position) {
            throw damaged("an event that runs past the end of the track");
        }
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    private int nextQuantity() {
        int value = 0;
        for (int count = 0; count < 4; count++) {
            int next = nextByte();
            value = value << 7 | (next & 0x7F);
            if (next < 0x80) {
                return value;
            }
        }
        throw damaged("a time or length of more than four bytes");
    }

    private int nextData() {
        int data = nextByte();
        if (data >= 0x80) {
            throw damaged("a message with the value " + data + ", where 127 is the most");
        }
        return data;
    }

    private int nextByte() {
        if (position >= end) {
            throw damaged("an event that runs past the end of the track");
        }
        return bytes[position++] & 0xFF;
    }

    private Problem damaged(String what) {
        return SmfReader.damaged(path, "at byte " + eventStart + ", track " + (index + 1) + " has " + what);
    }
}
