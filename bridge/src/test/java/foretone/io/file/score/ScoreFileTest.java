package foretone.io.file.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import foretone.music.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreFileTest {
    private static final String TUNE = Xml.score(Xml.note("C4", 1), Xml.note("D4", 1));
    private static final String CONTAINER =
            "<container><rootfiles><rootfile full-path='in/tune.xml'/></rootfiles></container>";

    private static String titled(String title) {
        return TUNE.replaceFirst("<part ", "<movement-title>" + title + "</movement-title><part ");
    }

    private static byte[] zip(String... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int index = 0; index < namesAndContents.length; index += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[index]));
                zip.write(namesAndContents[index + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> Xml.read(bytes))
                .isInstanceOf(Problem.class)
                .message()
                .contains(cause, "; ")
                .hasLineCount(1);
    }

    private static void assertRefused(String text, String cause) {
        assertRefused(text.getBytes(StandardCharsets.UTF_8), cause);
    }

    @Test
    void theContainerNamesTheScore() throws IOException {
        byte[] mxl = zip("a.xml", titled("Wrong"), "in/tune.xml", titled("Right"), "META-INF/container.xml", CONTAINER);
        assertThat(Xml.read(mxl).title()).isEqualTo("Right");
        assertThat(Xml.read(zip("a.musicxml", titled("Alone"))).title()).isEqualTo("Alone");
    }

    @Test
    void brokenArchivesAndBombsAreRefused() throws IOException {
        assertRefused(zip("META-INF/container.xml", CONTAINER), "lacks its score, in/tune.xml");
        assertRefused(Arrays.copyOf(zip("a.xml", TUNE), 60), "cut short");
        String half = " ".repeat(33 << 20);
        assertRefused(zip("a.png", half, "b.png", half, "a.xml", TUNE), "more than 64 MB");
    }

    @Test
    void nothingIsFetchedFromAServer() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
        try {
            assertNotFetched("http://127.0.0.1:" + server.getAddress().getPort() + "/score.dtd");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void nothingIsFetchedFromAFile(@TempDir Path folder) throws IOException {
        assertNotFetched(Files.writeString(folder.resolve("score.dtd"), "<!ENTITY x 'fetched'>")
                .toUri()
                .toString());
    }

    private static void assertNotFetched(String address) {
        String doctype = "<!DOCTYPE score-partwise ";
        assertThat(Xml.read(doctype + "SYSTEM '" + address + "'>" + titled("Air&x;"))
                        .title())
                .isEqualTo("Air");
        assertRefused(doctype + "[<!ENTITY x SYSTEM '" + address + "'>]>" + titled("&x;"), "XML entity");
        assertRefused(doctype + "[<!ENTITY % x SYSTEM '" + address + "'>%x;]>" + TUNE, "XML entity");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,UTF-8", "UTF-16,UTF-16", "UTF-16LE,UTF-8", "UTF-8,UTF-16", "ISO-8859-2,ISO-8859-2"})
    void anyEncodingIsRead(String saved, String declared) {
        String text = "\n<?xml version='1.0' encoding='" + declared + "'?>" + titled("Dvořák&#x202e;");
        assertThat(Xml.read(text.getBytes(Charset.forName(saved))).title()).isEqualTo("Dvořák");
    }

    @Test
    void aStrayByteSpoilsNoAccent() {
        byte[] bytes = ("<?xml version='1.0' encoding='UTF-8'?>" + titled("Bourrée") + "<!--x-->")
                .getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 4] = (byte) 0xE9;
        assertThat(Xml.read(bytes).title()).isEqualTo("Bourrée");
    }

    @Test
    void eachFlawIsNamed() {
        assertRefused("", "is empty");
        assertRefused("%PDF-1.4", "is a PDF");
        assertRefused("do re mi", "neither MIDI nor MusicXML");
        assertRefused("<museScore/>", "MuseScore's own format");
        assertRefused("<html/>", "starts with <html>");
        assertRefused(TUNE.replace(">D<", ">H<"), "line 2: <step> is 'H'");
        assertRefused(TUNE.replace("<duration>1", "<duration>-1"), "<duration> is '-1'");
        assertRefused(Xml.score("<attributes><divisions>0</divisions></attributes>"), "<divisions> is '0'");
        assertRefused("<!DOCTYPE a [<!ENTITY b 'c'>]><a/>", "XML entity");
    }

    @Test
    void theLimitsHold() {
        assertRefused("<a>".repeat(51), "50 elements deep");
        assertRefused("<a>" + "<b/>".repeat(2_000_000), "2,000,000 XML elements");
        assertRefused(Xml.score(Xml.note("C4", 10_001)), "10,000 quarter notes");
        String bar = Xml.note("C4", 1).repeat(100);
        assertRefused(Xml.score(bar + Xml.CLOSE.replace("/>", " times='5001'/>")), "500,000 notes");
        Sheet sheet = Xml.read(Xml.score(bar + Xml.CLOSE.replace("/>", " times='1001'/>")));
        assertThatThrownBy(() -> sheet.score("")).hasMessageContaining("100,100 notes");
    }

    @Property(seed = "4")
    void aFileCutAnywhereIsCalledDamaged(@ForAll @IntRange(min = 1, max = 250) int length) {
        assertRefused(TUNE.substring(0, length), "is damaged");
    }
}
