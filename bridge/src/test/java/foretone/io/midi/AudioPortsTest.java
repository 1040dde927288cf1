package foretone.io.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.io.audio.in.AudioIn;
import foretone.io.audio.in.AudioSink;
import foretone.io.audio.in.SoundCard;
import foretone.music.Nanos;
import foretone.testing.Program;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.TargetDataLine;
import org.junit.jupiter.api.Test;

class AudioPortsTest implements AudioSink {
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final AtomicBoolean isPluggedIn = new AtomicBoolean(true);
    private final AtomicLong starts = new AtomicLong();
    private final AtomicReference<float[]> block = new AtomicReference<>();
    private final AudioPorts ports = new AudioPorts(
            Jack.absent(), () -> isPluggedIn.get() ? List.of(SoundCard.of("USB Mic", this::line)) : List.of());

    @Override
    public void onStart(double rateHz) {
        starts.addAndGet(rateHz == 44_100 ? 1 : 0);
    }

    @Override
    public void onBlock(float[] samples, long zeroNanos) {
        block.set(samples);
    }

    /** A card that has only 44.1 kHz mono, and holds a quarter of full scale. */
    private TargetDataLine line(AudioFormat format) throws LineUnavailableException {
        if (format.getSampleRate() != 44_100 || format.getChannels() != 1) {
            throw new LineUnavailableException();
        }
        return (TargetDataLine) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {TargetDataLine.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getFormat" -> format;
                    case "read" -> fill((byte[]) arguments[0]);
                    default -> null;
                });
    }

    private int fill(byte[] bytes) {
        LockSupport.parkNanos(3 * Nanos.MILLISECOND);
        for (int i = 1; i < bytes.length; i += 2) {
            bytes[i] = 0x20;
        }
        return isPluggedIn.get() ? bytes.length : 0;
    }

    @Test
    void anUnpluggedCardIsReportedAndReopened() {
        AudioIn in = ports.open("usb", this, notices::add);
        try (in) {
            Program.waitFor(() -> block.get() != null, notices::toString);
            assertThat(block.get()).containsOnly(0.25f);
            isPluggedIn.set(false);
            Program.waitFor(() -> notices.toString().contains("has gone"), notices::toString);
            long before = starts.get();
            isPluggedIn.set(true);
            Program.waitFor(() -> starts.get() > before && notices.toString().contains("is back"), notices::toString);
        }
        assertThat(notices).startsWith("Audio input: USB Mic (sound card)");
    }

    @Test
    void aMissingInputSaysWhatToDo() {
        assertThatThrownBy(() -> ports.open("motu", this, notices::add)).hasMessageContaining("choose from 'USB Mic'");
        assertThatThrownBy(() -> ports.open("foretone", this, notices::add)).hasMessageContaining("JACK");
        isPluggedIn.set(false);
        assertThatThrownBy(() -> ports.open("usb", this, notices::add)).hasMessageContaining("Plug in a microphone");
    }
}
