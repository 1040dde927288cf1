package foretone.io.file;

import foretone.music.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Recordings to learn a kit from: FOLDER/BOL/*.wav, one stroke a file. */
public final class TakesFolder {
    private static final int MAX_SECONDS = 30;

    /** Mono, with full scale at 1. */
    public static final class Sound {
        private double rateHz;
        private float[] samples = new float[0];

        public double rateHz() {
            return rateHz;
        }

        public float[] samples() {
            return samples;
        }
    }

    private TakesFolder() {}

    /** The sound files in each folder that has any, in the order of their names. Hidden ones are left out. */
    public static SortedMap<Path, List<Path>> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw Problem.failure("there is no folder " + folder + "; give one that holds a folder for each bol");
        }
        SortedMap<Path, List<Path>> files = new TreeMap<>();
        for (Path bol : visible(folder)) {
            if (Files.isDirectory(bol)) {
                files.put(bol, visible(bol).stream().filter(AudioFile::isAudio).toList());
            }
        }
        return files;
    }

    public static Sound read(Path file) {
        Sound sound = new Sound();
        AudioFile.read(file, rateHz -> {
            sound.rateHz = rateHz;
            return block -> {
                int length = sound.samples.length;
                if (length > MAX_SECONDS * rateHz) {
                    throw Problem.failure(file + " is longer than " + MAX_SECONDS + " s; cut it to a single stroke");
                }
                sound.samples = Arrays.copyOf(sound.samples, length + block.length);
                System.arraycopy(block, 0, sound.samples, length, block.length);
            };
        });
        return sound;
    }

    private static List<Path> visible(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Problem.failure("cannot read " + folder + ": " + FileBytes.reason(e) + "; check its permissions");
        }
    }
}
