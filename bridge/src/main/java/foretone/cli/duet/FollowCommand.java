package foretone.cli.duet;

import foretone.cli.FileLibrary;
import foretone.cli.Progress;
import foretone.cli.Targets;
import foretone.instrument.Method;
import foretone.instrument.duet.follow.Follower;
import foretone.instrument.duet.follow.Match;
import foretone.io.file.PositionsFile;
import foretone.io.file.PositionsFile.Position;
import foretone.music.Midi;
import foretone.music.Problem;
import foretone.music.Score;
import foretone.music.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code foretone follow}. */
@Command(
        name = "follow",
        description = "Follow a recorded take through its score, note by note, as a duet does live.",
        footer = "%nExample:%n  foretone follow --score score.mid --input take.mid --out positions.csv")
public final class FollowCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--score", paramLabel = "SCORE", description = "A MIDI or MusicXML file. Required.")
    private @Nullable Path scoreFile;

    @Option(
            names = "--part",
            paramLabel = "PART",
            description = "The tracks or staves played, as 'foretone score' lists them. Default: all.")
    private String parts = "";

    @Option(names = "--input", paramLabel = "TAKE.mid", description = "The take. Required.")
    private @Nullable Path takeFile;

    @Option(
            names = "--method",
            paramLabel = "best|paper",
            description = "Foretone's own method (the default), or the published one.")
    private Method method = Method.BEST;

    @Option(names = "--out", paramLabel = "POSITIONS.csv", description = "Write each played note's tick in the score.")
    private @Nullable Path csv;

    @Override
    public void run() {
        if (scoreFile == null || takeFile == null) {
            throw Problem.badUse("Say what to follow, with --score SCORE and --input TAKE.mid.");
        }
        if (csv != null) {
            Targets.check(List.of(scoreFile, takeFile), List.of(csv));
        }
        PrintWriter err = command.commandLine().getErr();
        FileLibrary library = new FileLibrary(err::println);
        String scoreName = scoreFile.toString();
        Score score = Progress.during(err, "Reading the score", any -> library.score(scoreName, parts));
        List<Midi> played = library.take(takeFile.toString()).stream()
                .filter(midi -> midi.kind() == Midi.NOTE_ON)
                .toList();
        if (played.isEmpty()) {
            throw Problem.failure(takeFile + " has no notes in it. Check that the right tracks were exported.");
        }
        Follower follower = Follower.of(score, method);
        List<Match> matches = new ArrayList<>();
        List<Position> positions = new ArrayList<>();
        try (Progress progress = Progress.start(err, "Following")) {
            for (Midi key : played) {
                Match match = follower.onNote(key.timeNanos(), key.data1());
                matches.add(match);
                positions.add(new Position(key.timeNanos(), key.data1(), tickOf(match, score)));
                progress.reach((double) matches.size() / played.size());
            }
        }
        if (csv != null) {
            PositionsFile.write(csv, positions);
        }
        command.commandLine().getOut().println(summary(matches));
    }

    private static OptionalLong tickOf(Match match, Score score) {
        return match.noteIndex() < 0
                ? OptionalLong.empty()
                : OptionalLong.of(score.notes().get(match.noteIndex()).tick());
    }

    private static String summary(List<Match> matches) {
        long placed = matches.stream().filter(match -> match.noteIndex() >= 0).count();
        return Text.format(
                "Placed %d of %d notes in the score (%.1f%%). Jumps and corrections: %d. Notes while lost: %d.",
                placed,
                matches.size(),
                100.0 * placed / matches.size(),
                matches.stream().filter(Match::isJump).count(),
                matches.stream().filter(Match::isLost).count());
    }
}
