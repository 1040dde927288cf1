package foretone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
    static Stream<String> commands() {
        return withSubcommands(Main.commands(""))
                .map(one -> one.getCommandSpec().qualifiedName());
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(HelpTest::withSubcommands));
    }

    private static String[] arguments(String line) {
        return Stream.of(line.split(" +"))
                .skip(1)
                .takeWhile(word -> !word.equals(">"))
                .toArray(String[]::new);
    }

    private static String help(String command) {
        StringWriter text = new StringWriter();
        assertThat(Main.run(new PrintWriter(text), new PrintWriter(text), arguments(command + " --help")))
                .isZero();
        return text.toString();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyHelpEndsWithExamplesOfItsOwnThatParse(String command) {
        List<String> examples = help(command)
                .lines()
                .dropWhile(line -> !line.equals("Example:"))
                .skip(1)
                .map(String::strip)
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            assertThat(example + " ").startsWith(command + " ");
            String[] words = arguments(example);
            assertThat(Main.commands(words[0])
                            .setCaseInsensitiveEnumValuesAllowed(true)
                            .parseArgs(words)
                            .unmatched())
                    .isEmpty();
        }
    }

    @Test
    void joinListsEachFlagOnceUnderItsHeading() {
        String help = help("foretone join");
        JoinCommand.create(new KeyAhead()).getCommandSpec().options().stream()
                .filter(option -> !option.hidden())
                .forEach(option -> assertThat(help.lines())
                        .as(option.longestName())
                        .filteredOn(line -> line.matches(" {6}" + option.longestName() + "([ =\\[].*)?"))
                        .hasSize(1));
        assertThat(help)
                .containsSubsequence("The room:", "--relay=", "With --play duet:", "--score=", "Phones:", "--sip=");
    }
}
