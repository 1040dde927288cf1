package foretone.io.file.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.music.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnfoldingTest {
    /** Bars are parted by slashes, and each holds a quarter note. */
    private static Sheet read(String plan) {
        return Xml.read(Xml.score(Arrays.stream(plan.split("/", -1))
                .map(bar -> Xml.note("C4", 1)
                        + Arrays.stream(bar.strip().split(" "))
                                .map(UnfoldingTest::sign)
                                .collect(Collectors.joining()))
                .toArray(String[]::new)));
    }

    private static String sign(String word) {
        if (word.startsWith("[")) {
            return Xml.ending(word.substring(1), "start");
        }
        if (word.startsWith(":|x")) {
            return Xml.CLOSE.replace("/>", " times='" + word.substring(3) + "'/>");
        }
        return switch (word) {
            case "" -> "";
            case "|:" -> Xml.OPEN;
            case ":|" -> Xml.CLOSE;
            case ":|!" -> Xml.CLOSE.replace("/>", " after-jump='yes'/>");
            case "]" -> Xml.ending("", "stop");
            case "dacapo", "dalsegno", "segno", "tocoda", "coda", "fine" -> "<sound " + word + "='yes'/>";
            case "$" -> Xml.direction("<segno/>");
            default -> Xml.direction("<words>" + word + "</words>");
        };
    }

    private static String order(Sheet sheet) {
        return sheet.bars().stream().map(bar -> "" + bar.number()).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "/ |: / :| / = 123234",
                "/ :| / / :| = 12123434",
                "|: :|x3 / = 1112",
                "|: / |: :| / :| = 12231223",
                "/ |: / = 123",
                "/ [1 ] :| / [2 ] / = 12134",
                "|: / [1,2 ] :| / [3 ] = 121213",
                "|: / [1,3 ] :| / [2 ] :| / [4 ] = 12131214",
                "|: / [1 ] / :| / [2 ] = 12314",
                "|: / [1 ] :| / = 1213",
                "|: / |: / [1 ] :| / [2 ] / :| = 123245123245",
                "|: / |: / [1 ] :| / [2 ] :| = 1232412324",
                "|: / [1 ] :| / [2 ] |: / :| = 1213434",
                "/ [1 ] / [2 ] = 123",
                "fine :| / dacapo = 1121",
                "fine :|! / dacapo = 11211",
                "/ [1 ] :| / [2 ] fine / dacapo :| = 12134413",
                "/ segno / tocoda / dalsegno / coda :| = 12342355",
                "/ $ / Fine / D.S.alFine = 123423",
                "/ [1 ] dacapo / [2 ] = 1213",
                "dalsegno / = 12"
            })
    void barsComeInTheOrderThatAPlayerTakes(String plan, String expected) {
        Sheet sheet = read(plan.replace("/ coda :|", "/ coda |: :|"));
        assertThat(order(sheet)).isEqualTo(expected);
        assertThat(sheet.warnings()).isEmpty();
    }

    @Test
    void barsThatAreNeverReachedGetAWarning() {
        assertThat(read("tocoda / dacapo / / coda").warnings())
                .singleElement()
                .asString()
                .contains("1 bar, from bar 3");
    }

    @Test
    void endlessRepeatsAreRefused() {
        assertThatThrownBy(() -> read("|: / |: :|x9999 / :|x999999999999")).hasMessageContaining("100,000 bars");
    }

    @Property(seed = "1")
    void eachSectionComesAsOftenAsItsSignSays(
            @ForAll @Size(min = 1, max = 9) List<@IntRange(min = 1, max = 5) Integer> times) {
        List<String> bars = new ArrayList<>();
        StringBuilder expected = new StringBuilder();
        for (int count : times) {
            bars.add(":|x" + count);
            expected.append(String.valueOf(bars.size()).repeat(count));
        }
        assertThat(order(read(String.join("/", bars)))).isEqualTo(expected.toString());
    }

    @Property(seed = "2", tries = 500)
    void anyJumbleOfSignsEndsWithANoteInEachBar(@ForAll("jumbles") String plan) {
        Score score = read("/" + plan).score("");
        assertThat(score.notes().stream().map(Score.Written::tick))
                .containsExactlyElementsOf(
                        score.bars().stream().map(Score.Bar::tick).toList());
    }

    @Provide
    Arbitrary<String> jumbles() {
        return Arbitraries.of("/ / / / |: :| :|x3 [1 [2 [1,2 [3 [ ] dacapo dalsegno segno tocoda coda fine".split(" "))
                .list()
                .ofMaxSize(30)
                .map(words -> String.join(" ", words));
    }
}
