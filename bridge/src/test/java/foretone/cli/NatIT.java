package foretone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Text;
import foretone.testing.Homes;
import foretone.testing.Hosts;
import foretone.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real bridges behind two NATs, and real relays between them. */
class NatIT {
    private static final int STRIKES = 24;
    private static final String ANAS_NOTE = "/foretone/note siiif \"Ana\"";
    private static final String BENS_NOTE = "/foretone/note siiif \"Ben\"";

    @TempDir
    Path folder;

    private Program relay(Homes homes, int port) throws IOException {
        return Program.foretone(homes.in("server"), folder, Map.of(), "relay --listen " + port);
    }

    private Program dump(Homes homes, String home) throws IOException {
        Hosts.require("oscdump", "liblo-tools");
        return homes.start(home, "oscdump", "-L", "7401");
    }

    private Program join(Homes homes, String home, String options) throws IOException {
        return Program.foretone(
                homes.in(home),
                folder,
                Map.of(),
                "join stage --no-console --late play --relay " + Homes.SERVER + " " + options);
    }

    /** Three even strokes a second, which start and end at the top. */
    private String playing() throws IOException {
        Stream<String> rows = IntStream.rangeClosed(0, STRIKES * 200 / 3)
                .mapToObj(i -> Text.format("%.3f,%.2f", i / 200.0, 100 * Math.abs(Math.cos(Math.PI * 3 * i / 200))));
        Path take = Files.write(
                folder.resolve("take.csv"),
                Stream.concat(Stream.of("time_s,height"), rows).toList());
        return " --play mallet --no-profile --surface 0 --input " + take;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoHomesHearEachOtherAndOnlyConeNatsLetThemGoDirect(boolean isSymmetric) throws IOException {
        String playing = playing();
        try (Homes homes = new Homes(isSymmetric);
                Program relay = relay(homes, 7460);
                Program atAnas = dump(homes, "home1");
                Program atBens = dump(homes, "home2");
                Program ana = join(homes, "home1", "--name Ana" + playing);
                Program ben = join(homes, "home2", "--name Ben" + playing)) {
            ana.await("Ben is here");
            atAnas.await(BENS_NOTE, 12);
            atBens.await(ANAS_NOTE, 12);
            relay.await("2 players in 1 room");
            if (isSymmetric) {
                assertThat(homes.directPacketsInto(1) + homes.directPacketsInto(2))
                        .isZero();
            } else {
                Program.waitFor(
                        () -> homes.directPacketsInto(1) > 20 && homes.directPacketsInto(2) > 20,
                        () -> "No direct route");
                relay.stop();
            }
            atBens.await(ANAS_NOTE, 20);
            ana.stop();
            ben.await("Ana has left");
            assertThat(ben.lines("passphrase")).noneMatch(line -> line.contains("different"));
        }
    }

    @Test
    void killingOneOfTwoRelaysLosesNoNote() throws IOException {
        String second = " --relay " + Homes.SERVER + ":7470";
        try (Homes homes = new Homes(true);
                Program doomed = relay(homes, 7460);
                Program survivor = relay(homes, 7470);
                Program atAnas = dump(homes, "home1");
                Program atBens = dump(homes, "home2");
                Program ben = join(homes, "home2", "--name Ben" + second)) {
            doomed.await("1 player in");
            survivor.await("1 player in");
            try (Program ana = join(homes, "home1", "--name Ana" + second + playing())) {
                ana.await("Connected to the relay", 2);
                atBens.await(ANAS_NOTE, 6);
                doomed.kill();
                assertThat(atBens.lines(ANAS_NOTE)).hasSizeLessThan(STRIKES);
                ana.await("The recording has ended");
                atAnas.await(ANAS_NOTE, STRIKES);
                atBens.await(ANAS_NOTE, STRIKES);
                ben.await(":7460 has stopped answering");
                assertThat(atBens.lines(ANAS_NOTE)).hasSize(STRIKES);
                assertThat(ben.lines("gone silent")).isEmpty();
                assertThat(homes.directPacketsInto(2)).isZero();
            }
        }
    }
}
