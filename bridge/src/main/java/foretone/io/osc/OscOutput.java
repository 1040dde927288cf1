package foretone.io.osc;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.playout.Output;
import foretone.room.Transport;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;

/** One OSC destination. Times go out as milliseconds from now, since Max and Pd ignore time tags. */
public final class OscOutput implements Output {
    /** A note is settled and encoded this early, so that only the sending is left for its moment. */
    private static final long LEAD_NANOS = 200 * Nanos.MICROSECOND;

    private static final int BEND_CENTRE = 8192;
    private static final int WHOLE_CHANNEL = -1;

    private final OscCodec codec = new OscCodec();
    private final Transport transport;
    private final InetSocketAddress destination;
    private final long trimNanos;

    public OscOutput(Transport transport, InetSocketAddress destination, long trimNanos) {
        this.transport = transport;
        this.destination = destination;
        this.trimNanos = trimNanos;
    }

    public InetSocketAddress destination() {
        return destination;
    }

    @Override
    public boolean takesFeedback() {
        return true;
    }

    @Override
    public long trimNanos() {
        return trimNanos;
    }

    @Override
    public long leadNanos() {
        return LEAD_NANOS;
    }

    @Override
    public void noteOn(String player, Note note, long atNanos) {
        ByteBuffer datagram = codec.encode(
                "/foretone/note",
                List.of(player, note.channel(), note.pitch(), note.velocity(), millis(note.durationNanos())));
        long leaveNanos = Math.min(atNanos, System.nanoTime() + LEAD_NANOS);
        while (System.nanoTime() < leaveNanos) {
            Thread.onSpinWait();
        }
        transport.send(datagram, destination);
    }

    @Override
    public void noteOff(String player, Midi release) {
        message("/foretone/release", List.of(player, release.channel(), release.data1()));
    }

    @Override
    public void control(String player, Midi midi) {
        int channel = midi.channel();
        switch (midi.kind()) {
            case Midi.CONTROL -> message("/foretone/control", List.of(player, channel, midi.data1(), midi.data2()));
            case Midi.PROGRAM -> message("/foretone/program", List.of(player, channel, midi.data1()));
            case Midi.BEND ->
                message("/foretone/bend", List.of(player, channel, midi.data2() * 128 + midi.data1() - BEND_CENTRE));
            case Midi.PRESSURE -> message("/foretone/pressure", List.of(player, channel, WHOLE_CHANNEL, midi.data1()));
            default -> message("/foretone/pressure", List.of(player, channel, midi.data1(), midi.data2()));
        }
    }

    @Override
    public void predict(String player, int id, Note note, long dueNanos, long nowNanos) {
        float dueInMillis = millis(Math.max(0, dueNanos - nowNanos));
        float durationMillis = millis(note.durationNanos());
        message(
                "/foretone/predict",
                List.of(player, id, dueInMillis, note.channel(), note.pitch(), note.velocity(), durationMillis));
    }

    @Override
    public void cancel(String player, int id) {
        message("/foretone/cancel", List.of(player, id));
    }

    @Override
    public void message(String address, List<?> arguments) {
        transport.send(codec.encode(address, arguments), destination);
    }

    private static float millis(long nanos) {
        return (float) Nanos.toMillis(nanos);
    }
}
