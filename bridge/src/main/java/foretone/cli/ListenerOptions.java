package foretone.cli;

import foretone.engine.Bridge;
import foretone.playout.LateRule;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What a listener chooses, live or in simulation. */
final class ListenerOptions {
    @CommandLine.Option(
            names = "--late",
            paramLabel = "play|drop",
            description = "What becomes of a real note that no prediction covered and that arrives over 50 ms late."
                    + " Default: play.")
    private LateRule lateRule = LateRule.PLAY;

    @CommandLine.Option(
            names = "--lag",
            paramLabel = "MS|auto",
            description = "Delay your own sound and everyone else's alike, so that less has to be predicted.")
    private @Nullable String lag;

    LateRule lateRule() {
        return lateRule;
    }

    void apply(Bridge bridge, long nowNanos) {
        if ("auto".equalsIgnoreCase(lag)) {
            bridge.controls().runTyped("--lag", "/foretone/lag/auto", List.of(), nowNanos);
        } else if (lag != null) {
            bridge.controls().runTyped("--lag (or auto)", "/foretone/lag", List.of(lag), nowNanos);
        }
    }
}
