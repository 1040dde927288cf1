package foretone.testing;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Midi;
import foretone.music.Note;
import foretone.playout.Output;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** An output that notes everything, and objects to a doubled start or a release of nothing. */
public final class Ear implements Output {
    public record Event(String what, String player, Note note, long atNanos) {}

    public record Sync(int status, int value, long atNanos) {}

    public final List<Midi> controls = new ArrayList<>();
    public final List<Sync> syncs = new ArrayList<>();
    public final List<Event> events = new ArrayList<>();
    public final List<List<Object>> messages = new ArrayList<>();
    public final Set<Integer> sounding = new HashSet<>();

    /** Stands for a cable from the output back to an input. */
    public Consumer<Midi> echo = midi -> {};

    public long trimNanos;
    public long leadNanos;

    public List<Event> of(String what, String player) {
        return events.stream()
                .filter(event -> event.what.equals(what) && event.player.equals(player))
                .toList();
    }

    /** The arguments of each message to an address. */
    public List<List<Object>> to(String address) {
        return messages.stream()
                .filter(message -> message.get(0).equals(address))
                .map(message -> message.subList(1, message.size()))
                .toList();
    }

    @Override
    public long trimNanos() {
        return trimNanos;
    }

    @Override
    public long leadNanos() {
        return leadNanos;
    }

    @Override
    public boolean isOneKeyboard() {
        return true;
    }

    @Override
    public void noteOn(String player, Note note, long atNanos) {
        assertThat(sounding.add(note.channel() * 128 + note.pitch()))
                .as("a start of a silent key")
                .isTrue();
        events.add(new Event("on", player, note, atNanos));
        echo.accept(Midi.noteOn(atNanos, note));
    }

    @Override
    public void control(String player, Midi control) {
        controls.add(control);
    }

    @Override
    public void system(int status, int data1, int data2, long atNanos) {
        syncs.add(new Sync(status, data1 + 128 * data2, atNanos));
    }

    @Override
    public void noteOff(String player, Midi release) {
        Note note = new Note(release.channel(), release.data1(), 1, 1);
        long atNanos = release.timeNanos();
        assertThat(sounding.remove(note.channel() * 128 + note.pitch()))
                .as("a release of a sounding key")
                .isTrue();
        events.add(new Event("off", player, note, atNanos));
        echo.accept(release);
    }

    @Override
    public void predict(String player, int id, Note note, long dueNanos, long nowNanos) {
        events.add(new Event("predict", player, note, dueNanos));
    }

    @Override
    public void message(String address, List<?> arguments) {
        List<Object> message = new ArrayList<>(arguments);
        message.add(0, address);
        messages.add(message);
    }
}
