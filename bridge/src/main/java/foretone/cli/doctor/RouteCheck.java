package foretone.cli.doctor;

import foretone.cli.Resources;
import foretone.cli.StatusLines;
import foretone.cli.Terminal;
import foretone.engine.Bridge;
import foretone.engine.BridgeSettings;
import foretone.engine.BridgeStatus;
import foretone.engine.Instruments;
import foretone.engine.Lag;
import foretone.engine.PlayerStatus;
import foretone.instrument.Instrument;
import foretone.instrument.Reach;
import foretone.io.udp.LiveBridge;
import foretone.io.udp.UdpPort;
import foretone.music.Nanos;
import foretone.music.Problem;
import foretone.music.Text;
import foretone.playout.LateRule;
import foretone.room.Addresses;
import foretone.room.RelayStatus;
import foretone.room.RoomSettings;
import foretone.room.RouteStatus;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Joins a room as a silent listener, measures every route, and judges the instruments by the delay. */
public final class RouteCheck {
    private static final long STAY_NANOS = 6 * Nanos.SECOND;
    private static final double POOR_LOSS_SHARE = 0.05;

    private static final double LAG_MILLIS = Nanos.toMillis(Lag.MAX_AUTO_NANOS);

    private RouteCheck() {}

    /** Returns the one-way delay to plan for, with its jitter; NaN if there was nothing to measure. */
    public static double run(Findings findings, RoomSettings room, UdpPort port, Terminal terminal) {
        List<String> notices = new CopyOnWriteArrayList<>();
        Optional<BridgeStatus> measured;
        try (Resources resources = new Resources(terminal)) {
            Bridge bridge = new Bridge(new BridgeSettings(room, null, LateRule.PLAY), port, List.of(), notices::add);
            LiveBridge live = resources.own(new LiveBridge(bridge, port, terminal::onFault));
            live.start();
            resources.pause(STAY_NANOS);
            measured = live.status();
        }
        BridgeStatus status = measured.orElseThrow(() -> Problem.failure("The bridge did not answer. Try again."));
        double relayMillis = describeRelays(findings, status.relays());
        double furthestMillis = Double.NaN;
        for (PlayerStatus player : status.others()) {
            player.routes().forEach(route -> {
                String line = player.name() + ", " + StatusLines.describe(route) + ".";
                if (route.isAlive() && route.lossShare() < POOR_LOSS_SHARE) {
                    findings.fine(line);
                } else {
                    findings.note(line + " Try a cable in place of Wi-Fi, or another relay.");
                }
            });
            double bestMillis = player.routes().stream()
                    .filter(RouteStatus::isAlive)
                    .mapToDouble(route -> route.delayMillis() + route.jitterMillis())
                    .min()
                    .orElse(0);
            furthestMillis = Double.isNaN(furthestMillis) ? bestMillis : Math.max(furthestMillis, bestMillis);
        }
        if (status.others().size() < room.peers().size()) {
            findings.trouble("Not every --peer answers.");
            notices.stream().filter(line -> !line.contains(" is here")).forEach(findings::note);
        } else if (status.others().isEmpty()) {
            findings.note("Nobody else is in the room."
                    + (Double.isNaN(relayMillis)
                            ? ""
                            : " The delay below is for a player as far from the relay as you."));
        }
        return status.others().isEmpty() ? relayMillis : furthestMillis;
    }

    public static void judgeInstruments(Findings findings, double delayMillis) {
        boolean isKnown = !Double.isNaN(delayMillis);
        findings.section(isKnown ? Text.format("Instruments at %.0f ms one way", delayMillis) : "Instruments");
        for (Instrument instrument : Instruments.ALL) {
            Reach reach = instrument.reach();
            String name = instrument.name();
            if (!isKnown) {
                findings.note(Text.format(
                        "%s is good up to %.0f ms one way, and usable up to %.0f.",
                        name, reach.goodMillis(), reach.usableMillis()));
            } else if (delayMillis <= reach.goodMillis()) {
                findings.fine(name + " will work well.");
            } else if (delayMillis - LAG_MILLIS <= reach.goodMillis()) {
                findings.fine(name + " will work well with --lag auto.");
            } else if (delayMillis - LAG_MILLIS <= reach.usableMillis()) {
                findings.note(name + " will be usable with --lag auto, though not tight.");
            } else {
                findings.note(name + " will not keep time this far apart.");
            }
        }
    }

    private static double describeRelays(Findings findings, List<RelayStatus> relays) {
        for (RelayStatus relay : relays) {
            String address = Addresses.text(relay.address());
            if (relay.isJoined()) {
                findings.fine(Text.format(
                        "Relay %s: %.1f ms there and back, %.0f%% lost.",
                        address, relay.roundTripMillis(), 100 * relay.lossShare()));
            } else {
                findings.trouble(
                        relay.trouble().isEmpty() ? "Relay " + address + " does not answer." : relay.trouble());
            }
        }
        return relays.stream()
                .filter(RelayStatus::isJoined)
                .mapToDouble(RelayStatus::roundTripMillis)
                .min()
                .orElse(Double.NaN);
    }
}
