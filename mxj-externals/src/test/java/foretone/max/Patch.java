package foretone.max;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import foretone.testing.Program;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A .maxpat, .maxhelp or .amxd file, read strictly. */
record Patch(Path file, JsonObject patcher, Map<String, Node> nodes, List<Cord> cords) {
    static final Path EXAMPLES = Program.ROOT.resolve("patches/max");
    static final Path DEVICES = Program.ROOT.resolve("patches/live");
    static final Path PACKAGE = Program.ROOT.resolve("mxj-externals/src/package");

    private static final int AMXD_HEADER_BYTES = 32;

    record Cord(Node from, int outlet, Node to, int inlet) {}

    record Node(JsonObject json) {
        String kind() {
            return json.get("maxclass").getAsString();
        }

        String text() {
            return json.has("text") ? json.get("text").getAsString() : "";
        }

        /** An object's name, or the kind of any other box. */
        String name() {
            return kind().equals("newobj") ? text().split(" ")[0] : kind();
        }

        /** The words after the name, up to the first attribute. */
        List<String> arguments() {
            return Stream.of(text().split(" @")[0].split(" ")).skip(1).toList();
        }

        int inlets() {
            return json.get("numinlets").getAsInt();
        }

        int outlets() {
            return json.get("numoutlets").getAsInt();
        }
    }

    static List<Patch> all() throws IOException {
        List<Patch> patches = new ArrayList<>();
        for (Path folder : List.of(EXAMPLES, DEVICES, PACKAGE.resolve("help"))) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(f -> f.toString().matches(".*\\.(maxpat|maxhelp|amxd)"))
                        .toList()) {
                    patches.add(read(file));
                }
            }
        }
        return patches;
    }

    static Patch read(Path file) throws IOException {
        String json = file.toString().endsWith(".amxd") ? unwrap(Files.readAllBytes(file)) : Files.readString(file);
        Patch patch = new Patch(file, parse(json).getAsJsonObject("patcher"), new LinkedHashMap<>(), new ArrayList<>());
        for (var entry : patch.patcher.getAsJsonArray("boxes")) {
            JsonObject box = entry.getAsJsonObject().getAsJsonObject("box");
            assertThat(patch.nodes.put(box.get("id").getAsString(), new Node(box)))
                    .as("ids in %s", file)
                    .isNull();
        }
        for (var entry : patch.patcher.getAsJsonArray("lines")) {
            JsonObject line = entry.getAsJsonObject().getAsJsonObject("patchline");
            var from = line.getAsJsonArray("source");
            var to = line.getAsJsonArray("destination");
            assertThat(patch.nodes)
                    .containsKeys(from.get(0).getAsString(), to.get(0).getAsString());
            patch.cords.add(new Cord(
                    patch.nodes.get(from.get(0).getAsString()), from.get(1).getAsInt(),
                    patch.nodes.get(to.get(0).getAsString()), to.get(1).getAsInt()));
        }
        return patch;
    }

    static JsonObject parse(String json) {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(json, JsonObject.class);
    }

    List<Node> named(String name) {
        return nodes.values().stream().filter(node -> node.name().equals(name)).toList();
    }

    /** The boxes that feed this one, also by way of a send and its receive. */
    List<Node> sources(Node node) {
        if (node.name().equals("r")) {
            return named("s").stream()
                    .filter(send -> send.arguments().equals(node.arguments()))
                    .flatMap(send -> sources(send).stream())
                    .toList();
        }
        return cords.stream()
                .filter(cord -> cord.to == node)
                .flatMap(cord -> cord.from.name().equals("r") ? sources(cord.from).stream() : Stream.of(cord.from))
                .toList();
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }

    private static String unwrap(byte[] bytes) {
        assertThat(new String(bytes, 0, 28, US_ASCII)).isEqualTo("ampf\4\0\0\0mmmmmeta\4\0\0\0\1\0\0\0ptch");
        int length = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(28);
        assertThat(bytes).hasSize(AMXD_HEADER_BYTES + length).endsWith(0);
        return new String(bytes, AMXD_HEADER_BYTES, length - 1, UTF_8);
    }
}
