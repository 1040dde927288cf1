package foretone.engine;

import foretone.playout.LateRule;
import foretone.room.RoomSettings;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a bridge is told when it starts.
 *
 * @param part null for a bridge that only listens
 */
public record BridgeSettings(RoomSettings room, @Nullable Part part, LateRule lateRule) {}
