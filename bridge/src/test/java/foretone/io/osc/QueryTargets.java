package foretone.io.osc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import foretone.engine.Bridge;
import foretone.engine.OfflineBridge;
import foretone.fuzz.Target;
import foretone.io.udp.Endpoints;
import foretone.io.web.OscQueryTree;
import java.util.List;

/** The path of an OSCQuery request. */
public final class QueryTargets {
    public static final List<Target> ALL =
            List.of(new Target("query-path", Target.texts("/", "/foretone/player/mute"), QueryTargets::read));

    private QueryTargets() {}

    private static void read(byte[] input) {
        Bridge bridge = OfflineBridge.of(null);
        Subscribers subscribers = new Subscribers((datagram, to) -> {}, Endpoints.loopback(0), List.of());
        String path = new String(input, UTF_8);
        JsonObject node = new OscQueryTree(bridge.controls(), bridge.feedback(), new Tablets(bridge, subscribers, 0))
                .at(path, true);
        Target.refuseUnless(node != null);
        assertThat(node.get("FULL_PATH").getAsString().replace("/", "")).isEqualTo(path.replace("/", ""));
    }
}
