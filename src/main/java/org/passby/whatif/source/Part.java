package org.passby.whatif.source;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The main body, an annex or an appendix: what has a numbering of its own.
 *
 * @param annex 0 for the main body
 * @param appendix -1 for the annex itself, and 0 for its only appendix
 */
record Part(int annex, int appendix) {
    static final Part BODY = new Part(0, -1);

    private static final List<String> ROMAN = List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X");
    private static final Pattern NAME = Pattern.compile("(?:(?iu:приложение|annex) ([0-9]{1,2})(?![0-9]))?"
            + "(?:[\\s*]*[,–—-]?[\\s*]*((?iu:добавление|appendix))(?: ([0-9]{1,2}|[IVX]{1,4}))?(?![\\p{L}0-9]))?");
    private static final Pattern TITLE = Pattern.compile("[\\s*]*(?:$|[–—-]\\s*\\p{Lu})");

    /** A part's name at the start of a line, and the rest of that line. */
    record Named(Part part, String rest) {}

    /** The part that a line starts by naming. An appendix alone is one of the current annex. */
    static Optional<Named> namedBy(String line, Part current) {
        Matcher name = NAME.matcher(line);
        if (!name.lookingAt() || (name.group(1) == null && (name.group(2) == null || current.annex() == 0))) {
            return Optional.empty();
        }
        int annex = name.group(1) == null ? current.annex() : Integer.parseInt(name.group(1));
        int appendix = name.group(2) == null ? -1 : name.group(3) == null ? 0 : number(name.group(3));
        return Optional.of(new Named(new Part(annex, appendix), line.substring(name.end())));
    }

    /** The part of which a line may be the heading: its name alone, or with a dash and a title. */
    static Optional<Named> headedBy(String line, Part current) {
        return namedBy(line, current)
                .filter(named -> TITLE.matcher(named.rest()).lookingAt());
    }

    private static int number(String written) {
        return Character.isDigit(written.charAt(0)) ? Integer.parseInt(written) : ROMAN.indexOf(written) + 1;
    }

    boolean follows(Part other) {
        return annex > other.annex || (annex == other.annex && appendix > other.appendix);
    }

    String citation() {
        return annex == 0
                ? ""
                : "Annex " + annex + (appendix < 0 ? "" : ", Appendix" + (appendix == 0 ? "" : " " + appendix));
    }

    /** The citation of a paragraph or figure in it. */
    String cite(String name) {
        return annex == 0 ? name : citation() + ", " + name;
    }
}
