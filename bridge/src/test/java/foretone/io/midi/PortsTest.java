package foretone.io.midi;

import static foretone.testing.JackServer.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.io.Os;
import foretone.music.Problem;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortsTest {
    private final List<MidiDevice> plugged = new CopyOnWriteArrayList<>();
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final FakeCoreMidi coreMidi = new FakeCoreMidi();

    @ParameterizedTest
    @CsvSource({"piano,Piano", "no 2,Piano 2", "bus iac,IAC Driver Bus 1", "um-one #2,UM-ONE #2"})
    void theClosestNameIsChosenAndTold(String typed, String chosen) {
        List.of("Piano 2", "Piano", "CoreMIDI4J - IAC Driver Bus 1", "UM-ONE", "UM-ONE")
                .forEach(this::plug);
        ports(Os.MAC).openOutput(typed, notices::add).close();
        assertThat(notices).containsExactly("MIDI output: " + chosen + " (device)");
    }

    @Test
    void refusalsListWhatThereIs() throws Exception {
        Ports ports = ports(Os.WINDOWS);
        plugged.add(MidiSystem.getSequencer(false));
        assertThatThrownBy(() -> ports.openOutput("sequencer", notices::add)).hasMessageContaining("there is none");
        plug("UM-ONE").isBusy = true;
        plug("UM-ONE");
        assertThatThrownBy(() -> ports.openOutput("UM-ONE", notices::add))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("several MIDI outputs: 'UM-ONE #1', 'UM-ONE #2'");
        assertThatThrownBy(() -> ports.openOutput("", notices::add)).hasMessageContaining("choose from 'UM-ONE #1'");
        assertThatThrownBy(() -> ports.openOutput("one #1", notices::add)).hasMessageContaining("any other program");
    }

    @Test
    void anUnpluggedOutputIsReopenedAndReleasedAndNoNeighbourTakesOver() {
        FakeDevice first = plug("Piano");
        FakeDevice neighbour = plug("Piano 2");
        MidiOut out = ports(Os.LINUX).openOutput("piano", notices::add);
        out.send(0x90, 60, 100, System.nanoTime());
        await("the note", () -> first.received.contains("90 3c 64"));
        plugged.remove(first);
        await("the loss", () -> notices.size() == 2);
        FakeDevice second = plug("Piano [hw:2,0,0]");
        await("the return", () -> notices.size() == 3);
        out.send(0xB0, 64, 127, System.nanoTime());
        await("the pedal", () -> second.received.size() == 2);
        Thread.currentThread().interrupt();
        out.close();
        out.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(second.received).containsExactly("80 3c 00", "b0 40 7f", "b0 40 00");
        assertThat(neighbour.received).isEmpty();
        assertThat(List.of(first, second)).noneMatch(FakeDevice::isOpen);
    }

    @Test
    void aDeviceChosenByItsWholeNameIsFoundOnAnotherCard() {
        FakeDevice first = plug("Piano [hw:1,0,0]");
        plug("Piano [hw:1,0,1]");
        Ports.Choice<Outbox> choice = chooseOutput("Piano [hw:1,0,0]");
        plugged.remove(first);
        assertThat(choice.finder().get()).isEmpty();
        plug("Piano [hw:2,0,1]");
        plug("Piano [hw:2,0,0]");
        assertThat(choice.finder().get()).map(Endpoint::name).hasValue("Piano [hw:2,0,0]");
    }

    @Test
    void aTwinDoesNotStandInForTheOneThatWasUnplugged() {
        plug("Scarlett 2i4 USB");
        FakeDevice second = plug("Scarlett 2i4 USB");
        Ports.Choice<Outbox> choice = chooseOutput("Scarlett 2i4 USB #2");
        plugged.remove(second);
        assertThat(choice.finder().get()).isEmpty();
        plugged.add(second);
        assertThat(choice.finder().get()).map(Endpoint::name).hasValue("Scarlett 2i4 USB #2");
    }

    @Test
    void aListWithOnlyJavasSynthesizerIsExplained() throws Exception {
        plugged.add(MidiSystem.getSynthesizer());
        assertThatThrownBy(() -> ports(Os.LINUX).openOutput("fluid", notices::add))
                .hasMessageContainingAll("'Gervill'", "snd-virmidi");
        assertThat(ports(Os.LINUX).describe().get(2)).contains("No other.", "snd-virmidi");
    }

    @Test
    void anInputPassesChannelMessagesAndOutlivesUnplugging() throws Exception {
        FakeDevice first = plug("Keys");
        Recorder recorder = new Recorder();
        MidiIn in = ports(Os.WINDOWS).openInput("keys", recorder, notices::add);
        first.listener.send(new ShortMessage(0xF8), -1);
        first.listener.send(new ShortMessage(0x90, 60, 1), -1);
        plugged.clear();
        await("the loss", () -> notices.size() == 2);
        FakeDevice second = plug("Keys");
        await("the return", () -> notices.size() == 3);
        second.listener.send(new ShortMessage(0xC1, 7, 0), -1);
        in.close();
        second.listener.send(new ShortMessage(0xC1, 8, 0), -1);
        assertThat(recorder.heard).containsExactly("90 3c 01", "gone", "c1 07 00");
    }

    @Test
    void aMacGetsAStampedCoreMidiSource() {
        try (MidiOut out = ports(Os.MAC).openVirtual(notices::add).orElseThrow()) {
            out.send(0x90, 60, 100, System.nanoTime());
            out.send(0xF8, 0, 0, System.nanoTime());
            await("both", () -> coreMidi.calls.size() == 4);
        }
        assertThat(coreMidi.calls)
                .containsExactly(
                        "client 1 makes Foretone",
                        "2 sets uniqueID",
                        "2 sends 903c64 at 777",
                        "2 sends f8 at 777",
                        "2 sends 803c00 at 777",
                        "2 is disposed of");
        assertThat(coreMidi.strings).isEmpty();
    }

    @Test
    void aMacListsItsDevicesBeforeItMakesAClientOfItsOwn() {
        Devices devices = new Devices(() -> {
            coreMidi.calls.add("listed");
            return plugged;
        });
        new Ports(Os.MAC, devices, Jack.absent(), () -> coreMidi)
                .openVirtual(notices::add)
                .orElseThrow()
                .close();
        assertThat(coreMidi.calls).startsWith("listed", "client 1 makes Foretone");
    }

    @Test
    void aListingThatMeetsAPlugIsTriedAgain() {
        plug("Keys");
        AtomicBoolean isPlugging = new AtomicBoolean(true);
        Devices devices = new Devices(() -> {
            if (isPlugging.getAndSet(false)) {
                throw new ConcurrentModificationException();
            }
            return plugged;
        });
        assertThat(devices.inputs()).map(Endpoint::name).containsExactly("Keys");
    }

    @Test
    void onlyTheSelfTestMayListenToLoopMidisPort() throws Exception {
        FakeDevice loopback = plug("Foretone");
        Recorder recorder = new Recorder();
        assertThatThrownBy(() -> ports(Os.WINDOWS).openInput("Foretone", recorder, notices::add))
                .hasMessageContaining("would make a loop");
        MidiIn in = ports(Os.WINDOWS).openInputToTest("Foretone", recorder);
        loopback.listener.send(new ShortMessage(0x8F, 0, 37), -1);
        in.close();
        assertThat(recorder.heard).containsExactly("8f 00 25");
    }

    @Test
    void theBridgesOwnOutputIsNoInput() {
        plug("CoreMIDI4J - Foretone");
        plug("Ketron Tone");
        assertThat(ports(Os.MAC).names(true)).containsExactly("Ketron Tone");
    }

    @ParameterizedTest
    @CsvSource({"MAC,IAC Driver Bus 1,Device is online", "WINDOWS,foretone,loopMIDI"})
    void aLoopbackStandsInForTheVirtualPort(Os os, String loopback, String advice) {
        coreMidi.sourceStatus = -10844;
        plug("Foretone In");
        assertThat(ports(os).openVirtual(notices::add)).isEmpty();
        assertThat(notices).singleElement().asString().contains(advice);
        plug(loopback);
        try (MidiOut out = ports(os).openVirtual(notices::add).orElseThrow()) {
            assertThat(out.description()).startsWith(loopback);
        }
    }

    @ParameterizedTest
    @CsvSource({"LINUX,snd-virmidi,install pipewire-jack", "MAC,IAC Driver,CoreMIDI", "WINDOWS,loopMIDI,named Foretone"
    })
    void anEmptyListIsExplained(Os os, String advice, String virtual) {
        List<String> lines = ports(os).describe();
        assertThat(lines.get(1)).contains("None.", advice);
        assertThat(lines).last().asString().contains(virtual);
    }

    private Ports.Choice<Outbox> chooseOutput(String name) {
        return Ports.choose(name, new Devices(() -> plugged)::outputs, "MIDI output", "");
    }

    private FakeDevice plug(String name) {
        FakeDevice device = new FakeDevice(name);
        plugged.add(device);
        return device;
    }

    private Ports ports(Os os) {
        return new Ports(os, new Devices(() -> plugged), Jack.absent(), () -> coreMidi);
    }
}
