package foretone.room;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which relays a bridge uses, and how.
 *
 * @param kinds the streams that it wants from them
 * @param errands signs the joins
 */
public record RelaySettings(
        List<InetSocketAddress> addresses, @Nullable RelayToken token, Set<StreamKind> kinds, Errands errands) {
    public static final int MAX_RELAYS = 8;
    public static final RelaySettings NONE = new RelaySettings(List.of(), null, Set.of(), Errands.INLINE);
}
