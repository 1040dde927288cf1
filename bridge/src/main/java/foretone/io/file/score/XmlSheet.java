package foretone.io.file.score;

import foretone.music.Problem;
import foretone.music.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** MusicXML as a score: reads each part as written, finds the order of the bars, then plays each part through it. */
public final class XmlSheet {
    static final int TICKS_PER_QUARTER = 480;

    private XmlSheet() {}

    public static Sheet of(Path path, Element root) {
        if (!root.name().equals("score-partwise") && !root.name().equals("score-timewise")) {
            String kind =
                    switch (root.name()) {
                        case "museScore" -> "is in MuseScore's own format";
                        case "opus" -> "is a list of scores";
                        default -> "is not MusicXML: it starts with <" + Text.printable(root.name(), 40) + ">";
                    };
            throw Problem.failure(path + " " + kind + "; export the score as MusicXML or MIDI");
        }
        try {
            return read(path, root);
        } catch (Element.Flaw flaw) {
            throw Problem.failure(path + " is damaged " + flaw.getMessage() + "; correct that, or export it again");
        }
    }

    private static Sheet read(Path path, Element root) {
        List<Element> listed = root.child("part-list").all("score-part");
        Map<String, Element> listedById = new HashMap<>();
        listed.forEach(part -> listedById.putIfAbsent(part.attribute("id"), part));
        List<Measure> measures = new ArrayList<>();
        List<PartReader> parts = new ArrayList<>();
        measuresByPart(path, root, listed).forEach((id, contents) -> {
            PartReader part = new PartReader(listedById.getOrDefault(id, Element.NONE), parts.size() + 1);
            for (int index = 0; index < contents.size(); index++) {
                if (index == measures.size()) {
                    measures.add(new Measure(contents.get(index)));
                }
                part.read(contents.get(index), index, measures.get(index));
            }
            parts.add(part);
        });
        Measure.layOut(measures);
        List<Integer> order = new Unfolder(path, measures).order();
        Timeline timeline = new Timeline(path, measures, order);
        List<Staff> staves = new ArrayList<>();
        parts.forEach(part -> staves.addAll(new PartPlayer(part, measures).play(timeline)));
        return new Sheet(
                path,
                title(root),
                TICKS_PER_QUARTER,
                List.copyOf(staves),
                timeline.tempos(),
                timeline.bars(),
                timeline.fermataTicks(),
                timeline.warnings());
    }

    /** A timewise score has parts inside measures; it is turned inside out. */
    private static Map<String, List<Element>> measuresByPart(Path path, Element root, List<Element> listed) {
        Map<String, List<Element>> parts = new LinkedHashMap<>();
        boolean isTimewise = root.name().equals("score-timewise");
        List<Element> outers = isTimewise ? root.all("measure") : List.of(root);
        long count = 0;
        for (int bar = 0; bar < outers.size(); bar++) {
            Element outer = outers.get(bar);
            List<Element> inners = outer.all("part");
            for (int index = 0; index < inners.size(); index++) {
                Element part = inners.get(index);
                String id = part.attribute("id");
                if (id.isEmpty() && index < listed.size()) {
                    id = listed.get(index).attribute("id");
                }
                if (parts.containsKey(id) && (!isTimewise || id.isEmpty())) {
                    id = isTimewise && index == 0 ? id : id + " " + index;
                }
                List<Element> contents = parts.computeIfAbsent(id, unseen -> new ArrayList<>());
                int before = contents.size();
                if (isTimewise) {
                    while (contents.size() < bar) {
                        contents.add(Element.NONE);
                    }
                    contents.add(new Element("measure", part.line(), outer.attributes(), "", part.children()));
                } else {
                    contents.addAll(part.all("measure"));
                }
                count += contents.size() - before;
                if (parts.size() > Sheet.MAX_STAVES) {
                    throw Sheet.tooMany(path, Sheet.MAX_STAVES, "parts");
                }
                if (contents.size() > Sheet.MAX_BARS || count > Timeline.MAX_EVENTS) {
                    throw Sheet.tooMany(path, Sheet.MAX_BARS, "bars");
                }
            }
        }
        return parts;
    }

    private static String title(Element root) {
        String work = root.child("work").child("work-title").text();
        String movement = root.child("movement-title").text();
        return work.isEmpty() || movement.isEmpty() || work.equals(movement)
                ? (work.isEmpty() ? movement : work)
                : work + ", " + movement;
    }
}
