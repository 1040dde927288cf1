package foretone.engine;

import foretone.playout.LateRule;
import foretone.playout.Outputs;

/** What all the players at one bridge share. */
record House(
        String ownName,
        LateRule lateRule,
        Outputs outputs,
        Desk desk,
        Assignments assignments,
        Lag lag,
        LoopGuard loopGuard,
        TimingReports reports,
        Observer observer) {}
