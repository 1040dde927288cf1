package foretone.cli.tabla;

import picocli.CommandLine.Command;

/** {@code foretone kit}. */
@Command(
        name = "kit",
        description = "Teach Foretone your drum's strokes, and write down the strokes in a recording.",
        footer = "%nExample:%n  foretone kit train --live --bols dha,na,ge --audio-in usb --out mine.kit",
        subcommands = {TrainCommand.class, TranscribeCommand.class})
public final class KitCommand {}
