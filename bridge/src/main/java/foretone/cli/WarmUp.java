package foretone.cli;

import foretone.engine.Instruments;
import foretone.engine.Part;
import foretone.instrument.Instrument;
import foretone.io.osc.OscCodec;
import foretone.io.osc.OscOutput;
import foretone.io.udp.Endpoints;
import foretone.io.udp.TimingLoop;
import foretone.io.udp.UdpPort;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.Problem;
import foretone.playout.LateRule;
import foretone.playout.Output;
import foretone.room.Header;
import foretone.sim.Link;
import foretone.sim.Simulation;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Plays a simulated take in the background, so that the code is compiled before the first real note. */
public final class WarmUp {
    private static final double TAKE_SECONDS = 60;
    private static final int OSC_MESSAGES = 6000;
    private static final int DATAGRAMS = 16_000;

    private WarmUp() {}

    static void start() {
        Thread thread = new Thread(WarmUp::run, "foretone-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /** The JDK's sockets and selectors are Java code too. */
    private static void exerciseSockets() {
        try (UdpPort port = UdpPort.onLoopback();
                TimingLoop loop = new TimingLoop(fault -> {})) {
            CountDownLatch echoes = new CountDownLatch(DATAGRAMS);
            ByteBuffer message = ByteBuffer.allocate(Header.BYTES);
            loop.listen(port, (datagram, from, nowNanos) -> echoes.countDown());
            loop.start(
                    "foretone-warm-up",
                    nowNanos -> {
                        if (echoes.getCount() > 0) {
                            port.send(message.clear(), port.address());
                        }
                        return Nanos.NEVER;
                    },
                    () -> Nanos.NEVER);
            echoes.await(2, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (Problem noLoopback) {
            // The first notes are then only a little slower.
        }
    }

    public static void run() {
        exerciseSockets();
        OscCodec reader = new OscCodec();
        Output osc = new OscOutput(
                (datagram, to) -> reader.decode(datagram, (address, arguments) -> {}), Endpoints.loopback(0), 0);
        Note note = new Note(1, 60, 100, Nanos.SECOND);
        for (int i = 0; i < OSC_MESSAGES; i++) {
            osc.predict("warm-up", i, note, 0, 0);
            osc.noteOn("warm-up", note, 0);
        }
        Link link = Link.steady(50 * Nanos.MILLISECOND);
        for (Instrument instrument : Instruments.ALL) {
            Simulation.run(
                    Part.demo(instrument),
                    instrument.generatedTake(1, TAKE_SECONDS),
                    List.of(new Simulation.Route(link, link)),
                    LateRule.PLAY);
        }
    }
}
