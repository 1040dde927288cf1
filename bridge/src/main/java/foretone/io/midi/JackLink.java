package foretone.io.midi;

import foretone.music.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A JACK port of ours: either tied to one peer, or the user's to connect. */
final class JackLink {
    private JackLink() {}

    /** Lost as soon as the connection is. */
    static Link tied(JackClient client, JackClient.Port port, String peer) {
        if (!client.connect(port, peer)) {
            client.unregister(port);
            throw Problem.failure("JACK would not connect " + port.name() + " and " + peer + "; choose another port");
        }
        return new Link() {
            @Override
            public boolean isAlive() {
                return client.connectionsOf(port).contains(peer);
            }

            @Override
            public void close() {
                client.unregister(port);
            }
        };
    }

    /**
     * Notes the user's connections in {@code patch}. Those that it holds from an earlier run of the server are made
     * again as their ports appear.
     */
    static Link patched(JackClient client, JackClient.Port port, Set<String> patch, Runnable onUnpatched) {
        Link link = new Link() {
            private final Set<String> awaited = new HashSet<>(patch);
            private List<String> connected = List.of();

            @Override
            public boolean isAlive() {
                if (!awaited.isEmpty()) {
                    List<String> present =
                            client.peersFor(port.isOutput(), port.worker().type());
                    awaited.removeIf(peer -> present.contains(peer) && client.connect(port, peer));
                }
                List<String> before = connected;
                connected = client.connectionsOf(port);
                if (!client.isAlive()) {
                    return false;
                }
                if (!connected.containsAll(before)) {
                    onUnpatched.run();
                }
                // A stopping server takes its ports down first, so a connection is forgotten only on the next look.
                connected.forEach(awaited::remove);
                patch.clear();
                patch.addAll(awaited);
                patch.addAll(before);
                patch.addAll(connected);
                return true;
            }

            @Override
            public void close() {
                client.unregister(port);
            }
        };
        link.isAlive();
        return link;
    }
}
