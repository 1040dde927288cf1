package foretone.cli;

import foretone.music.Problem;
import foretone.room.RelayToken;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A relay's access token. */
final class TokenOption {
    private static final int MAX_LENGTH = 200;

    @CommandLine.Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "The access token that the relay requires. FORETONE_RELAY_TOKEN keeps it out of the process"
                    + " list.")
    private @Nullable String typed;

    /** The flag's, or else the invitation's, or else the environment's. Empty if there is none. */
    String text(String invited) {
        if (typed != null && typed.isBlank()) {
            throw Problem.badUse("--token is empty. Give the relay's token, or leave the flag out.");
        }
        String stored = invited.isEmpty() ? System.getenv().getOrDefault("FORETONE_RELAY_TOKEN", "") : invited;
        String token = (typed != null ? typed : stored).strip();
        if (token.length() > MAX_LENGTH) {
            throw Problem.badUse("A token can have at most " + MAX_LENGTH + " characters.");
        }
        return token;
    }

    @Nullable
    RelayToken stretch(String invited) {
        String token = text(invited);
        return token.isEmpty() ? null : new RelayToken(token);
    }

    void refuseWithout(List<String> relays) {
        if (typed != null && relays.isEmpty()) {
            throw Problem.badUse("--token is for a relay. Add --relay, or leave --token out.");
        }
    }
}
