package foretone.io.file.score;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The repeat signs and jumps of one measure, from whichever parts show them. */
final class Signs {
    private static final int MAX_PASSES = 100;
    private static final Pattern PASSES = Pattern.compile("(\\d{1,9})(?:\\.?\\s*[-–]\\s*(\\d{1,9}))?");

    /** {@code times} are the visits on which it is taken; if empty, the usual one. */
    record Jump(String target, Set<Integer> times) {}

    final Set<String> segnos = new HashSet<>();
    final Set<String> codas = new HashSet<>();
    boolean startsRepeat;
    boolean nextStartsRepeat;
    boolean endsRepeat;
    boolean previousEndsRepeat;
    int repeatTimes = 2;
    boolean repeatsAfterJump;
    boolean stopsEnding;

    /** The passes of an ending that starts here; empty if it has no number. */
    @Nullable
    NavigableSet<Integer> ending;

    @Nullable
    Jump daCapo;

    @Nullable
    Jump dalSegno;

    @Nullable
    Jump toCoda;

    @Nullable
    Jump fine;

    void onBarline(Element barline, boolean isAtStart) {
        Element repeat = barline.child("repeat");
        String location = barline.attribute("location");
        if (repeat.attribute("direction").equals("forward")) {
            boolean isOnRight = !isAtStart && (location.isEmpty() || location.equals("right"));
            nextStartsRepeat |= isOnRight;
            startsRepeat |= !isOnRight;
        } else if (repeat.attribute("direction").equals("backward")) {
            previousEndsRepeat |= location.equals("left");
            endsRepeat |= !location.equals("left");
            double times = Element.decimal(repeat.attribute("times"));
            repeatTimes = times >= 0 ? (int) times : repeatTimes;
            repeatsAfterJump |= repeat.attribute("after-jump").equals("yes");
        }
        for (Element bracket : barline.all("ending")) {
            if (bracket.attribute("type").equals("start")) {
                ending = passes(bracket.attribute("number").isEmpty() ? bracket.text() : bracket.attribute("number"));
            } else {
                stopsEnding = true;
            }
        }
        barline.children().forEach(this::onSymbol);
        onTargets(barline);
    }

    void onSound(Element sound) {
        Set<Integer> times = passes(sound.attribute("time-only"));
        onTargets(sound);
        startsRepeat |= sound.attribute("forward-repeat").equals("yes");
        daCapo = sound.attribute("dacapo").equals("yes") ? new Jump("", times) : daCapo;
        dalSegno = sound.attribute("dalsegno").isEmpty() ? dalSegno : new Jump(sound.attribute("dalsegno"), times);
        toCoda = sound.attribute("tocoda").isEmpty() ? toCoda : new Jump(sound.attribute("tocoda"), times);
        fine = sound.attribute("fine").isEmpty() ? fine : new Jump("", times);
    }

    /** Many programs print the sign or the words, and give no {@code <sound>} for them. */
    void onSymbol(Element symbol) {
        switch (symbol.name()) {
            case "segno" -> segnos.add("");
            case "coda" -> codas.add("");
            case "words" -> onWords(symbol.text().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
            default -> {}
        }
    }

    private void onWords(String letters) {
        Jump usual = new Jump("", Set.of());
        if (daCapo == null && letters.matches("(menuetto|minuetto|menuet|scherzo)?(dc|dacapo)((al|senza|sin).*)?")) {
            daCapo = usual;
        } else if (dalSegno == null && letters.matches("(ds|dalsegno)((al|senza|sin).*)?")) {
            dalSegno = usual;
        } else if (toCoda == null && letters.matches("(to|al|alla)coda")) {
            toCoda = usual;
        } else if (fine == null && letters.equals("fine")) {
            fine = usual;
        } else if (letters.equals("coda")) {
            codas.add("");
        }
    }

    private void onTargets(Element element) {
        if (!element.attribute("segno").isEmpty()) {
            segnos.addAll(Arrays.asList("", element.attribute("segno")));
        }
        if (!element.attribute("coda").isEmpty()) {
            codas.addAll(Arrays.asList("", element.attribute("coda")));
        }
    }

    /** "1, 2" or "1.-3.". */
    private static NavigableSet<Integer> passes(String text) {
        TreeSet<Integer> passes = new TreeSet<>();
        Matcher range = PASSES.matcher(text);
        for (int count = 0; count < MAX_PASSES && range.find(); count++) {
            int first = Math.max(1, Integer.parseInt(range.group(1)));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            for (int pass = first; pass <= Math.min(last, MAX_PASSES); pass++) {
                passes.add(pass);
            }
        }
        return passes;
    }
}
