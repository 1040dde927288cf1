package foretone.engine;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.instrument.Control;
import foretone.instrument.Instrument;
import foretone.sim.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class OscReferenceTest {
    private static final Path PAGE = Path.of("../docs/osc.md");
    private static final String START = "<!-- controls -->\n";
    private static final String END = "<!-- /controls -->";

    @Test
    void theReferencePageListsTheTableOfControls() throws IOException {
        Set<String> rows = new TreeSet<>();
        for (Instrument instrument : Instruments.ALL) {
            Musician musician = new Musician(new Network(0), "Ana", 1);
            musician.start(Musician.part(instrument.name()));
            for (Control control : musician.bridge.controls().rows()) {
                rows.add("| `" + control.address() + "` | " + ControlTable.usage(control) + " | " + control.help()
                        + " |\n");
            }
        }
        String table = START + "| Address | Arguments | Does |\n|---|---|---|\n" + String.join("", rows) + END;
        if (Boolean.getBoolean("foretone.rewrite")) {
            String page = Files.readString(PAGE);
            Files.writeString(
                    PAGE,
                    page.substring(0, page.indexOf(START)) + table + page.substring(page.indexOf(END) + END.length()));
        }
        assertThat(Files.readString(PAGE))
                .as("run this test with -Dforetone.rewrite=true")
                .contains(table);
    }
}
