package foretone.testing;

import foretone.engine.Instruments;
import foretone.engine.Part;
import foretone.instrument.FlagValues;
import foretone.instrument.Library;
import foretone.instrument.Method;
import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A generated score of one note a beat, at 120 beats a minute and four to the bar, and ways to play it. */
public record Etude(List<Integer> pitches, List<Long> fermataTicks) {
    public static final int QUARTER = 480;

    /** No pitch comes again within four beats. All lie in the two octaves from the lowest. */
    public static Etude of(long seed, int beats, int lowest) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Integer> pitches = new ArrayList<>();
        while (pitches.size() < beats) {
            int pitch = lowest + random.nextInt(24);
            if (!pitches.subList(Math.max(0, pitches.size() - 4), pitches.size())
                    .contains(pitch)) {
                pitches.add(pitch);
            }
        }
        return new Etude(pitches, List.of());
    }

    public Score score() {
        List<Score.Written> notes = IntStream.range(0, pitches.size())
                .mapToObj(beat -> new Score.Written((long) beat * QUARTER, QUARTER, pitches.get(beat), 64, false))
                .toList();
        List<Score.Bar> bars = IntStream.range(0, (pitches.size() + 3) / 4)
                .mapToObj(bar -> new Score.Bar(4L * bar * QUARTER, bar + 1))
                .toList();
        return new Score("Etude", QUARTER, notes, List.of(new Score.Tempo(0, 120)), bars, fermataTicks);
    }

    /** Plays some beats, each lasting as many seconds as the function says, with its key down for 60% of that. */
    public List<Midi> play(int from, int before, double startSeconds, IntToDoubleFunction beatSeconds) {
        List<Midi> take = new ArrayList<>();
        double seconds = startSeconds;
        for (int beat = from; beat < before; beat++) {
            double length = beatSeconds.applyAsDouble(beat);
            take.add(new Midi(Nanos.ofSeconds(seconds), Midi.NOTE_ON, pitches.get(beat), 64));
            take.add(Midi.noteOff(Nanos.ofSeconds(seconds + 0.6 * length), 1, pitches.get(beat)));
            seconds += length;
        }
        return take;
    }

    public List<Midi> play(IntToDoubleFunction beatSeconds) {
        return play(0, pitches.size(), 0, beatSeconds);
    }

    public Part part() {
        return part(Method.BEST, List.of(), Map.of());
    }

    public Part part(Method method, List<List<Midi>> rehearsals, Map<String, String> more) {
        Map<String, String> flags = new HashMap<>(more);
        flags.put("--score", "etude");
        if (!rehearsals.isEmpty()) {
            flags.put(
                    "--rehearsal",
                    IntStream.range(0, rehearsals.size())
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(FlagValues.SEPARATOR)));
        }
        return new Part(Instruments.named("duet").orElseThrow(), method, new FlagValues(flags, new Library() {
            @Override
            public Score score(String path, String parts) {
                return Etude.this.score();
            }

            @Override
            public List<Midi> take(String path) {
                return rehearsals.get(Integer.parseInt(path));
            }
        }));
    }

    public static List<Midi> merge(List<Midi> one, List<Midi> other) {
        List<Midi> all = new ArrayList<>(one);
        all.addAll(other);
        all.sort(Comparator.comparingLong(Midi::timeNanos));
        return all;
    }
}
