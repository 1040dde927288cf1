package foretone.tablet;

import foretone.engine.surface.Twin.Kind;
import foretone.tablet.Layout.Widget;
import java.awt.Rectangle;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a layout as the XML inside a .tosc file. */
final class TouchOsc {
    private static final int MOMENTARY = 0;
    private static final int TOGGLE_ON_PRESS = 2;
    private static final int NORTH = 0;
    private static final int EAST = 1;
    private static final int CENTRE = 2;

    /** A fader that is brushed by accident does not jump. */
    private static final int RELATIVE = 1;

    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;
    private int nodeCount;

    private TouchOsc() throws XMLStreamException {
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    }

    static String write(Layout layout) throws XMLStreamException {
        return new TouchOsc().document(layout);
    }

    private String document(Layout layout) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("lexml");
        xml.writeAttribute("version", "3");
        openNode("GROUP", "Foretone", new Rectangle(Layout.WIDTH, Layout.HEIGHT), Layout.BACKGROUND, false, true);
        close(1);
        open("children");
        for (Widget widget : layout.widgets) {
            if (widget.kind() == Kind.TEXT) {
                label(widget);
            } else {
                control(widget);
            }
        }
        xml.writeEndDocument();
        xml.close();
        return text.toString();
    }

    private void control(Widget widget) throws XMLStreamException {
        boolean isFader = widget.kind() == Kind.FADER || widget.kind() == Kind.LEVEL;
        boolean sends = widget.kind() != Kind.LEVEL;
        openNode(isFader ? "FADER" : "BUTTON", widget.address(), widget.frame(), widget.rgb(), sends, true);
        property("i", "orientation", isFader && !widget.isUpright() ? EAST : NORTH);
        if (isFader) {
            property("b", "bar", 1);
            property("b", "cursor", sends ? 1 : 0);
            property("b", "grid", 0);
            property("i", "response", RELATIVE);
            property("i", "responseFactor", 100);
        } else {
            property("i", "buttonType", widget.kind() == Kind.TOGGLE ? TOGGLE_ON_PRESS : MOMENTARY);
            property("b", "press", 1);
            property("b", "release", 1);
        }
        close(1);
        value("x", "0");
        message(widget, "x", "FLOAT", sends, isFader || widget.kind() == Kind.TOGGLE);
        close(1);
        if (!widget.label().isEmpty()) {
            // A button has no text of its own, and a label that is not interactive lets touches through.
            label(new Widget(Kind.TEXT, "", widget.label(), widget.frame(), Layout.INK));
        }
    }

    private void label(Widget widget) throws XMLStreamException {
        String name = widget.address().isEmpty() ? widget.label() : widget.address();
        openNode("LABEL", name, widget.frame(), Layout.BACKGROUND, false, false);
        colour("textColor", widget.rgb());
        property("i", "textSize", widget.frame().height > 24 ? 14 : 12);
        property("i", "textAlignH", CENTRE);
        property("i", "textAlignV", CENTRE);
        property("b", "textClip", 1);
        close(1);
        value("text", widget.label());
        if (!widget.address().isEmpty()) {
            message(widget, "text", "STRING", false, true);
        }
        close(1);
    }

    /** Leaves the node and its properties open. */
    private void openNode(String type, String name, Rectangle frame, int rgb, boolean isTouchable, boolean isFilled)
            throws XMLStreamException {
        open("node");
        xml.writeAttribute(
                "ID",
                UUID.nameUUIDFromBytes(("foretone" + nodeCount++).getBytes(StandardCharsets.UTF_8))
                        .toString());
        xml.writeAttribute("type", type);
        open("properties");
        property("s", "name", name.replace("/foretone/ui/", "").replace('/', '_'));
        openProperty("r", "frame");
        leaves("x", frame.x, "y", frame.y, "w", frame.width, "h", frame.height);
        close(2);
        colour("color", rgb);
        property("b", "visible", 1);
        property("b", "interactive", isTouchable ? 1 : 0);
        property("b", "background", isFilled ? 1 : 0);
        property("b", "outline", isTouchable ? 1 : 0);
        property("b", "grabFocus", isTouchable ? 1 : 0);
        property("i", "shape", 1);
    }

    private void value(String key, String initial) throws XMLStreamException {
        open("values", "value");
        leaves("key", key, "locked", 0, "lockedDefaultCurrent", 0, "default", initial, "defaultPull", 0);
        close(2);
    }

    private void message(Widget widget, String key, String conversion, boolean sends, boolean receives)
            throws XMLStreamException {
        open("messages", "osc");
        leaves("enabled", 1, "send", sends ? 1 : 0, "receive", receives ? 1 : 0, "feedback", 0, "connections", "00001");
        open("triggers", "trigger");
        leaves("var", key, "condition", "ANY");
        close(2);
        open("path", "partial");
        leaves("type", "CONSTANT", "conversion", "STRING", "value", widget.address(), "scaleMin", 0, "scaleMax", 1);
        close(2);
        open("arguments", "partial");
        leaves("type", "VALUE", "conversion", conversion, "value", key, "scaleMin", 0, "scaleMax", widget.onValue());
        close(4);
    }

    private void colour(String key, int rgb) throws XMLStreamException {
        openProperty("c", key);
        leaves(
                "r",
                (rgb >> 16) * 1000 / 255 / 1000.0,
                "g",
                (rgb >> 8 & 255) * 1000 / 255 / 1000.0,
                "b",
                (rgb & 255) * 1000 / 255 / 1000.0,
                "a",
                1);
        close(2);
    }

    private void property(String type, String key, Object value) throws XMLStreamException {
        openProperty(type, key);
        xml.writeCharacters(value.toString());
        close(2);
    }

    private void openProperty(String type, String key) throws XMLStreamException {
        open("property");
        xml.writeAttribute("type", type);
        leaves("key", key);
        open("value");
    }

    private void leaves(Object... namesAndValues) throws XMLStreamException {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            open(namesAndValues[i].toString());
            xml.writeCharacters(namesAndValues[i + 1].toString());
            close(1);
        }
    }

    private void open(String... names) throws XMLStreamException {
        for (String name : names) {
            xml.writeStartElement(name);
        }
    }

    private void close(int levels) throws XMLStreamException {
        for (int level = 0; level < levels; level++) {
            xml.writeEndElement();
        }
    }
}
