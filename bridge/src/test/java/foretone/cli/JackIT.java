package foretone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.testing.JackServer;
import foretone.testing.Program;
import foretone.testing.Takes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a heights file in one process to the virtual MIDI port of another, as jack_midi_dump sees it. */
class JackIT {
    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"the listener stops", "the player is killed"})
    void aRingingNoteIsReleasedWhen(String ending) throws IOException {
        String address = "127.0.0.1:" + Program.freePort();
        String common = "join stage --osc-in 0 --osc-out " + Program.freePort();
        try (JackServer jack = JackServer.start();
                JackServer.Dump dump = jack.startDump("daw");
                Program ben =
                        Program.foretone(home, jack.environment(), common + " --virtual-trim 5 --listen " + address)) {
            ben.await("In room");
            jack.connect("Foretone:out", dump.port());
            try (Program ana = Program.foretone(
                    home,
                    Map.of(),
                    common + " --listen 127.0.0.1:0 --peer " + address
                            + " --play mallet --pitch 50 --channel 3 --note-length 50000 --input "
                            + Takes.heights(home, 4))) {
                ana.await("The recording has ended");
                dump.awaitEvents(3);
                if (ending.equals("the listener stops")) {
                    ben.stop();
                }
            }
            if (ending.equals("the player is killed")) {
                ben.await("has gone silent");
            }
            // A release may be sent again after JACK has dropped a period.
            Supplier<String> story = () -> dump.events().stream()
                    .map(event -> event.hex().substring(0, 5) + ",")
                    .collect(Collectors.joining());
            JackServer.await("the last release", () -> story.get().endsWith("82 32,"));
            assertThat(story.get()).matches("(92 32,(82 32,)+){2,}");
        }
    }
}
