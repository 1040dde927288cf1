package foretone.max;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** How many inlets and outlets Max gives a box, which it works out anew on loading, whatever the file says. */
final class Vocabulary {
    record Ports(int inlets, int outlets) {}

    private static final Map<Ports, String> FIXED = Map.ofEntries(
            Map.entry(new Ports(0, 1), "inlet r"),
            Map.entry(new Ports(1, 0), "comment outlet out~ s udpsend midiout"),
            Map.entry(new Ports(1, 1), "loadmess prepend mtof noise~ in udpreceive midiin toggle slider"),
            Map.entry(new Ports(1, 2), "number flonum live.numbox thispoly~"),
            Map.entry(new Ports(1, 3), "live.thisdevice change"),
            Map.entry(new Ports(1, 4), "textedit"),
            Map.entry(new Ports(2, 0), "ezdac~"),
            Map.entry(new Ports(2, 1), "message cycle~ *~ +~ snapshot~ * / + > || metro delay random int gate"),
            Map.entry(new Ports(2, 2), "line~ flush zl.nth zl.slice zl.compare"),
            Map.entry(new Ports(3, 0), "noteout"),
            Map.entry(new Ports(3, 1), "clip~"),
            Map.entry(new Ports(3, 2), "curve~ sustain"),
            Map.entry(new Ports(4, 1), "reson~"),
            Map.entry(new Ports(5, 4), "adsr~"),
            Map.entry(new Ports(7, 2), "midiformat"));

    private Vocabulary() {}

    static Ports of(Patch.Node node) throws IOException {
        for (Map.Entry<Ports, String> entry : FIXED.entrySet()) {
            if (List.of(entry.getValue().split(" ")).contains(node.name())) {
                return entry.getKey();
            }
        }
        int count = node.arguments().size();
        return switch (node.name()) {
            case "route", "routepass", "sel" -> new Ports(count + 1, count + 1);
            case "t", "unpack" -> new Ports(1, count);
            case "pack" -> new Ports(count, 1);
            case "makenote" -> count == 3 ? new Ports(4, 3) : new Ports(3, 2);
            case "expr" -> new Ports(highestVariable(node.text()), 1);
            case "poly~" -> ofFile(node.arguments().get(0), "in", "out~");
            default -> ofFile(node.name(), "inlet", "outlet");
        };
    }

    private static int highestVariable(String text) {
        return Pattern.compile("\\$[if](\\d)")
                .matcher(text)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(1);
    }

    private static Ports ofFile(String name, String inlet, String outlet) throws IOException {
        assertThat(Patch.EXAMPLES.resolve(name + ".maxpat"))
                .as("a Max object not listed here, or a patch")
                .exists();
        Patch patch = Patch.read(Patch.EXAMPLES.resolve(name + ".maxpat"));
        return new Ports(patch.named(inlet).size(), patch.named(outlet).size());
    }
}
