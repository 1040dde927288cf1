package foretone.io.midi;

import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;

/** A device with an input and an output. */
final class FakeDevice implements MidiDevice {
    final List<String> received = new CopyOnWriteArrayList<>();
    volatile Receiver listener;
    volatile boolean isBusy;

    private final Info info;
    private volatile boolean isOpen;

    FakeDevice(String name) {
        info = new Info(name, "", "", "") {};
    }

    @Override
    public Info getDeviceInfo() {
        return info;
    }

    @Override
    public void open() throws MidiUnavailableException {
        if (isBusy) {
            throw new MidiUnavailableException("busy");
        }
        isOpen = true;
    }

    @Override
    public void close() {
        isOpen = false;
    }

    @Override
    public boolean isOpen() {
        return isOpen;
    }

    @Override
    public long getMicrosecondPosition() {
        return -1;
    }

    @Override
    public int getMaxReceivers() {
        return -1;
    }

    @Override
    public int getMaxTransmitters() {
        return -1;
    }

    @Override
    public Receiver getReceiver() {
        return new Receiver() {
            @Override
            public void send(MidiMessage message, long micros) {
                if (!isOpen) {
                    throw new IllegalStateException("closed");
                }
                received.add(HexFormat.ofDelimiter(" ").formatHex(message.getMessage()));
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public List<Receiver> getReceivers() {
        return List.of();
    }

    @Override
    public Transmitter getTransmitter() {
        return new Transmitter() {
            @Override
            public void setReceiver(Receiver receiver) {
                listener = receiver;
            }

            @Override
            public Receiver getReceiver() {
                return listener;
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public List<Transmitter> getTransmitters() {
        return List.of();
    }
}
