package foretone.io.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** A drawing in SVG, with no script, font or style sheet to fetch. */
final class Svg {
    private final StringBuilder out = new StringBuilder();

    /** Maps the values from {@code low} to {@code high} onto the pixels from {@code start} to {@code end}. */
    record Axis(double low, double high, double start, double end) {
        /** Values beyond the axis stay at its edge. */
        double at(double value) {
            return start + (Math.max(low, Math.min(high, value)) - low) / (high - low) * (end - start);
        }

        /** About {@code count} round values. */
        List<Double> ticks(int count) {
            double rough = (high - low) / count;
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
            List<Double> ticks = new ArrayList<>();
            for (long index = (long) Math.ceil(low / step); index * step <= high; index++) {
                ticks.add(index * step);
            }
            return ticks;
        }
    }

    Svg(int width, int height, String title) {
        out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        out.append(" width=\"" + width + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height + "\"");
        out.append(" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\">\n");
        out.append("<title>").append(escaped(title)).append("</title>\n");
        rect(0, 0, width, height, "#ffffff");
    }

    void rect(double left, double top, double right, double bottom, String colour) {
        element("rect", "x", left, "y", top, "width", right - left, "height", bottom - top, "fill", colour);
    }

    void line(double x1, double y1, double x2, double y2, String colour, double width) {
        element("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", width);
    }

    void dot(double x, double y, double radius, String colour) {
        element("circle", "cx", x, "cy", y, "r", radius, "fill", colour, "fill-opacity", "0.8");
    }

    void text(double x, double y, double size, String anchor, String colour, String text) {
        open("text", "x", x, "y", y, "font-size", size, "text-anchor", anchor, "fill", colour);
        out.append('>').append(escaped(text)).append("</text>\n");
    }

    String finish() {
        return out + "</svg>\n";
    }

    static String label(double value) {
        return new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString();
    }

    private void element(String name, Object... attributes) {
        open(name, attributes);
        out.append("/>\n");
    }

    private void open(String name, Object... attributes) {
        out.append('<').append(name);
        for (int at = 0; at < attributes.length; at += 2) {
            Object value = attributes[at + 1];
            out.append(' ').append(attributes[at]).append("=\"");
            out.append(value instanceof Double pixels ? Double.toString(Math.round(pixels * 100) / 100.0) : value);
            out.append('"');
        }
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
