package foretone.instrument.duet;

import foretone.instrument.Flag;
import foretone.instrument.FlagValues;
import foretone.instrument.InputKind;
import foretone.instrument.Instrument;
import foretone.instrument.Library;
import foretone.instrument.Method;
import foretone.instrument.Outlet;
import foretone.instrument.Reach;
import foretone.instrument.ReceiverHalf;
import foretone.instrument.SenderHalf;
import foretone.music.Input;
import foretone.music.Midi;
import foretone.music.Problem;
import foretone.music.Score;
import foretone.music.Stage;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;

/** A keyboard part from a score, played at the far end by a sequencer that the player steers. See docs/duet.md. */
public final class Duet implements Instrument {
    private static final Flag SCORE = new Flag("--score", "FILE", "Your score, as MIDI or MusicXML. Required.");
    private static final Flag PART = new Flag(
            "--part", "PARTS", "Which of its parts you play, as 'foretone score FILE' lists them. Default: all.");
    private static final Flag REHEARSAL = new Flag(
            "--rehearsal", "TAKE.mid", "A recorded take to learn from. Repeat it for more, oldest first.", true);
    private static final Flag SENSITIVITY =
            new Flag("--sensitivity", "0..1", "How your tempo is followed, from smoothly to quickly. Default: 0.5.");

    @Override
    public String name() {
        return "duet";
    }

    @Override
    public String summary() {
        return "Follows you through a score, and plays it at the far end as you play it.";
    }

    @Override
    public InputKind inputKind() {
        return InputKind.MIDI;
    }

    @Override
    public Reach reach() {
        return new Reach(150, 250);
    }

    @Override
    public List<Flag> flags() {
        return List.of(SCORE, PART, REHEARSAL, SENSITIVITY);
    }

    @Override
    public List<String> detailColumns() {
        return List.of(Sequencer.TICK);
    }

    @Override
    public SenderHalf newSender(Method method, FlagValues flags, Outlet outlet) {
        if (!flags.isSet(SCORE)) {
            throw Problem.badUse("A duet needs your part. Give it with --score FILE, as MIDI or MusicXML.");
        }
        double sensitivity = flags.number(SENSITIVITY, 0.5, 0, 1);
        String path = flags.text(SCORE, "");
        Score score = flags.library().score(path, flags.text(PART, ""));
        if (score.notes().isEmpty()) {
            throw Problem.failure(path + " has no notes to play. Choose another file or --part.");
        }
        Piece piece = Pieces.of(score);
        List<String> takes = flags.texts(REHEARSAL);
        Rehearsals rehearsals = new Rehearsals(
                score, piece, takes.stream().map(flags.library()::take).toList());
        List<Integer> strangers = rehearsals.study();
        if (!strangers.isEmpty()) {
            throw Problem.failure(takes.get(strangers.get(0)) + " does not sound like " + path
                    + ". Leave that --rehearsal out, or check --score and --part.");
        }
        return new DuetSender(score, piece, rehearsals, method, sensitivity, outlet);
    }

    @Override
    public ReceiverHalf newReceiver(Stage stage, LongUnaryOperator toLocalNanos) {
        return new DuetReceiver(stage, toLocalNanos);
    }

    /** The demo piece, rehearsed once. */
    @Override
    public FlagValues demoFlags() {
        return new FlagValues(Map.of(SCORE.name(), "demo", REHEARSAL.name(), "rehearsal"), new Library() {
            @Override
            public Score score(String path, String parts) {
                return DemoPiece.score();
            }

            @Override
            public List<Midi> take(String path) {
                return DemoPiece.perform(-1);
            }
        });
    }

    @Override
    public List<Input> generatedTake(long seed, double seconds) {
        return DemoPiece.take(seed, seconds);
    }
}
