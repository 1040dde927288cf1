package foretone.engine;

import foretone.instrument.Control;
import foretone.instrument.Control.Argument;
import java.util.List;

/** What the table of controls asks of whoever knows where the message in hand came from. */
public interface Clients {
    /** For a bridge that has no OSC port. */
    Clients NONE = new Clients() {};

    /** Stands for the port that the message came from. */
    int SENDERS_PORT = 0;

    default void subscribe(int port, long nowNanos) {}

    default void unsubscribe(int port) {}

    default void allow(String host) {}

    default void deny(String host) {}

    static List<Control> controls(Clients clients) {
        List<Argument> port = List.of(Argument.whole("port", 1, 65_535).optional());
        List<Argument> host = List.of(Argument.text("ip"));
        return List.of(
                new Control(
                        "/foretone/subscribe",
                        port,
                        "Sends all output to the sender for 10 s, at this port or the one that it sent from.",
                        (values, nowNanos) -> clients.subscribe(portIn(values), nowNanos)),
                new Control(
                        "/foretone/unsubscribe",
                        port,
                        "Ends a subscription at once.",
                        (values, nowNanos) -> clients.unsubscribe(portIn(values))),
                new Control(
                        "/foretone/tablet/allow",
                        host,
                        "Obeys the tablet at this IP address. Taken only from this computer.",
                        (values, nowNanos) -> clients.allow(values.text(0))),
                new Control(
                        "/foretone/tablet/deny",
                        host,
                        "Stops obeying it, and feeding it back. Taken only from this computer.",
                        (values, nowNanos) -> clients.deny(values.text(0))));
    }

    private static int portIn(Control.Values values) {
        return values.has(0) ? values.whole(0) : SENDERS_PORT;
    }
}
