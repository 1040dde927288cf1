package foretone.instrument.duet.follow;

import foretone.instrument.Method;
import foretone.music.Nanos;
import foretone.music.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Plays passages of a generated score to a follower, and keeps the truth beside each answer. */
final class Pianist {
    /** @param noteIndex the written note that was meant, or -1 */
    record Answer(int noteIndex, Match match) {
        boolean isRight() {
            return match.noteIndex() == noteIndex;
        }
    }

    private record Stroke(double seconds, int pitch, int noteIndex) {}

    final Follower follower;
    double slipShare;
    double rollSeconds;
    double leftHandLagSeconds;
    double pace = 1;
    double rubato = 0.03;

    private final Score score;
    private final Random random;
    private double nowSeconds = 5_000;

    Pianist(Score score, Method method, long seed) {
        this.score = score;
        follower = Follower.of(score, method);
        random = new Random(seed);
    }

    static double shareRight(List<Answer> answers) {
        List<Answer> written =
                answers.stream().filter(answer -> answer.noteIndex() >= 0).toList();
        return (double) written.stream().filter(Answer::isRight).count() / written.size();
    }

    void rest(double seconds) {
        nowSeconds += seconds;
    }

    Match strike(int pitch, double thenSeconds) {
        Match match = follower.onNote(Nanos.ofSeconds(nowSeconds), pitch);
        rest(thenSeconds);
        return match;
    }

    List<Match> improvise(int notes) {
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < notes; i++) {
            matches.add(strike(40 + random.nextInt(48), 0.1 + 0.3 * random.nextDouble()));
        }
        return matches;
    }

    List<Answer> play(int fromChord, int toChord) {
        List<Stroke> strokes = new ArrayList<>();
        int note = 0;
        for (int chord = fromChord; chord < toChord; chord++) {
            long tick = chord * Pieces.STEP_TICKS;
            int voice = 0;
            for (; note < score.notes().size() && score.notes().get(note).tick() <= tick; note++) {
                if (score.notes().get(note).tick() == tick) {
                    add(note, nowSeconds + rollSeconds * voice++ + 0.015 * random.nextDouble(), strokes);
                }
            }
            rest(Pieces.STEP_SECONDS * pace * Math.exp(rubato * random.nextGaussian()));
        }
        strokes.sort(Comparator.comparingDouble(Stroke::seconds));
        return strokes.stream()
                .map(key -> new Answer(key.noteIndex(), follower.onNote(Nanos.ofSeconds(key.seconds()), key.pitch())))
                .toList();
    }

    /** A slip is a missing, a wrong or an added note, each as likely. */
    private void add(int note, double dueSeconds, List<Stroke> strokes) {
        int pitch = score.notes().get(note).pitch();
        double seconds = dueSeconds + (pitch < 64 ? leftHandLagSeconds : 0);
        double luck = 3 * random.nextDouble();
        if (luck >= 2 * slipShare) {
            strokes.add(new Stroke(seconds, pitch, note));
        }
        if (luck >= slipShare && luck < 3 * slipShare) {
            strokes.add(new Stroke(seconds + 0.005, pitch + 1, -1));
        }
    }
}
