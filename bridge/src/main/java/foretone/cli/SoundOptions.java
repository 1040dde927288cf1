package foretone.cli;

import foretone.io.audio.Speaker;
import foretone.music.Nanos;
import foretone.music.Numbers;
import foretone.playout.Output;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The bridge's own sound, for playing with no DAW. */
final class SoundOptions {
    static final long DEFAULT_BUFFER_NANOS = 20 * Nanos.MILLISECOND;

    @CommandLine.Option(
            names = "--sound",
            description = "Also play the notes on this computer's speakers: bols from the player's own kit if they"
                    + " have one, and everything else from small models.")
    private boolean isOn;

    @CommandLine.Option(names = "--sound-model", description = "The same, with the modelled tabla in place of any kit.")
    private boolean isModelled;

    @CommandLine.Option(
            names = "--sound-buffer",
            paramLabel = "MS",
            description = "The audio buffer. Raise it if the sound crackles; it lengthens the prediction. Default: 20.")
    private @Nullable String buffer;

    /** Without a device the notes still go out, so that is only a notice. */
    Optional<Output> open(Resources resources, Terminal terminal) {
        long bufferNanos =
                buffer == null ? DEFAULT_BUFFER_NANOS : Nanos.ofMillis(Numbers.parse("--sound-buffer", buffer, 5, 200));
        if (!isOn && !isModelled && buffer == null) {
            return Optional.empty();
        }
        Optional<Speaker> speaker = Speaker.open(bufferNanos, terminal::say).map(resources::own);
        terminal.say(
                speaker.isPresent()
                        ? "The notes also sound on the default audio device."
                        : "No sound: there is no audio device, or another program holds it. MIDI and OSC go on.");
        return speaker.map(opened -> opened.output(0, !isModelled));
    }
}
