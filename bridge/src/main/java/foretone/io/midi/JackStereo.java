package foretone.io.midi;

import foretone.io.audio.device.Capture;
import foretone.io.audio.device.Playback;
import foretone.media.audio.AudioMix;
import foretone.music.Problem;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Pairs of JACK audio ports, whose work is done in the client's process callback with no buffer between. */
final class JackStereo {
    private static final int MIN_RATE_HZ = 16_000;
    private static final int MAX_RATE_HZ = 192_000;

    /** One port's work. */
    interface Side extends JackClient.Worker {
        @Override
        default String type() {
            return LibJack.AUDIO_TYPE;
        }
    }

    /** What a pair is connected to. */
    interface Wiring {
        Link link(JackClient client, JackClient.Port port, int side);

        /** A single peer serves both sides. */
        static Wiring tied(List<String> peers) {
            return (client, port, side) -> JackLink.tied(client, port, peers.get(Math.min(side, peers.size() - 1)));
        }

        /** The user's to change, and made again as they left it. It may start with the sound card's own ports. */
        static Wiring patched(boolean startsWithCard) {
            List<Set<String>> patches = List.of(new HashSet<>(), new HashSet<>());
            return (client, port, side) -> {
                Set<String> patch = patches.get(side);
                if (startsWithCard && patch.isEmpty()) {
                    List<String> card = client.cardPortsFor(port.isOutput());
                    if (!card.isEmpty()) {
                        patch.add(card.get(Math.min(side, card.size() - 1)));
                    }
                }
                return JackLink.patched(client, port, patch, () -> {});
            };
        }
    }

    private final float[] left = new float[AudioMix.MAX_BLOCK_FRAMES];
    private final float[] right = new float[AudioMix.MAX_BLOCK_FRAMES];
    private volatile long latencyNanos;
    private volatile boolean isReady;

    private JackStereo() {}

    static Link capture(JackClient client, Wiring wiring, Capture capture) {
        JackStereo pair = new JackStereo();
        capture.onOpen(usableRateHz(client), true);
        return pair.open(
                client,
                "send",
                false,
                wiring,
                (buffer, cycle) -> buffer.read(0, pair.left, 0, cycle.frames()),
                (buffer, cycle) -> {
                    buffer.read(0, pair.right, 0, cycle.frames());
                    if (pair.isReady) {
                        // A card's latency includes the period that it took to fill the block.
                        capture.onBlock(pair.left, pair.right, cycle.frames(), startOf(cycle) - pair.latencyNanos);
                    }
                });
    }

    static Link play(JackClient client, Wiring wiring, Playback playback, Map<String, Wiring> playerWirings) {
        JackStereo pair = new JackStereo();
        JackPlayers players = new JackPlayers(client, playerWirings);
        playback.onOpen(usableRateHz(client), players);
        Link mix = pair.open(
                client,
                "mix",
                true,
                wiring,
                (buffer, cycle) -> {
                    if (pair.isReady) {
                        playback.render(pair.left, pair.right, cycle.frames(), startOf(cycle), pair.latencyNanos);
                    }
                    buffer.write(0, pair.left, 0, cycle.frames());
                },
                (buffer, cycle) -> buffer.write(0, pair.right, 0, cycle.frames()));
        return Link.of(
                () -> {
                    boolean isAlive = mix.isAlive();
                    if (isAlive) {
                        players.keep(playback.players());
                    }
                    return isAlive;
                },
                () -> {
                    mix.close();
                    players.keep(List.of());
                });
    }

    /** Two ports whose arrays someone else fills in each cycle. They fall silent when nobody does. */
    static Link outlet(JackClient client, String name, Wiring wiring, float[] left, float[] right) {
        return pair(client, name, true, wiring, emptying(left), emptying(right), port -> {});
    }

    private static Side emptying(float[] samples) {
        return (buffer, cycle) -> {
            buffer.write(0, samples, 0, cycle.frames());
            Arrays.fill(samples, 0, cycle.frames(), 0);
        };
    }

    private Link open(JackClient client, String name, boolean isOutput, Wiring wiring, Side first, Side second) {
        Link link = pair(
                client,
                name,
                isOutput,
                wiring,
                first,
                second,
                port -> latencyNanos = Math.max(client.periodNanos(), client.latencyNanos(port)));
        link.isAlive();
        isReady = true;
        return link;
    }

    private static Link pair(
            JackClient client,
            String name,
            boolean isOutput,
            Wiring wiring,
            Side first,
            Side second,
            Consumer<JackClient.Port> onLook) {
        JackClient.Port port = client.register(name + "_L", isOutput, first);
        Link leftLink = wiring.link(client, port, 0);
        try {
            Link rightLink = wiring.link(client, client.register(name + "_R", isOutput, second), 1);
            return Link.of(
                    () -> {
                        onLook.accept(port);
                        return leftLink.isAlive() && rightLink.isAlive();
                    },
                    () -> {
                        rightLink.close();
                        leftLink.close();
                    });
        } catch (Problem refused) {
            leftLink.close();
            throw refused;
        }
    }

    /** JACK's estimate of the time can run a little ahead. */
    private static long startOf(Cycle cycle) {
        return Math.min(System.nanoTime(), cycle.startNanos());
    }

    private static int usableRateHz(JackClient client) {
        int rateHz = client.rateHz();
        if (rateHz < MIN_RATE_HZ || rateHz > MAX_RATE_HZ) {
            throw Problem.failure(
                    "JACK runs at " + rateHz + " Hz; restart it at 48000, or any rate from 16 to 192 kHz");
        }
        return rateHz;
    }
}
