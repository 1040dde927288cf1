package foretone.instrument.tabla.listen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.instrument.Method;
import foretone.music.Nanos;
import foretone.music.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecogniserTest {
    private static final Kit KIT = new Kit(new GeneratedDrum(1).takes(3));
    private static final List<String> PHRASE = List.of("dha", "te", "ge", "na", "ke", "tun", "te", "dha", "na");

    private final GeneratedDrum drum = new GeneratedDrum(2);
    private final Recogniser recogniser = new Recogniser(KIT, Method.BEST);

    private static List<Stroke> hear(Recogniser recogniser, float[] sound, int block) {
        List<Stroke> heard = new ArrayList<>();
        Recogniser.Listening listening = recogniser.listen(Kit.RATE_HZ, heard::add);
        for (int at = 0; at < sound.length; at += block) {
            listening.accept(Arrays.copyOfRange(sound, at, Math.min(sound.length, at + block)));
        }
        listening.finish();
        return heard;
    }

    private List<Stroke> strokes(float[] sound) {
        return hear(recogniser, sound, 512).stream()
                .filter(stroke -> !stroke.isUpdate())
                .toList();
    }

    private static float[] mixed(float[] into, float[] sound, double seconds, double gain) {
        for (int i = 0; i < sound.length; i++) {
            into[i + (int) (seconds * Kit.RATE_HZ)] += (float) (gain * sound[i]);
        }
        return into;
    }

    @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
    void strokesOverTheRingOfOthersAreNamedAndPlaced(
            @ForAll long seed, @ForAll @IntRange(min = 90, max = 300) int gapMillis) {
        List<String> bols = new Random(seed)
                .ints(12, 0, 6)
                .mapToObj(GeneratedDrum.BOLS::get)
                .toList();
        List<Stroke> heard = strokes(new GeneratedDrum(seed).play(bols, gapMillis / 1000.0));
        assertThat(heard).extracting(Stroke::bol).isEqualTo(bols);
        for (int i = 0; i < bols.size(); i++) {
            Stroke stroke = heard.get(i);
            assertThat(Nanos.toMillis(stroke.onsetNanos())).isCloseTo((i + 1.0) * gapMillis, within(3.0));
            assertThat(Nanos.toMillis(stroke.timeNanos() - stroke.onsetNanos())).isBetween(0.0, 55.0);
        }
    }

    @Property(tries = 3, seed = "1")
    void neitherBlockSizeNorWhatComesLaterChangesAStroke(@ForAll @IntRange(min = 1, max = 5000) int block) {
        float[] sound = new GeneratedDrum(3).play(PHRASE, 0.2);
        List<Stroke> whole = hear(new Recogniser(KIT, Method.BEST), sound, sound.length);
        int known = (int) Math.round(Nanos.toSeconds(whole.get(4).timeNanos()) * Kit.RATE_HZ);
        assertThat(hear(new Recogniser(KIT, Method.BEST), Arrays.copyOf(sound, known), block))
                .isEqualTo(whole.subList(0, 5));
    }

    @Test
    void softerPlayingChangesOnlyTheVelocity() {
        float[] sound = drum.play(PHRASE, 0.15);
        List<Stroke> loud = strokes(sound);
        List<Stroke> soft = strokes(mixed(new float[sound.length], sound, 0, 0.1));
        assertThat(soft).extracting(Stroke::bol).isEqualTo(PHRASE);
        for (int i = 0; i < soft.size(); i++) {
            assertThat(soft.get(i).onsetNanos()).isCloseTo(loud.get(i).onsetNanos(), within(Nanos.MILLISECOND));
            assertThat((double) soft.get(i).velocity()).isCloseTo(loud.get(i).velocity() / Math.sqrt(10), within(1.0));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 10, 15, 20, 25, 30})
    void twoHandsSlightlyApartAreOneStroke(int millis) {
        float[] sound = mixed(new float[Kit.RATE_HZ], drum.stroke("ge", 0), 0.2, 1);
        List<Stroke> heard = strokes(mixed(sound, drum.stroke("na", 0), 0.2 + millis / 1000.0, 1));
        assertThat(heard).hasSize(1);
        assertThat(heard.get(0).bol()).isIn(millis <= 15 ? List.of("dha") : List.of("dha", "ge"));
    }

    @Test
    void silenceHumAndSteadyNoiseAreNoStrokes() {
        Random random = new Random(1);
        float[][] sounds = new float[5][20 * Kit.RATE_HZ];
        for (int i = 0; i < sounds[0].length; i++) {
            double turn = 2 * Math.PI * i / Kit.RATE_HZ;
            sounds[1][i] = (float) (0.1 * Math.sin(50 * turn + 1) + 0.03 * Math.sin(150 * turn));
            sounds[2][i] = (float) (0.05 * Math.signum(Math.sin(60 * turn)));
            sounds[3][i] = i < Kit.RATE_HZ ? 0 : (float) (0.1 * random.nextGaussian());
            sounds[4][i] = (float) (0.99 * sounds[4][Math.max(0, i - 1)] + 0.01 * random.nextGaussian());
        }
        assertThat(Arrays.stream(sounds).map(sound -> strokes(sound).size())).containsExactly(0, 0, 0, 0, 0);
    }

    @Test
    void ringingStrokesHaveAPitchAndSlapsHaveNone() {
        List<Stroke> heard = strokes(drum.play(List.of("ge", "tun", "ke"), 0.3));
        assertThat(heard.get(0).pitchHz()).isCloseTo(GeneratedDrum.BAYAN_HZ, within(2.0));
        assertThat(heard.get(1).pitchHz()).isCloseTo(GeneratedDrum.DAYAN_HZ, within(4.0));
        assertThat(heard.get(2).pitchHz()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {-3, 0, 5})
    void aSlideFollowsAsUpdates(int semitones) {
        List<Stroke> heard = hear(recogniser, drum.stroke("ge", semitones), 256);
        assertThat(heard)
                .extracting(Stroke::onsetNanos)
                .containsOnly(heard.get(0).onsetNanos());
        assertThat(heard.subList(1, heard.size())).allMatch(Stroke::isUpdate);
        assertThat(heard.get(heard.size() - 1).slideSemitones()).isCloseTo(semitones, within(0.5));
    }

    @Test
    void thePublishedMethodNamesSeparateStrokesSooner() {
        List<String> bols = List.of("tun", "ge", "na", "tun");
        List<Stroke> heard = hear(new Recogniser(KIT, Method.PAPER), drum.play(bols, 0.7), 512);
        assertThat(heard).extracting(Stroke::bol).isEqualTo(bols);
        assertThat(heard).allMatch(stroke -> stroke.timeNanos() - stroke.onsetNanos() < Nanos.ofMillis(30));
    }

    @Test
    void takesCutFromAStreamMakeAKit() {
        List<float[]> takes = new ArrayList<>();
        float[] sound = drum.play(List.of("ge", "ge", "ge", "na", "na", "na"), 0.8);
        new TakeCollector(48_000, takes::add)
                .accept(Resampler.convert(Arrays.copyOf(sound, 7 * Kit.RATE_HZ), Kit.RATE_HZ, 48_000));
        assertThat(takes).hasSize(6);
        Kit kit = new Kit(new TreeMap<>(Map.of("low", takes.subList(0, 3), "high", takes.subList(3, 6))));
        assertThat(hear(new Recogniser(kit, Method.BEST), drum.play(List.of("na", "ge"), 0.2), 512))
                .extracting(Stroke::bol)
                .containsExactly("high", "low");
    }

    @Test
    void notationShowsRestsAndQuickStrokes() {
        List<Stroke> strokes = IntStream.of(0, 200, 400, 500, 600, 1000, 1200, 9000)
                .mapToObj(millis -> Stroke.plain(Nanos.ofMillis(millis), millis / 200 == 2 ? "te" : "dha", 90))
                .toList();
        assertThat(Notation.of(strokes)).isEqualTo("dha dha te,te dha | - dha dha\ndha\n");
        assertThat(Notation.of(List.of())).isEmpty();
    }
}
