package foretone.mxj;

import com.cycling74.max.Atom;
import com.cycling74.max.MaxClock;
import com.cycling74.max.MaxObject;
import com.cycling74.max.MaxSystem;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A Max object that talks to a bridge. Its {@code on...} methods are all called on Max's scheduler. */
// Max builds an object by calls from its constructor, which javac 21 takes for a leak of "this".
@SuppressWarnings("this-escape")
public abstract class Client extends MaxObject {
    private static final int DEFAULT_PORT = 7400;
    private static final int MAX_PORT = 65_535;

    private final Object lock = new Object();
    private final Consumer<Message> listener = this::receive;

    // No field has an attribute's name: mxj would give the attribute that field's type.
    private volatile int bridgePort = DEFAULT_PORT;
    private volatile @Nullable Inbox inbox;
    private volatile @Nullable Connection connection;
    private boolean isDeleted;

    protected Client(String inletHint, String... outletHints) {
        declareIO(1, outletHints.length);
        createInfoOutlet(false);
        setInletAssist(new String[] {inletHint});
        setOutletAssist(outletHints);
        declareAttribute("port", "getPort", "setPort");
        // An object that is typed into an open patch may get no loadbang.
        MaxSystem.deferLow(this::start);
    }

    /** The first message from each bridge is its hello. The time is Max's, when the message arrived. */
    protected abstract void onMessage(Message message, double arrivedMillis);

    /** The bridge has gone, or messages from it were dropped. */
    protected void onLost() {}

    /** Follows each batch of messages, and comes at the time given to {@link #wakeAt}. */
    protected void onTime(double nowMillis) {}

    @Override
    protected void loadbang() {
        start();
    }

    @Override
    protected void notifyDeleted() {
        Inbox closing;
        synchronized (lock) {
            isDeleted = true;
            disconnect();
            closing = inbox;
            inbox = null;
        }
        if (closing != null) {
            closing.close();
        }
    }

    public Atom[] getPort() {
        return Atoms.of(bridgePort);
    }

    public void setPort(Atom[] values) {
        int wanted = (int) Atoms.firstNumber(values);
        if (wanted < 1 || wanted > MAX_PORT) {
            complain("port takes the bridge's --osc-in, from 1 to " + MAX_PORT);
            return;
        }
        synchronized (lock) {
            boolean isMoving = wanted != bridgePort && inbox != null;
            bridgePort = wanted;
            if (isMoving) {
                disconnect();
                onScheduler(this::onLost);
                start();
            }
        }
    }

    protected final void send(Message message) {
        if (connection == null) {
            start();
        }
        Connection open = connection;
        if (open != null) {
            open.send(message);
        }
    }

    /** Has the hello, roster and state delivered again. */
    protected final void replay() {
        Connection open = connection;
        if (open != null) {
            open.replay(listener);
        }
    }

    /** Does nothing before the patch is wired, when no clock may be used. */
    protected final void onScheduler(Runnable work) {
        Inbox open = inbox;
        if (open != null) {
            open.post(work);
        }
    }

    protected final void wakeAt(double dueMillis) {
        Inbox open = inbox;
        if (open != null) {
            open.wakeIn(dueMillis - MaxClock.getTime());
        }
    }

    protected final void complain(String text) {
        error(getClass().getName() + ": " + text);
    }

    private void start() {
        synchronized (lock) {
            if (isDeleted || connection != null) {
                return;
            }
            if (inbox == null) {
                inbox = new Inbox(this::onOverflow, () -> onTime(MaxClock.getTime()));
            }
            try {
                connection = Connection.join(bridgePort, listener);
            } catch (IOException e) {
                complain("cannot open a UDP socket (" + e.getMessage() + "); allow Max in the firewall");
            }
        }
    }

    private void disconnect() {
        Connection open = connection;
        connection = null;
        if (open != null) {
            open.leave(listener);
        }
    }

    private void receive(Message message) {
        double arrivedMillis = MaxClock.getTime();
        onScheduler(
                message.address().equals(Subscription.LOST.address())
                        ? this::onLost
                        : () -> onMessage(message, arrivedMillis));
    }

    private void onOverflow() {
        complain("Max's scheduler stalled, so messages were dropped; turn Overdrive on");
        onLost();
        replay();
    }
}
