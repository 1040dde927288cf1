package foretone.io.file.score;

import foretone.io.file.ScoreFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small scores, at one division to the quarter. */
final class Xml {
    static final String OPEN = "<barline location='left'><repeat direction='forward'/></barline>";
    static final String CLOSE = "<barline><repeat direction='backward'/></barline>";
    static final String TIE = "<tie type='start'/>";
    static final String TIED = "<tie type='stop'/>";

    private Xml() {}

    /** {@code pitch} is like "C4". */
    static String note(String pitch, int divisions, String... more) {
        return "<note><pitch><step>%c</step><octave>%c</octave></pitch><duration>%d</duration>%s</note>"
                .formatted(pitch.charAt(0), pitch.charAt(1), divisions, String.join("", more));
    }

    static String direction(String mark) {
        return "<direction><direction-type>" + mark + "</direction-type></direction>";
    }

    static String ending(String numbers, String type) {
        return "<barline><ending number='" + numbers + "' type='" + type + "'/></barline>";
    }

    static String part(String id, String... bars) {
        StringBuilder part = new StringBuilder("<part id='" + id + "'>");
        for (int index = 0; index < bars.length; index++) {
            part.append("<measure number='" + (index + 1) + "'>" + bars[index] + "</measure>\n");
        }
        return part + "</part>";
    }

    static String score(String... bars) {
        return "<score-partwise>" + part("P1", bars) + "</score-partwise>";
    }

    static Sheet read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The name is misleading on purpose. */
    static Sheet read(byte[] bytes) {
        try {
            Path file = Files.createTempFile("score", ".mid");
            try {
                return ScoreFile.read(Files.write(file, bytes));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
