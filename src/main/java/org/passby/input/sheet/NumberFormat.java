package org.passby.input.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an XLSX number format says of a value (ECMA-376, part 1, 18.8.30 and 18.8.31).
 *
 * @param sections what a positive number, a negative one and zero look like, with 0 for their digits
 */
record NumberFormat(Meaning meaning, List<String> sections) {
    static final NumberFormat GENERAL = new NumberFormat(Meaning.NUMBER, List.of("0"));

    private static final int LONGEST = 255;
    private static final Pattern PIECE =
            Pattern.compile("(?is)\"([^\"]*+)\"|\\\\(.)|\\[\\$([^]-]*+)[^]]*+]|\\[(h+|m+|s+)]|(\\[[^]]*+]|[_*].)"
                    + "|(general|@|[0#?][0#?.,/]*+(?:e[-+][0#]++)?)|.");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("(?i)[dy]|mmm");
    private static final Pattern CLOCK = Pattern.compile("(?i)[hms]");
    private static final Set<Integer> DATES =
            Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58);
    private static final Set<Integer> TIMES = Set.of(18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56);

    enum Meaning {
        NUMBER,
        PERCENT,
        DATE,
        TIME
    }

    /** The format of a number that has no code. */
    static NumberFormat builtIn(int id) {
        Meaning other = (id == 9 || id == 10) ? Meaning.PERCENT : Meaning.NUMBER;
        return new NumberFormat(
                DATES.contains(id) ? Meaning.DATE : TIMES.contains(id) ? Meaning.TIME : other, GENERAL.sections);
    }

    static NumberFormat of(String code) {
        if (code.isEmpty() || code.length() > LONGEST) {
            return GENERAL;
        }
        List<String> sections = new ArrayList<>();
        StringBuilder shown = new StringBuilder();
        StringBuilder signs = new StringBuilder();
        for (Matcher piece = PIECE.matcher(code); piece.find(); ) {
            if (piece.group().equals(";")) {
                sections.add(shown.toString());
                shown.setLength(0);
            } else if (piece.group(5) == null) {
                String literal = literal(piece);
                String sign = piece.group(6) == null ? piece.group() : "0";
                shown.append(literal == null ? sign : literal);
                signs.append((literal == null && sections.isEmpty()) ? sign : "");
            }
        }
        sections.add(shown.toString());
        Meaning meaning = meaning(signs.toString());
        if (meaning == Meaning.DATE || meaning == Meaning.TIME) {
            return new NumberFormat(meaning, GENERAL.sections);
        }
        // Under a condition of its own any section may be the one that shows, so the first with a unit stands for all.
        if (code.contains("[>") || code.contains("[<")) {
            String worded = sections.stream()
                    .filter(section -> !SavedValues.unit(section).isEmpty())
                    .findFirst()
                    .orElse("0");
            return new NumberFormat(meaning, List.of(worded));
        }
        return new NumberFormat(meaning, List.copyOf(sections));
    }

    private static @Nullable String literal(Matcher piece) {
        return piece.group(1) != null ? piece.group(1) : piece.group(2) != null ? piece.group(2) : piece.group(3);
    }

    private static Meaning meaning(String signs) {
        if (signs.replaceFirst("(?i)s]?[.,]0", "s").contains("0")) {
            return signs.contains("%") ? Meaning.PERCENT : Meaning.NUMBER;
        }
        if (DAY_OR_YEAR.matcher(signs).find()) {
            return Meaning.DATE;
        }
        return CLOCK.matcher(signs).find() ? Meaning.TIME : Meaning.NUMBER;
    }

    /** What a saved number looks like. */
    String shown(String saved) {
        int section = saved.startsWith("-") ? 1 : saved.equals("0") ? 2 : 0;
        return sections.get(section < sections.size() ? section : 0);
    }
}
