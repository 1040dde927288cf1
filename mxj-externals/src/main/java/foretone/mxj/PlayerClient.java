package foretone.mxj;

import com.cycling74.max.Atom;
import java.util.stream.Collectors;

/** An object that reports what players do, for everyone or for one of them. */
@SuppressWarnings("this-escape")
public abstract class PlayerClient extends Client {
    private static final String EVERYONE = "*";

    private volatile String wantedName = EVERYONE;
    private volatile boolean wantsOwn = true;
    private String ownName = "";

    protected PlayerClient(String... outletHints) {
        super("player NAME, own 0/1, port NUMBER", outletHints);
        declareAttribute("player", "getPlayer", "setPlayer");
        declareAttribute("own", "getOwn", "setOwn");
    }

    /** A message whose first argument names a wanted player. */
    protected abstract void onPlayer(String name, Message message, double arrivedMillis);

    /** Other players are wanted from now on. */
    protected void onChoice() {}

    public Atom[] getPlayer() {
        return Atoms.of(wantedName);
    }

    /** Joins the words, since Max splits a name such as {@code Ana 2} into two atoms. */
    public void setPlayer(Atom[] words) {
        String name = Atoms.values(words).stream().map(String::valueOf).collect(Collectors.joining(" "));
        choose(name.isEmpty() ? EVERYONE : name, wantsOwn);
    }

    public Atom[] getOwn() {
        return Atoms.of(wantsOwn ? 1 : 0);
    }

    public void setOwn(Atom[] values) {
        choose(wantedName, Atoms.isOn(values));
    }

    @Override
    protected final void onMessage(Message message, double arrivedMillis) {
        if (message.is("hello", "s")) {
            ownName = message.text(0);
        } else if (message.types().startsWith("s") && isWanted(message.text(0))) {
            onPlayer(message.text(0), message, arrivedMillis);
        }
    }

    private boolean isWanted(String name) {
        return wantedName.equals(EVERYONE) ? wantsOwn || !name.equals(ownName) : wantedName.equals(name);
    }

    private void choose(String name, boolean withOwn) {
        if (!name.equals(wantedName) || withOwn != wantsOwn) {
            wantedName = name;
            wantsOwn = withOwn;
            onScheduler(this::onChoice);
        }
    }
}
