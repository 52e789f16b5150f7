package org.passby.edition;

import java.util.List;

/**
 * A clause as one amendment wrote it: one rule file, or the rules of several joined into one text.
 *
 * @param clause the clause's id, which is the file's name
 * @param edition the edition that wrote it
 * @param file the file, for messages
 * @param text the file's text
 * @param code a digest of the translation that Drools is given, so that rewording a note compiles nothing
 * @param rules its rules, in the file's order
 * @param origins where the parts of a joined text were written, in its order; none for the text of one file
 */
public record Wording(
        String clause,
        String edition,
        String file,
        String text,
        String code,
        List<RuleHeader> rules,
        List<Origin> origins) {
    /** What ends the name of the file that holds a clause's advice. */
    public static final String ADVICE = ".advice.drl";

    /** A line of the text, and the edition, the file and the line in which it was written. */
    public record Origin(int inText, String edition, String file, int line) {}

    /** Where a line of the text was written. */
    public Origin originOf(int line) {
        Origin part = new Origin(0, edition, file, 0);
        for (Origin next : origins) {
            part = next.inText <= line ? next : part;
        }
        return new Origin(line, part.edition, part.file, part.line + line - part.inText);
    }

    /** The DRL package that the file is compiled into. It has one of its own, so that editions can share it. */
    public String packageName() {
        return "rules.c" + code;
    }

    /** One line, counted from 1, without its indent; empty if there is no such line. */
    public String line(int number) {
        return number < 1
                ? ""
                : text.lines().skip(number - 1L).findFirst().orElse("").strip();
    }
}
