package foretone.cli;

import foretone.engine.NoteLog;
import foretone.engine.Observer;
import foretone.engine.Outcome;
import foretone.io.audio.StereoWav;
import foretone.io.file.AtomicFile;
import foretone.music.Nanos;
import foretone.music.Problem;
import foretone.music.Text;
import foretone.music.TimedNote;
import foretone.playout.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** What the demo's far end heard: shown as it happens, and left in files at the end. */
final class DemoRecord implements Observer {
    private static final int MAX_WAITING = 4096;
    private static final int BAR_EARLY_CELLS = 10;
    private static final int BAR_LATE_CELLS = 22;
    private static final long CELL_NANOS = 5 * Nanos.MILLISECOND;
    private static final long PAUSE_NANOS = 2 * Nanos.SECOND;

    /** More lines a second than this cannot be read. */
    private static final long LINE_GAP_NANOS = 100 * Nanos.MILLISECOND;

    private final Path folder;
    private final NoteLog heardLog;
    private final BlockingQueue<Outcome> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final List<Outcome> outcomes = new ArrayList<>();
    private volatile boolean hasJoined;
    private volatile long startNanos;
    private long shownNanos = Nanos.LONG_AGO;

    DemoRecord(String player, Path folder) {
        this.folder = folder;
        heardLog = new NoteLog(player, nanos -> nanos - startNanos);
        try {
            Files.createDirectories(folder);
        } catch (IOException refused) {
            throw Problem.failure("Cannot make the folder " + folder + ". Choose another with --out.");
        }
        AtomicFile.requireWritable(folder.resolve("demo.wav"));
    }

    Output heardLog() {
        return heardLog;
    }

    boolean hasJoined() {
        return hasJoined;
    }

    @Override
    public void onNotice(String line) {
        // The demo speaks for both bridges.
    }

    @Override
    public void onArrival(String player, long nowNanos) {
        hasJoined = true;
    }

    @Override
    public void onOutcome(String player, Outcome outcome) {
        waiting.offer(outcome);
    }

    void begin(long takeStartNanos, Terminal terminal) {
        startNanos = takeStartNanos;
        terminal.print("");
        terminal.print("  note   Foretone (*)   forwarding (x)     early | late");
    }

    void showNews(Terminal terminal) {
        for (Outcome outcome = waiting.poll(); outcome != null; outcome = waiting.poll()) {
            TimedNote played = shifted(outcome.played(), -startNanos);
            outcomes.add(new Outcome(played, outcome.errorNanos(), outcome.transitNanos()));
            if (played.timeNanos() - shownNanos >= LINE_GAP_NANOS) {
                shownNanos = played.timeNanos();
                String error = outcome.wasHeard() ? millis(outcome.errorNanos()) : "unheard";
                terminal.print(Text.format(
                        "%6d%15s%17s %s", outcomes.size(), error, millis(outcome.transitNanos()), bar(outcome)));
            }
        }
    }

    /** Call it once the bridges have stopped. */
    void finish(Terminal terminal) {
        showNews(terminal);
        List<TimedNote> heard = heardLog.notes();
        terminal.print("");
        if (outcomes.isEmpty()) {
            terminal.print("The demo ended before the first note.");
            return;
        }
        TakeReport.lines(outcomes, heard).forEach(terminal::print);
        long secondHalfNanos = outcomes.get(outcomes.size() - 1).played().timeNanos() + PAUSE_NANOS;
        List<TimedNote> left = new ArrayList<>(TakeReport.played(outcomes));
        List<TimedNote> right = new ArrayList<>();
        outcomes.forEach(outcome -> right.add(shifted(outcome.played(), outcome.transitNanos())));
        outcomes.forEach(outcome -> left.add(shifted(outcome.played(), secondHalfNanos)));
        heard.forEach(note -> right.add(shifted(note, secondHalfNanos)));
        StereoWav.write(folder.resolve("demo.wav"), left, right);
        TakeReport.writePlot(folder.resolve("demo.svg"), "Demo, with a generated player", outcomes, heard);
        terminal.print("");
        terminal.print(Text.format(
                "%s has the player on the left and the far end on the right: plain forwarding first, then from"
                        + " %.0f s with prediction.",
                folder.resolve("demo.wav"), Nanos.toSeconds(secondHalfNanos)));
        terminal.print(folder.resolve("demo.svg") + " plots played against heard.");
    }

    private static TimedNote shifted(TimedNote note, long nanos) {
        return new TimedNote(note.timeNanos() + nanos, note.note());
    }

    private static String millis(long nanos) {
        return Text.format("%+.1f ms", Nanos.toMillis(nanos));
    }

    private static String bar(Outcome outcome) {
        char[] cells = " ".repeat(BAR_EARLY_CELLS + 1 + BAR_LATE_CELLS).toCharArray();
        cells[BAR_EARLY_CELLS] = '|';
        cells[cell(outcome.transitNanos())] = 'x';
        if (outcome.wasHeard()) {
            cells[cell(outcome.errorNanos())] = '*';
        }
        return new String(cells).stripTrailing();
    }

    private static int cell(long errorNanos) {
        long offset = Math.round((double) errorNanos / CELL_NANOS);
        return BAR_EARLY_CELLS + (int) Math.max(-BAR_EARLY_CELLS, Math.min(BAR_LATE_CELLS, offset));
    }
}
