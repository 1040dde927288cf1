package foretone.patches;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.testing.Hosts;
import foretone.testing.Program;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Headless Pd with patches open, beside a probe that prints what named receivers get, records named signals and passes
 * messages in. Prints and recordings share Pd's logical clock, which a busy machine does not disturb.
 */
final class Pd implements AutoCloseable {
    static final Path PATCHES =
            Program.ROOT.resolve("patches/pd").toAbsolutePath().normalize();
    static final int SAMPLES_PER_MILLI = 48;

    private static final int MAX_SAMPLES = 180_000 * SAMPLES_PER_MILLI;

    /** Pd says when a busy machine held it up in a call, and how loud a file is that the probe saved. */
    private static final Pattern NOTICE = Pattern.compile("netreceive: blocked|wav: biggest amplitude");

    private final Path folder;
    private final int probePort = Program.freePort();
    private final Program program;
    private int markCount;

    /** A message that reached a receiver, and when. */
    record Event(double millis, List<String> words) {
        double number(int index) {
            return Double.parseDouble(words.get(index));
        }
    }

    /** {@code voices} are the names given to {@code foretone.out~}. */
    Pd(Path folder, int bridgePort, int demoPort, List<String> patches, List<String> receivers, List<String> voices)
            throws IOException {
        Hosts.require("pd", "puredata-core");
        this.folder = folder;
        Path probe = Files.writeString(folder.resolve("probe.pd"), probe(receivers, voices));
        List<String> command =
                new ArrayList<>(List.of("pd -nogui -nosound -nomidi -noprefs -nostdpath -nrt".split(" ")));
        command.addAll(List.of("-r", SAMPLES_PER_MILLI + "000"));
        patches.forEach(
                patch -> command.addAll(List.of("-open", PATCHES.resolve(patch).toString())));
        command.addAll(List.of("-open", probe.toString()));
        command.addAll(List.of("-send", "foretone-ports " + bridgePort + " " + demoPort + "; probe-start bang"));
        program = Program.of(command.toArray(String[]::new));
        try {
            program.await("probe: started");
        } catch (AssertionError failed) {
            program.close();
            throw failed;
        }
    }

    /** Sends messages, each starting with its receiver's name. */
    void send(String... messages) throws IOException {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            for (String message : messages) {
                byte[] bytes = (message + ";\n").getBytes(StandardCharsets.UTF_8);
                socket.send(new DatagramPacket(bytes, bytes.length, InetAddress.getLoopbackAddress(), probePort));
            }
        }
    }

    /** Lets this much of Pd's own time pass. */
    void run(int millis) throws IOException {
        send("probe-wait " + millis);
        program.await("probe: waited", ++markCount);
    }

    /** What a receiver got that starts with these words. */
    List<Event> events(String receiver, String start) {
        List<String> wanted = start.isEmpty() ? List.of() : List.of(start.split(" "));
        return program.lines().stream()
                .filter(line -> line.startsWith("probe: " + receiver + " "))
                .map(line -> List.of(line.split(" ")))
                .map(words -> new Event(Double.parseDouble(words.get(2)), words.subList(3, words.size())))
                .filter(event -> event.words().size() >= wanted.size()
                        && event.words().subList(0, wanted.size()).equals(wanted))
                .toList();
    }

    Event await(String receiver, String start, int count) {
        Program.waitFor(
                () -> events(receiver, start).size() >= count,
                () -> "No '" + start + "' at " + receiver + " in " + program.lines());
        return events(receiver, start).get(count - 1);
    }

    Event await(String receiver, String start) {
        return await(receiver, start, 1);
    }

    /** All that a voice has sounded so far. */
    float[] recording(String voice) throws IOException {
        send("probe-save " + voice);
        run(0);
        FloatBuffer floats = wavData(Files.readAllBytes(folder.resolve(voice + ".wav")));
        float[] samples = new float[floats.remaining()];
        floats.get(samples);
        return samples;
    }

    void assertConsoleIsClean() {
        assertThat(program.lines())
                .filteredOn(line ->
                        !line.startsWith("probe: ") && !NOTICE.matcher(line).find())
                .as("Pd's console")
                .isEmpty();
    }

    @Override
    public void close() {
        program.close();
    }

    private static FloatBuffer wavData(byte[] file) {
        int start = new String(file, 0, 200, StandardCharsets.ISO_8859_1).indexOf("data") + 8;
        return ByteBuffer.wrap(file, start, file.length - start)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
    }

    private String probe(List<String> receivers, List<String> voices) {
        Sheet sheet = new Sheet();
        int print = sheet.add("obj print probe");
        int start = sheet.add("obj r probe-start");
        sheet.chain(sheet.chain(start, "obj delay 0", "msg started"), print);
        int heard = sheet.chain(start, "msg listen " + probePort + " 127.0.0.1", "obj netreceive -u");
        int split = sheet.chain(heard, "obj list split 1");
        int send = sheet.add("obj send");
        // The receiver's name has to be set before the rest is sent.
        int order = sheet.chain(split, "obj t b s");
        int rest = sheet.chain(order, "obj list");
        sheet.connect(split, 1, rest, 1);
        sheet.connect(order, 1, send, 1);
        sheet.chain(sheet.chain(rest, "obj list trim"), send);
        sheet.chain(sheet.chain(sheet.add("obj r probe-wait"), "obj delay", "msg waited"), print);
        for (String receiver : receivers) {
            int got = sheet.chain(sheet.add("obj r " + receiver), "obj t a b");
            int timer = sheet.chain(start, "obj timer");
            int stamped = sheet.chain(got, "obj list prepend");
            sheet.connect(got, 1, timer, 1);
            sheet.connect(timer, 0, stamped, 1);
            sheet.chain(sheet.chain(stamped, "obj list prepend " + receiver, "obj list trim"), print);
        }
        for (String voice : voices) {
            sheet.add("obj table tape-" + voice + " " + MAX_SAMPLES);
            sheet.chain(start, sheet.chain(sheet.add("obj receive~ foretone-" + voice), "obj tabwrite~ tape-" + voice));
            int timer = sheet.chain(start, "obj timer");
            sheet.connect(sheet.chain(sheet.add("obj r probe-save"), "obj route " + voice), 0, timer, 1);
            String write = "msg write -bytes 4 -nframes \\$1 " + voice + ".wav tape-" + voice;
            sheet.chain(timer, "obj * " + SAMPLES_PER_MILLI, write, "obj soundfiler");
        }
        return sheet.text.toString();
    }

    /** A patch's text. Boxes are known by their numbers. */
    private static final class Sheet {
        private final StringBuilder text = new StringBuilder("#N canvas 0 0 400 400 12;\n");
        private int boxCount;

        int add(String box) {
            text.append("#X ").append(box.replaceFirst(" ", " 0 0 ")).append(";\n");
            return boxCount++;
        }

        void connect(int from, int outlet, int to, int inlet) {
            text.append("#X connect " + from + " " + outlet + " " + to + " " + inlet + ";\n");
        }

        void chain(int from, int to) {
            connect(from, 0, to, 0);
        }

        /** Hangs new boxes below one another, and returns the last. */
        int chain(int from, String... boxes) {
            int last = from;
            for (String box : boxes) {
                int next = add(box);
                chain(last, next);
                last = next;
            }
            return last;
        }
    }
}
