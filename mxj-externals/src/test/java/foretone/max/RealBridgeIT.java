package foretone.max;

import static org.assertj.core.api.Assertions.assertThat;

import com.cycling74.max.Box;
import com.cycling74.max.FakeMax;
import foretone.testing.Program;
import foretone.testing.Takes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The objects in the fake host, against real bridge processes. */
class RealBridgeIT {
    @TempDir
    Path home;

    private final FakeMax max = new FakeMax();
    private final int port = Program.freePort();
    private final Box status = type("Bridge");

    RealBridgeIT() throws IOException {}

    @AfterEach
    void close() {
        max.close();
    }

    private Box type(String text) {
        return max.type("mxj foretone." + text + " @port " + port);
    }

    private Program join(String options) throws IOException {
        max.advance(0);
        return Program.foretone(
                home,
                Map.of(),
                "join stage --no-console --no-virtual-midi --name Ana --late play --listen 127.0.0.1:0 --osc-in " + port
                        + " --osc-out 127.0.0.1:" + Program.freePort() + " " + options);
    }

    private static boolean isOn(Box box, int outlet) {
        List<String> all = box.outlet(outlet);
        return !all.isEmpty() && all.get(all.size() - 1).equals("1");
    }

    @Test
    void aBridgeIsFoundLateAndAfterARestartAndItsDeathReleasesAHeldNote() throws IOException {
        Box notes = type("Notes");
        for (int run = 1; run <= 2; run++) {
            int starts = run;
            try (Program ana = join("--play thru")) {
                max.await(() -> isOn(status, 3));
                status.send("lag " + run);
                status.send("pad 0 1.");
                max.await(() -> status.outlet(0).contains("lag " + starts + ".0")
                        && notes.outlet(0).size() == starts);
                Box late = type("Bridge");
                max.await(() -> late.outlet(0).contains("lag " + starts + ".0"));
                assertThat(late.outlet(1)).contains("player Ana thru 1", "players Ana");
                ana.kill();
                max.await(() -> !isOn(status, 3) && notes.outlet(1).size() == 2 * starts);
                assertThat(status.outlet(1)).endsWith("player Ana thru 0", "players");
            }
        }
        assertThat(notes.outlet(1)).containsExactly("36 127 10", "36 0 10", "36 127 10", "36 0 10");
    }

    @Test
    void bothModesSoundAMalletsNotesOnceEach() throws IOException {
        List<Box> direct = IntStream.range(0, 200).mapToObj(i -> type("Notes")).toList();
        Box scheduled = type("Notes @schedule 1");
        Box nobody = type("Notes @own 0");
        try (Program ana = join("--play mallet --input " + Takes.heights(home, 40))) {
            // Max's clock stands still, so that no false prediction falls due, whatever the machine's load.
            max.await(() -> direct.get(0).outlet(0).size() >= 5);
            ana.stop();
            max.await(() -> status.outlet(3).contains("0"));
            max.advance(5000);
        }
        List<String> heard = direct.get(0).outlet(0);
        assertThat(direct).allSatisfy(box -> assertThat(box.outlet(0)).isEqualTo(heard));
        assertThat(scheduled.outlet(1).stream().filter(key -> key.contains(" 0 ")))
                .hasSameSizeAs(scheduled.outlet(0));
        assertThat(scheduled.outlet(0)).hasSameSizeAs(heard);
        assertThat(nobody.outputs()).isEmpty();
    }

    @Test
    void heightsFromMaxBecomeNotes() throws IOException {
        Box mallet = type("Mallet");
        Box notes = type("Notes");
        try (Program ana = join("--play mallet --surface 5 --pitch 50")) {
            ana.await("In room");
            max.await(() -> isOn(mallet, 0));
            mallet.send("surface 0");
            max.await(() -> status.outlet(0).contains("mallet/surface 0.0"));
            long startNanos = System.nanoTime();
            max.await(() -> {
                double seconds = (System.nanoTime() - startNanos) / 1e9;
                double height = Math.abs(Math.cos(Math.PI * seconds));
                mallet.send(String.format(Locale.ROOT, "timed %.4f %.2f", height, 1000 * seconds));
                return !notes.outlet(0).isEmpty();
            });
        }
        assertThat(notes.outlet(0).get(0)).startsWith("50 ");
        assertThat(max.console()).isEmpty();
    }

    @Test
    void aTablaGivesBolsItsTalaAndATempo() throws IOException {
        String[] theka = "dha dhin dhin dha dha dhin dhin dha dha tin tin ta ta dhin dhin dha".split(" ");
        StringBuilder strokes = new StringBuilder("time_s,bol,velocity\n");
        for (int i = 0; i < 192; i++) {
            strokes.append(i * 0.25).append(',').append(theka[i % theka.length]).append(",90\n");
        }
        Box bols = type("Bols");
        Box params = type("Params");
        Box mallet = type("Mallet");
        try (Program ana = join("--play tabla --input " + Files.writeString(home.resolve("strokes.csv"), strokes))) {
            ana.await("In room");
            max.await(() -> !bols.outlet(3).isEmpty()
                    && !params.outlet(0).isEmpty()
                    && bols.outlet(0).size() >= 4);
        }
        assertThat(bols.outlet(0)).isSubsetOf(theka);
        assertThat(bols.outlet(3).get(0)).matches("\\d+ \\d+ [01]");
        assertThat(Double.parseDouble(params.outlet(0).get(0))).isPositive();
        assertThat(mallet.outlet(0)).containsOnly("0");
        assertThat(max.console()).first().asString().contains("--play mallet");
    }
}
