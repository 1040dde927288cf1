package foretone.cli;

import foretone.engine.ControlTable;
import foretone.music.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Controls that are set once, at the start. Each can be changed later by OSC. */
final class DeskOptions {
    @CommandLine.Option(
            names = "--mute",
            paramLabel = "NAME",
            description = "Do not sound this player, who may be you.")
    private List<String> muted = new ArrayList<>();

    @CommandLine.Option(
            names = "--gain",
            paramLabel = "NAME=FACTOR",
            description = "Multiply this player's velocities.")
    private List<String> gains = new ArrayList<>();

    @CommandLine.Option(
            names = "--out-channel",
            paramLabel = "NAME=N",
            description = "Sound this player on MIDI channel N.")
    private List<String> channels = new ArrayList<>();

    @CommandLine.Option(names = "--trim", paramLabel = "NAME=MS", description = "Sound this player MS earlier.")
    private List<String> trims = new ArrayList<>();

    @CommandLine.Option(
            names = "--cc",
            paramLabel = "WORD=N[:CHANNEL]",
            description = "Also send tempo, dynamics or articulation as MIDI controller N.")
    private List<String> controllers = new ArrayList<>();

    @CommandLine.Option(
            names = "--click",
            paramLabel = "BPM",
            description = "Start the shared click, unless the room has one.")
    private @Nullable String clickBpm;

    @CommandLine.Option(
            names = "--meter",
            paramLabel = "BEATS",
            description = "The beats in that click's bar. Default: 4.")
    private @Nullable String meter;

    @CommandLine.Option(
            names = "--no-loop-guard",
            description = "Never take what comes in for an echo of what went out.")
    private boolean hasNoLoopGuard;

    void apply(ControlTable controls, long nowNanos) {
        muted.forEach(name -> controls.runTyped("--mute", "/foretone/player/mute", List.of(name, "1"), nowNanos));
        gains.forEach(typed -> setStrip(controls, "--gain", "gain", typed, nowNanos));
        channels.forEach(typed -> setStrip(controls, "--out-channel", "channel", typed, nowNanos));
        trims.forEach(typed -> setStrip(controls, "--trim", "trim", typed, nowNanos));
        for (String typed : controllers) {
            controls.runTyped("--cc", "/foretone/cc", List.of(typed.split("[=:]", -1)), nowNanos);
        }
        if (clickBpm != null) {
            List<String> words = meter == null ? List.of(clickBpm) : List.of(clickBpm, meter);
            controls.runTyped(
                    meter == null ? "--click" : "--click and --meter", "/foretone/click/offer", words, nowNanos);
        } else if (meter != null) {
            throw Problem.badUse("--meter goes with --click BPM.");
        }
        if (hasNoLoopGuard) {
            controls.runTyped("--no-loop-guard", "/foretone/loop-guard", List.of("0"), nowNanos);
        }
    }

    private static void setStrip(ControlTable controls, String flag, String word, String typed, long nowNanos) {
        int equals = typed.lastIndexOf('=');
        if (equals < 1) {
            throw Problem.badUse(flag + " takes a player's name and a value, such as Ana=2, not '" + typed + "'");
        }
        List<String> words = List.of(typed.substring(0, equals), typed.substring(equals + 1));
        controls.runTyped(flag, "/foretone/player/" + word, words, nowNanos);
    }
}
