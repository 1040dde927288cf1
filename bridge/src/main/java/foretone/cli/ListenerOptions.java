package foretone.cli;

import foretone.playout.LateRule;
import picocli.CommandLine;

/** What a listener chooses, live or in simulation. */
final class ListenerOptions {
    @CommandLine.Option(
            names = "--late",
            paramLabel = "play|drop",
            description = "What becomes of a real note that no prediction covered and that arrives over 50 ms late."
                    + " Default: play.")
    private LateRule lateRule = LateRule.PLAY;

    LateRule lateRule() {
        return lateRule;
    }
}
