package foretone.io.osc;

import foretone.engine.Bridge;
import foretone.engine.Clients;
import foretone.engine.Feedback;
import foretone.engine.surface.Twin;
import foretone.io.udp.Endpoints;
import foretone.io.udp.TimingLoop;
import foretone.music.Problem;
import foretone.room.Addresses;
import java.net.InetAddress;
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
    private final Gate gate;
    private final Tablets tablets;
    private final Consumer<String> notices;
    private final OscCodec codec = new OscCodec();
    private final String version;
    private final int run = ThreadLocalRandom.current().nextInt(1, MAX_RUN);
    private InetSocketAddress sender = Endpoints.loopback(0);
    private boolean hasSaidFull;

    /** Call it before the bridge goes live. */
    public OscServer(
            Bridge bridge,
            Subscribers subscribers,
            Gate gate,
            int feedbackPort,
            String version,
            Consumer<String> notices) {
        this.bridge = bridge;
        this.subscribers = subscribers;
        this.gate = gate;
        this.notices = notices;
        this.version = version;
        bridge.controls().addAll(Clients.controls(this));
        tablets = new Tablets(bridge, subscribers, feedbackPort);
        bridge.feedback().listen(this);
    }

    public Tablets tablets() {
        return tablets;
    }

    /** Obeys a tablet, and feeds it back. On the timing thread, or before the bridge goes live. */
    public void admit(InetAddress host) {
        gate.allow(host);
        tablets.add(host);
        notices.accept("Obeying " + host.getHostAddress() + ". Its feedback goes to "
                + Addresses.text(new InetSocketAddress(host, tablets.feedbackPort())) + ".");
    }

    /** Undoes {@link #admit}, on the same thread. */
    public void dismiss(InetAddress host) {
        if (host.isLoopbackAddress()) {
            throw Problem.badUse("This computer is always obeyed. Give a tablet's address.");
        }
        gate.deny(host);
        tablets.remove(host);
        subscribers.removeAll(host);
        notices.accept("Not obeying " + host.getHostAddress() + ".");
    }

    @Override
    public void onDatagram(ByteBuffer datagram, InetSocketAddress from, long nowNanos) {
        if (!gate.obeys(from.getAddress())) {
            gate.onKnock(from.getAddress());
            return;
        }
        sender = from;
        if (!codec.decode(datagram, (address, arguments) -> onMessage(address, arguments, nowNanos))) {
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
            List<String> own = bridge.feedback().ownNameAndInstrument();
            subscribers.send(to, "/foretone/hello", List.of(own.get(0), own.get(1), version, run));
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
    public void allow(String host) {
        decide("tablet allow", host, this::admit);
    }

    @Override
    public void deny(String host) {
        decide("tablet deny", host, this::dismiss);
    }

    @Override
    public void onFeedback(String address, List<?> arguments) {
        tablets.onFeedback(address, arguments);
    }

    @Override
    public void onReading(boolean isRepeat, long nowNanos) {
        subscribers.expire(nowNanos);
        tablets.onReading(isRepeat, nowNanos);
    }

    private void onMessage(String address, List<?> arguments, long nowNanos) {
        if (address.startsWith(Twin.ROOT)) {
            tablets.onMessage(sender.getAddress(), address, arguments, nowNanos);
        } else {
            bridge.onOsc(address, arguments, nowNanos);
        }
    }

    /** One tablet cannot let another in. */
    private void decide(String what, String host, Consumer<InetAddress> decision) {
        if (sender.getAddress().isLoopbackAddress()) {
            try {
                decision.accept(gate.find(what, host));
            } catch (Problem refused) {
                notices.accept(refused.line());
            }
        }
    }

    private InetSocketAddress sendersAt(int port) {
        return port == SENDERS_PORT ? sender : new InetSocketAddress(sender.getAddress(), port);
    }
}
