package foretone.io.file;

import foretone.music.Problem;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Walks the chunks of a Standard MIDI File. The JDK's reader refuses many that sequencers really save. */
final class SmfReader {
    private static final int CHUNK_HEAD_BYTES = 8;
    private static final int HEADER_BYTES = 6;

    private final Path path;
    private final byte[] bytes;
    private final ByteBuffer numbers;
    private final List<String> warnings = new ArrayList<>();
    private int position;
    private int end;

    SmfReader(Path path, byte[] bytes) {
        this.path = path;
        this.bytes = bytes;
        numbers = ByteBuffer.wrap(bytes);
        end = bytes.length;
    }

    static Problem damaged(Path path, String cause) {
        return Problem.failure(path + " is damaged: " + cause + "; export it again as a Standard MIDI File");
    }

    MidiFile read() {
        if (tagAt(0).equals("RIFF") && tagAt(8).equals("RMID")) {
            unwrapRiff();
        }
        if (!tagAt(position).equals("MThd")) {
            throw Problem.failure(path + (bytes.length == 0 ? " is empty" : " is not a MIDI file")
                    + "; export the take as a Standard MIDI File (.mid)");
        }
        int header = position + CHUNK_HEAD_BYTES;
        if (skipChunk("its header") < HEADER_BYTES) {
            throw damaged(path, "its header is too short");
        }
        int type = numbers.getChar(header);
        int trackCount = numbers.getChar(header + 2);
        if (type > 2) {
            throw damaged(path, "its type is " + type + ", where only 0, 1 and 2 exist");
        }
        SmfTimeline timeline = new SmfTimeline(path, numbers.getShort(header + 4));
        List<String> names = readTracks(trackCount, type == 2, timeline);
        if (type == 0 && names.size() > 1) {
            warnings.add(path + " is of type 0 but has " + names.size() + " tracks; they are played together");
        }
        if (position < end) {
            warnings.add(path + ": what follows the last track, from byte " + position + ", is ignored");
        }
        return timeline.toFile(names, warnings);
    }

    private List<String> readTracks(int promised, boolean isOneAfterAnother, SmfTimeline timeline) {
        List<String> names = new ArrayList<>();
        long startTick = 0;
        int otherChunks = 0;
        while (names.size() < promised ? position < end : tagAt(position).equals("MTrk")) {
            boolean isTrack = tagAt(position).equals("MTrk");
            int start = position + CHUNK_HEAD_BYTES;
            skipChunk(isTrack ? "track " + (names.size() + 1) : "the chunk at byte " + position);
            if (!isTrack) {
                otherChunks++;
                continue;
            }
            if (isOneAfterAnother) {
                timeline.startPiece(startTick);
            }
            SmfTrack track = new SmfTrack(path, bytes, start, position, names.size());
            long endTick = track.readInto(timeline, startTick);
            startTick = isOneAfterAnother ? endTick : 0;
            names.add(track.name());
        }
        // Some programs count their own chunks as tracks.
        if (names.size() < promised && (names.isEmpty() || names.size() + otherChunks != promised)) {
            throw damaged(path, "it ends after " + names.size() + " of its " + promised + " tracks");
        }
        return names;
    }

    /** Returns the length of the chunk's content. */
    private int skipChunk(String what) {
        long length = end - position < CHUNK_HEAD_BYTES ? 0 : Integer.toUnsignedLong(numbers.getInt(position + 4));
        long missing = position + CHUNK_HEAD_BYTES + length - end;
        if (missing > 0) {
            throw damaged(path, what + " is cut short by " + missing + (missing == 1 ? " byte" : " bytes"));
        }
        position += CHUNK_HEAD_BYTES + (int) length;
        return (int) length;
    }

    private void unwrapRiff() {
        long at = 12;
        while (at + CHUNK_HEAD_BYTES <= end) {
            long length = Integer.toUnsignedLong(Integer.reverseBytes(numbers.getInt((int) at + 4)));
            if (tagAt((int) at).equals("data")) {
                position = (int) at + CHUNK_HEAD_BYTES;
                end = (int) Math.min(end, position + length);
                return;
            }
            at += CHUNK_HEAD_BYTES + length + length % 2;
        }
        throw damaged(path, "its RIFF wrapper holds no MIDI data");
    }

    private String tagAt(int at) {
        return at + 4 <= end ? new String(bytes, at, 4, StandardCharsets.ISO_8859_1) : "";
    }
}
