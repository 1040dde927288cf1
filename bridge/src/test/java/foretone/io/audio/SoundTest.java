package foretone.io.audio;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.TimedNote;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundTest {
    @TempDir
    Path folder;

    @Test
    void eachSideStartsSharplyAtItsOwnFrame() throws Exception {
        byte[] pcm = render(note(100, 45, 100), note(173, 45, 100));
        assertThat(onset(side(pcm, 0))).isEqualTo(4800);
        assertThat(onset(side(pcm, 1))).isEqualTo(8304);
        assertThat(side(pcm, 0)[4800]).isGreaterThan(2000);
    }

    @Test
    void velocityAndPitchAreAudible() throws Exception {
        byte[] pcm = render(note(0, 45, 30), note(0, 57, 120));
        int[] soft = side(pcm, 0);
        int[] loud = side(pcm, 1);
        assertThat(IntStream.of(loud).max().orElse(0))
                .isGreaterThan(4 * IntStream.of(soft).max().orElse(0));
        assertThat(strength(soft, 110)).isGreaterThan(20 * strength(soft, 104));
        assertThat(strength(loud, 220)).isGreaterThan(20 * strength(loud, 110));
    }

    @Test
    void theClockIgnoresLateWakeUpsButFollowsADropout() {
        SampleClock clock = new SampleClock();
        long start = 77 * Nanos.SECOND;
        clock.onWritten(0, start);
        clock.onWritten(480, start + Nanos.ofMillis(17));
        assertThat(clock.frameAt(start + Nanos.SECOND)).isEqualTo(48_000);
        clock.onWritten(960, start + Nanos.ofMillis(520));
        assertThat(clock.frameAt(start + Nanos.SECOND)).isEqualTo(24_000);
    }

    @Test
    void theSpeakerSoundsANoteOnItsSide() throws Exception {
        CompletableFuture<byte[]> sounded = new CompletableFuture<>();
        Object line = Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SourceDataLine.class}, (self, method, arguments) -> {
                    if (!method.getName().equals("write")) {
                        return null;
                    }
                    byte[] block = ((byte[]) arguments[0]).clone();
                    if (onset(side(block, 1)) >= 0) {
                        sounded.complete(block);
                    }
                    LockSupport.parkNanos(2 * Nanos.MILLISECOND);
                    return block.length;
                });
        try (Speaker speaker = Speaker.on((SourceDataLine) line)) {
            speaker.play(note(0, 45, 100).note(), 1, System.nanoTime());
            assertThat(side(sounded.get(30, TimeUnit.SECONDS), 0)).containsOnly(0);
        }
    }

    private byte[] render(TimedNote left, TimedNote right) throws Exception {
        Path file = folder.resolve("a.wav");
        StereoWav.write(file, List.of(left), List.of(right));
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            assertThat(in.getFormat().matches(Mixer.FORMAT)).isTrue();
            return in.readAllBytes();
        }
    }

    private static int[] side(byte[] pcm, int side) {
        ByteBuffer samples = ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN);
        return IntStream.range(0, pcm.length / 4)
                .map(frame -> samples.getShort(4 * frame + 2 * side))
                .toArray();
    }

    private static int onset(int[] samples) {
        return IntStream.range(0, samples.length)
                .filter(at -> samples[at] != 0)
                .findFirst()
                .orElse(-1);
    }

    private static double strength(int[] samples, double hertz) {
        double real = 0;
        double imaginary = 0;
        for (int at = 0; at < samples.length; at++) {
            real += samples[at] * Math.cos(2 * Math.PI * hertz * at / 48_000);
            imaginary += samples[at] * Math.sin(2 * Math.PI * hertz * at / 48_000);
        }
        return real * real + imaginary * imaginary;
    }

    private static TimedNote note(double millis, int pitch, int velocity) {
        return new TimedNote(Nanos.ofMillis(millis), new Note(1, pitch, velocity, Nanos.SECOND));
    }
}
