/** MIDI ports: devices, JACK and CoreMIDI. {@link foretone.io.midi.MidiPorts} is the way in. */
@NullMarked
package foretone.io.midi;

import org.jspecify.annotations.NullMarked;
