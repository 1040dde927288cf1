package foretone.io.osc;

import foretone.engine.Bridge;
import foretone.engine.Clients;
import foretone.engine.Feedback;
import foretone.io.udp.Endpoints;
import foretone.io.udp.TimingLoop;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/** What a bridge does with its OSC port: it obeys, and answers. For the timing thread. */
public final class OscServer implements TimingLoop.Receiver, Clients, Feedback.Listener {
    /** Pd turns integers into floats, which are exact up to here. */
    private static final int MAX_RUN = 1 << 24;

    private final Bridge bridge;
    private final Subscribers subscribers;
    private final Consumer<String> notices;
    private final OscCodec codec = new OscCodec();
    private final List<?> hello;
    private InetSocketAddress sender = Endpoints.loopback(0);
    private boolean hasSaidFull;

    /** Call it before the bridge goes live. */
    public OscServer(Bridge bridge, Subscribers subscribers, String version, Consumer<String> notices) {
        this.bridge = bridge;
        this.subscribers = subscribers;
        this.notices = notices;
        List<String> own = bridge.feedback().ownNameAndInstrument();
        hello = List.of(
                own.get(0), own.get(1), version, ThreadLocalRandom.current().nextInt(1, MAX_RUN));
        bridge.controls().addAll(Clients.controls(this));
        bridge.feedback().listen(this);
    }

    @Override
    public void onDatagram(ByteBuffer datagram, InetSocketAddress from, long nowNanos) {
        sender = from;
        if (!codec.decode(datagram, (address, arguments) -> bridge.onOsc(address, arguments, nowNanos))) {
            bridge.onMalformedOsc();
        }
    }

    @Override
    public void subscribe(int port, long nowNanos) {
        InetSocketAddress to = sendersAt(port);
        if (subscribers.isOwn(to)) {
            return;
        }
        subscribers.expire(nowNanos);
        boolean isNew = !subscribers.has(to);
        if (subscribers.renew(to, nowNanos)) {
            subscribers.send(to, "/foretone/hello", hello);
            if (isNew) {
                bridge.feedback().brief((address, arguments) -> subscribers.send(to, address, arguments));
            }
        } else if (!hasSaidFull) {
            hasSaidFull = true;
            notices.accept("More than " + Subscribers.MAX_SUBSCRIBERS + " programs want OSC. Close some of them.");
        }
    }

    @Override
    public void unsubscribe(int port) {
        subscribers.remove(sendersAt(port));
    }

    @Override
    public void onFeedback(String address, List<?> arguments) {}

    @Override
    public void onReading(boolean isRepeat, long nowNanos) {
        subscribers.expire(nowNanos);
    }

    private InetSocketAddress sendersAt(int port) {
        return port == SENDERS_PORT ? sender : new InetSocketAddress(sender.getAddress(), port);
    }
}
