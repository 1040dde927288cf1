package foretone.max;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.cycling74.max.Box;
import com.cycling74.max.FakeMax;
import foretone.testing.Program;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What ships. */
class PackageIT {
    private static final Path TARGET = Program.ROOT.resolve("mxj-externals/target");
    private static final String JAR = "Foretone/java-classes/lib/foretone-mxj.jar";
    private static final int JAVA_8 = 52;

    /** Members of Max's max.jar, written out apart from the stand-ins. A stands for Atom, E for Executable. */
    private static final String MAX_API = """
            "<init>":()V declareIO:(II)V createInfoOutlet:(Z)V setInletAssist:([S)V setOutletAssist:([S)V
            declareAttribute:(SSS)V error:(S)V outletHigh:(II)Z outletHigh:(IF)Z outletHigh:(IS)Z
            outletHigh:(I[A)Z outletHigh:(IS[A)Z
            bang:()V inlet:(I)V inlet:(F)V list:([A)V anything:(S[A)V loadbang:()V notifyDeleted:()V
            newAtom:(I)A newAtom:(F)A newAtom:(S)A isInt:()Z isFloat:()Z getString:()S toInt:()I toFloat:()F
            "<init>":(E)V delay:(D)V unset:()V release:()V getTime:()D deferLow:(E)V execute:()V
            """;

    private final Map<String, byte[]> zip = unzip(Files.readAllBytes(TARGET.resolve("foretone-max.zip")));

    PackageIT() throws IOException {}

    @Test
    void theJarHoldsOnlyForetonesClassesForJava8() throws IOException {
        assertThat(zip.keySet())
                .filteredOn(name -> name.matches(".*\\.(jar|class|java)"))
                .containsExactly(JAR);
        Map<String, byte[]> jar = unzip(zip.get(JAR));
        jar.keySet().removeIf(name -> name.startsWith("META-INF/"));
        assertThat(jar).containsKey("foretone/Notes.class").allSatisfy((name, bytes) -> {
            assertThat(name).startsWith("foretone/");
            assertThat(ByteBuffer.wrap(bytes).getShort(6)).isEqualTo((short) JAVA_8);
        });
    }

    @Test
    void theJarNeedsOnlyJavaAndMax() throws IOException {
        assertThat(find("= Class +#\\d+ +// \"?(?:\\[+L)?(\\S+)", javap("foretone/", "-v")))
                .isNotEmpty()
                .allMatch(name -> name.matches("(java|foretone|com/cycling74/max)/.*|\\[.\""));
    }

    @Test
    void everyDescriptorOfMaxsThatIsCalledOrOverriddenIsMaxsOwn() throws IOException {
        List<String> api = List.of(MAX_API.strip().split("\\s+"));
        String shipped = abbreviate(javap("foretone/", "-v"));
        assertThat(find("ref +\\S+ +// com/cycling74/max/\\w+\\.(\\S+)", shipped))
                .isNotEmpty()
                .isSubsetOf(api);
        // An inherited member is referred to by way of the subclass.
        assertThat(find("ref +\\S+ +// foretone/\\S+\\.((?:outlet|declare|create|set\\w+Assist|error)\\S+)", shipped))
                .contains("outletHigh:(IS[A)Z")
                .isSubsetOf(api);
        String standIns = abbreviate(javap("com/cycling74/", "-s")).replaceAll("\\(.*;\\s+descriptor: ", ":");
        assertThat(find(" (\\w+:\\(\\S+)", standIns))
                .contains("notifyDeleted:()V", "execute:()V")
                .isSubsetOf(api);
    }

    @Test
    void itHoldsEveryPatchUnchangedAndItsVersion() throws IOException {
        for (Patch patch : Patch.all()) {
            String folder = patch.file().startsWith(Patch.EXAMPLES)
                    ? "examples"
                    : patch.file().startsWith(Patch.DEVICES) ? "devices" : "help";
            assertThat(zip.get("Foretone/" + folder + "/" + patch)).isEqualTo(Files.readAllBytes(patch.file()));
        }
        var info = Patch.parse(new String(zip.get("Foretone/package-info.json"), UTF_8));
        assertThat(info.get("version").getAsString()).matches("\\d+\\.\\d+\\.\\d+.*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"foretone.Notes", "foretone.Params", "foretone.Bols", "foretone.Mallet", "foretone.Bridge"})
    void eachObjectHasHelpAndAReferencePageThatIsTrue(String name) throws Exception {
        assertThat(new String(zip.get("Foretone/help/" + name + ".maxhelp"), UTF_8))
                .contains("\"mxj " + name + "\"");
        Document page = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(zip.get("Foretone/docs/refpages/" + name + ".maxref.xml")));
        try (FakeMax max = new FakeMax()) {
            Box box = max.type("mxj " + name);
            assertThat(names(page, "outlet")).hasSize(box.outletCount());
            assertThat(names(page, "attribute")).hasSameElementsAs(box.attributes());
            assertThat(box.attributes())
                    .allSatisfy(attribute -> assertThat(box.get(attribute)).isNotEmpty());
            assertThat(names(page, "method").stream().filter(word -> !word.matches("int|float|list|bang|anything")))
                    .containsExactlyInAnyOrderElementsOf(box.messages());
        }
    }

    private static List<String> names(Document page, String tag) {
        NodeList nodes = page.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> ((Element) nodes.item(i)).getAttribute("name"))
                .toList();
    }

    private static String javap(String folder, String flag) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(flag));
        try (var files = Files.walk(TARGET.resolve("classes").resolve(folder))) {
            files.map(Path::toString).filter(name -> name.endsWith(".class")).forEach(arguments::add);
        }
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new)))
                .isZero();
        return text.toString();
    }

    private static String abbreviate(String text) {
        return text.replace("Ljava/lang/String;", "S")
                .replace("Lcom/cycling74/max/Atom;", "A")
                .replace("Lcom/cycling74/max/Executable;", "E");
    }

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    private static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.isDirectory()) {
                    files.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return files;
    }
}
