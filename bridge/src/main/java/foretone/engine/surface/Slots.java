package foretone.engine.surface;

import foretone.room.Room;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Which numbered strip each player has. Nobody moves when another leaves, and whoever returns gets theirs if free. */
final class Slots {
    static final int COUNT = Room.MAX_PLAYERS;

    private final List<String> seated = new ArrayList<>(Collections.nCopies(COUNT, ""));
    private final List<String> latest = new ArrayList<>(seated);

    /** Empty for a slot that nobody has. */
    String nameIn(int slot) {
        return seated.get(slot);
    }

    void seat(List<String> present) {
        seated.replaceAll(name -> present.contains(name) ? name : "");
        for (String name : present) {
            if (!seated.contains(name)) {
                int slot = latest.contains(name) ? latest.indexOf(name) : seated.indexOf("");
                if (slot >= 0) {
                    seated.set(slot, name);
                    latest.set(slot, name);
                }
            }
        }
    }
}
