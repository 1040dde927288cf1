package foretone.io.midi;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps what an input delivers, as text. */
final class Recorder implements MidiIn.Listener {
    final List<String> heard = new CopyOnWriteArrayList<>();
    final List<Long> timesNanos = new CopyOnWriteArrayList<>();

    @Override
    public void onMessage(int status, int data1, int data2, long timeNanos) {
        timesNanos.add(timeNanos);
        heard.add(String.format("%02x %02x %02x", status, data1, data2));
    }

    @Override
    public void onDisconnected() {
        heard.add("gone");
    }
}
