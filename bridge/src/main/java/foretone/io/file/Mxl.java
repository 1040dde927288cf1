package foretone.io.file;

import foretone.music.Problem;
import foretone.music.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Unpacks compressed MusicXML, in memory. The sizes that the archive claims are not believed. */
final class Mxl {
    private static final String CONTAINER = "META-INF/container.xml";
    private static final int MAX_ENTRIES = 1000;

    private Mxl() {}

    static byte[] scoreIn(Path path, byte[] archive) {
        Map<String, byte[]> entries = unpack(path, archive);
        byte[] container = entries.get(CONTAINER);
        String named = container == null
                ? ""
                : XmlTree.read(path, container)
                        .child("rootfiles")
                        .child("rootfile")
                        .attribute("full-path");
        byte[] score = entries.get(named);
        if (score != null) {
            return score;
        }
        // A score zipped by hand has no container, and some programs spell the name in another encoding.
        List<String> candidates = entries.keySet().stream()
                .filter(name -> name.matches("(?i)(?!META-INF/|__MACOSX/).*\\.(musicxml|xml)"))
                .toList();
        if (candidates.size() == 1) {
            return entries.getOrDefault(candidates.get(0), new byte[0]);
        }
        String cause = named.isEmpty()
                ? "holds " + (candidates.isEmpty() ? "no score" : "several scores")
                : "lacks its score, " + Text.printable(named, 60);
        throw Problem.failure(path + " is a zip archive that " + cause + "; " + ScoreFile.CURE);
    }

    private static Map<String, byte[]> unpack(Path path, byte[] archive) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        int allowedBytes = ScoreFile.MAX_MEGABYTES << 20;
        int count = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(allowedBytes);
                allowedBytes -= content.length;
                if (zip.read() >= 0 || ++count > MAX_ENTRIES) {
                    throw Problem.failure(Text.format(
                            "%s unpacks to more than %d MB or %,d files; export one movement, without pictures",
                            path, ScoreFile.MAX_MEGABYTES, MAX_ENTRIES));
                }
                entries.put(entry.getName(), content);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Problem.failure(path + " is a zip archive that is damaged, cut short or locked; " + ScoreFile.CURE);
        }
        return entries;
    }
}
