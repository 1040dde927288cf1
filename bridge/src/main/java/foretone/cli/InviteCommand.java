package foretone.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code foretone invite}. Only the invitation goes to standard output, so that a script can take it. */
@Command(
        name = "invite",
        description = "Print an invitation: one word that holds a room, its relays and a new, strong passphrase."
                + " Everyone gives it to 'foretone join', you too.",
        footer = "%nExample:%n  foretone invite rehearsal --relay relay.example.org")
final class InviteCommand implements Runnable {
    private static final int ROOM_LETTERS = 6;

    /** At five bits each, 130 bits. */
    private static final int PASSPHRASE_LETTERS = 26;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "ROOM", arity = "0..1", description = "The room's name. Default: a made-up one.")
    private @Nullable String room;

    @Mixin
    private RouteOptions routes;

    @Override
    public void run() {
        String name = room == null ? "room-" + Passphrase.generate(ROOM_LETTERS) : room;
        NetworkOptions.requireRoomName(name);
        Invitation invitation = routes.invite(name, Passphrase.generate(PASSPHRASE_LETTERS));
        command.commandLine().getOut().println(invitation.text());
        if (Terminal.console().isPresent()) {
            command.commandLine()
                    .getErr()
                    .println("Send that privately: whoever has it can join. Everyone runs: foretone join INVITATION");
        }
    }
}
