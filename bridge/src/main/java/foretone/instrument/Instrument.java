package foretone.instrument;

import foretone.music.Input;
import foretone.music.Stage;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** One way of hiding delay. Everything here and in both halves is called on one thread and must not block. */
public interface Instrument {
    /** The word after {@code --play} and {@code simulate}, which is also announced to the room. */
    String name();

    /** One sentence for the help text. */
    String summary();

    InputKind inputKind();

    Reach reach();

    /** The flags of {@code join} and {@code simulate} that {@link #newSender} reads. */
    List<Flag> flags();

    /** Keys of {@link Note#details()}, which become columns in a file of heard notes. */
    List<String> detailColumns();

    /**
     * Makes the player's half.
     *
     * @throws Problem if a flag's value cannot be used
     */
    SenderHalf newSender(Method method, FlagValues flags, Outlet outlet);

    /**
     * Makes the half that sounds one player, who may be this bridge's own.
     *
     * @param toLocalNanos turns a time on the player's clock into one on the listener's
     */
    ReceiverHalf newReceiver(Stage stage, LongUnaryOperator toLocalNanos);

    /** Flags that need no file of the user's, for the demo and the warm-up. */
    default FlagValues demoFlags() {
        return FlagValues.NONE;
    }

    /** A generated performance that suits {@link #demoFlags()}, in time order from zero. */
    List<Input> generatedTake(long seed, double seconds);
}
