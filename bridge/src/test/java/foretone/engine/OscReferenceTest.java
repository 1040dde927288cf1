package foretone.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class OscReferenceTest {
    private static final Path PAGE = Path.of("../docs/osc.md");
    private static final String START = "<!-- controls -->\n";
    private static final String END = "<!-- /controls -->";

    @Test
    void theReferencePageListsTheTableOfControls() throws IOException {
        List<String> rows = OfflineBridge.allControls().stream()
                .map(control -> "| `" + control.address() + "` | " + ControlTable.usage(control) + " | "
                        + control.help() + " |\n")
                .toList();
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
