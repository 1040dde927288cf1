package foretone.io.file;

import foretone.io.file.score.Element;
import foretone.music.Problem;
import foretone.music.Text;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML into a tree of bounded size. It fetches no DTD, and refuses a file that declares an entity. */
final class XmlTree extends DefaultHandler2 {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_ELEMENTS = 2_000_000;
    private static final int MAX_TEXT_LENGTH = 1000;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.:-]*)");

    private record Open(
            String name, int line, Map<String, String> attributes, StringBuilder text, List<Element> children) {}

    private final Path path;
    private final int skippedLines;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Element> roots = new ArrayList<>();
    private @Nullable Locator locator;
    private int count;

    private XmlTree(Path path, int skippedLines) {
        this.path = path;
        this.skippedLines = skippedLines;
    }

    static Element read(Path path, byte[] bytes) {
        String whole = decode(bytes);
        String text = whole.stripLeading();
        if (!text.startsWith("<")) {
            throw Problem.failure(
                    path + (text.isEmpty() ? " is empty; " : " is neither MIDI nor MusicXML; ") + ScoreFile.CURE);
        }
        XmlTree tree = new XmlTree(path, (int) whole.chars()
                .limit(whole.length() - (long) text.length())
                .filter(letter -> letter == '\n')
                .count());
        try {
            tree.parser().parse(new InputSource(new StringReader(text)), tree);
        } catch (SAXException | IOException e) {
            String where =
                    e instanceof SAXParseException at ? " at line " + (at.getLineNumber() + tree.skippedLines) : "";
            String cause = Text.printable(String.valueOf(e.getMessage()), 160).replaceFirst("\\.$", "");
            throw Problem.failure(path + " is damaged" + where + ": " + cause + "; export it again");
        }
        return tree.roots.get(0);
    }

    /** Editors re-save a file as UTF-8 or UTF-16 and leave its declaration, so the bytes count for more than it. */
    private static String decode(byte[] bytes) {
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.US_ASCII));
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        long invalid = utf8.chars().filter(letter -> letter == '\uFFFD').count();
        // A stray byte must not spoil every accent.
        if (declared.lookingAt() && utf8.chars().filter(letter -> letter > 0x7F).count() >= 2 * invalid) {
            return utf8;
        }
        if (declared.lookingAt()
                && !declared.group(1).matches("(?i)(utf|ucs).*")
                && Charset.isSupported(declared.group(1))) {
            return new String(bytes, Charset.forName(declared.group(1)));
        }
        return FileBytes.decode(bytes);
    }

    private SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", this);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void internalEntityDecl(String name, String value) {
        throw ownDeclaration("entity", name);
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId) {
        throw ownDeclaration("entity", name);
    }

    /** Defaults would be copied to every element, so that a small file could fill the memory. */
    @Override
    public void attributeDecl(String element, String name, String type, String mode, String value) {
        throw ownDeclaration("attribute", name);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        if (open.size() == MAX_DEPTH) {
            throw Problem.failure(path + " nests more than " + MAX_DEPTH + " elements deep; " + ScoreFile.CURE);
        }
        if (++count > MAX_ELEMENTS) {
            throw Problem.failure(Text.format(
                    "%s has more than %,d XML elements; export one movement, or fewer parts", path, MAX_ELEMENTS));
        }
        Map<String, String> values = new HashMap<>();
        for (int index = 0; index < attributes.getLength(); index++) {
            values.put(attributes.getQName(index), attributes.getValue(index).strip());
        }
        int line = locator == null ? 0 : locator.getLineNumber() + skippedLines;
        open.push(
                new Open(name.substring(name.indexOf(':') + 1), line, values, new StringBuilder(), new ArrayList<>()));
    }

    @Override
    public void characters(char[] letters, int start, int length) {
        Open element = open.element();
        if (element.children().isEmpty()) {
            element.text()
                    .append(
                            letters,
                            start,
                            Math.min(length, MAX_TEXT_LENGTH - element.text().length()));
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        Open done = open.pop();
        List<Element> siblings = open.isEmpty() ? roots : open.element().children();
        siblings.add(new Element(
                done.name(),
                done.line(),
                Map.copyOf(done.attributes()),
                done.text().toString().strip(),
                List.copyOf(done.children())));
    }

    private Problem ownDeclaration(String kind, String name) {
        return Problem.failure(path + " declares an XML " + kind + " of its own, '" + Text.printable(name, 40)
                + "', which is not safe to read; export it again from a notation program");
    }
}
