package foretone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.fuzz.Target;
import foretone.music.Nanos;
import java.util.List;

/** An output's name with its trim. */
public final class OutputTargets {
    public static final List<Target> ALL = List.of(
            new Target("trim", Target.texts("Synth@12", "a@b@ -7,5 ms", "127.0.0.1:7401"), OutputTargets::read));

    private OutputTargets() {}

    private static void read(byte[] input) {
        String typed = new String(input, UTF_8);
        OutputOptions.Destination read = OutputOptions.split("--midi-out", typed);
        assertThat(typed).startsWith(read.name());
        assertThat(Math.abs(read.trimNanos())).isLessThanOrEqualTo(200 * Nanos.MILLISECOND);
    }
}
