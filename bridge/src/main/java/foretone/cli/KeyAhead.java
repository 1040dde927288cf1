package foretone.cli;

import foretone.io.Daemon;
import foretone.music.Problem;
import foretone.room.RoomKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Stretches a room's key on another core while the bridge does the rest of its start. */
final class KeyAhead {
    private final Map<List<String>, CompletableFuture<RoomKey>> started = new HashMap<>();

    /** Starts before the flags have been read, on the word that is usually the room. A wrong guess only wastes time. */
    void guess(String word) {
        try {
            if (!word.startsWith("-")) {
                start(word);
            }
        } catch (Problem damagedInvitation) {
            // It is reported once the word is known to be the room.
        }
    }

    /** Starts on the key of a room or an invitation, if that takes no question. */
    void start(String room) {
        String passphrase = Passphrase.fromEnvironment();
        if (Invitation.resembles(room)) {
            Invitation invitation = Invitation.parse(room);
            start(invitation.room(), invitation.passphrase());
        } else if (passphrase != null && !room.equals("-")) {
            start(room, passphrase);
        }
    }

    private synchronized void start(String room, String passphrase) {
        started.computeIfAbsent(
                List.of(room, passphrase),
                any -> CompletableFuture.supplyAsync(
                        () -> RoomKey.stretch(room, passphrase), task -> Daemon.start(task, "foretone-key")));
    }

    synchronized RoomKey of(String room, String passphrase) {
        CompletableFuture<RoomKey> ahead = started.remove(List.of(room, passphrase));
        return ahead == null ? RoomKey.stretch(room, passphrase) : ahead.join();
    }
}
