package foretone.tablet;

import com.google.gson.Gson;
import foretone.engine.surface.Twin.Kind;
import foretone.music.Text;
import foretone.tablet.Layout.Widget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a layout as an Open Stage Control session, one widget a line. Sizes are shares, so it fits any screen. */
final class OpenStageControl {
    private OpenStageControl() {}

    static String write(Layout layout) {
        List<String> lines = new ArrayList<>();
        Gson gson = new Gson();
        for (Widget widget : layout.widgets) {
            lines.add(gson.toJson(describe(widget, lines.size())));
        }
        return """
                {"type":"session","version":"1.30.1","content":
                {"type":"root","id":"root","colorBg":"%s","padding":0,"widgets":[
                %s
                ]}}
                """.formatted(colour(Layout.BACKGROUND), String.join(",\n", lines));
    }

    private static Map<String, Object> describe(Widget widget, int number) {
        Map<String, Object> json = new LinkedHashMap<>();
        Kind kind = widget.kind();
        boolean isFader = kind == Kind.FADER || kind == Kind.LEVEL;
        json.put("type", kind == Kind.TEXT ? "text" : isFader ? "fader" : "button");
        if (widget.address().isEmpty()) {
            json.put("id", "caption_" + number);
        } else {
            json.put("id", widget.address().replace("/foretone/ui/", "").replace('/', '_'));
            json.put("address", widget.address());
        }
        json.put("left", share(widget.frame().x, Layout.WIDTH));
        json.put("top", share(widget.frame().y, Layout.HEIGHT));
        json.put("width", share(widget.frame().width, Layout.WIDTH));
        json.put("height", share(widget.frame().height, Layout.HEIGHT));
        if (kind == Kind.TEXT) {
            json.put("colorText", colour(widget.rgb()));
            json.put("padding", 0);
            json.put("value", widget.label());
            return json;
        }
        json.put("colorWidget", colour(widget.rgb()));
        json.put("typeTags", "f");
        json.put("decimals", 4);
        if (isFader) {
            json.put("design", "compact");
            json.put("horizontal", !widget.isUpright());
            json.put("interaction", kind == Kind.FADER);
        } else {
            json.put("label", widget.label());
            json.put("mode", kind == Kind.TOGGLE ? "toggle" : "push");
            json.put("on", widget.onValue());
            json.put("off", 0);
        }
        return json;
    }

    private static String share(int part, int whole) {
        return Text.format("%.2f%%", 100.0 * part / whole);
    }

    private static String colour(int rgb) {
        return Text.format("#%06x", rgb);
    }
}
