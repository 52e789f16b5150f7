package org.passby.whatif.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parts a page's footnotes from its running text, and takes their marks out of it. */
final class Footnotes {
    private static final Pattern RAISED_LABEL = Pattern.compile("\\^\\{([0-9]{1,2}|\\([a-z]\\))}\\s*(?=[\\p{L}\"“])");
    private static final Pattern PLAIN_LABEL =
            Pattern.compile("([0-9]{1,2})(?:$|\\s(?=[\\p{Lu}\"“][\\p{Ll} ][^\\t]*+\\t?[^\\t]*$|http))");
    private static final Pattern PROSE = Pattern.compile("\\p{Lu}\\p{Ll}+ [^\\t]{12,}");
    // After a digit, a bracket or a one-letter symbol, a raised number is an exponent.
    private static final Pattern RAISED_MARK =
            Pattern.compile("(?<=\\p{L}{2}|[.:;,…\"” ]|\\(A\\))(?<!\\b[cmk]m) ?\\^\\{([0-9]{1,2})(?:, ?[0-9]{1,2})*}");
    private static final String AFTER_SIGN = "(?<=[\\p{L})][.:;]|\\p{Lu}{3}|[0-9]\\. |…|\\p{Ll}{3})";
    private static final Pattern REFERS = Pattern.compile("(?i)(?:annex|appendix|figure|table|paragraph|no\\.)$");

    private final List<Line> body = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    /** A footnote, and the number of the line that has its mark; that of the page's last line if none does. */
    record Note(String label, List<Line> lines, int markedAt) {}

    Footnotes(SourcePage page) {
        List<Line> lines = page.lines();
        int at = 0;
        while (at < lines.size()) {
            Line line = lines.get(at);
            Matcher label = (line.type() == Line.Type.UNKNOWN ? PLAIN_LABEL : RAISED_LABEL).matcher(line.text());
            if (label.lookingAt() && startsNote(lines, at, label.end())) {
                List<Line> words = new ArrayList<>(List.of(line.with(line.text().substring(label.end()))));
                notes.add(new Note(label.group(1), words, 0));
            } else if (!notes.isEmpty() && line.type() != Line.Type.NORMAL) {
                notes.get(notes.size() - 1).lines().add(line);
            } else {
                body.add(line);
            }
            at++;
        }
        notes.replaceAll(note -> new Note(note.label(), note.lines(), markOf(note.label())));
        body.replaceAll(line -> line.text().contains("^{")
                ? line.with(RAISED_MARK.matcher(line.text()).replaceAll(""))
                : line);
    }

    List<Line> body() {
        return body;
    }

    List<Note> notes() {
        return notes;
    }

    // Plain text shows no small type. There a note is prose after a bare number, with nothing but notes below it.
    private boolean startsNote(List<Line> lines, int at, int labelEnd) {
        Line line = lines.get(at);
        if (line.type() != Line.Type.UNKNOWN) {
            return line.type() == Line.Type.SMALL;
        }
        boolean alone = labelEnd == line.text().length();
        boolean prose = !alone
                || (at + 1 < lines.size()
                        && PROSE.matcher(lines.get(at + 1).text()).matches());
        return line.page() > 0
                && prose
                && (line.spaced() || !notes.isEmpty())
                && lines.subList(at, lines.size()).stream()
                        .noneMatch(below -> Numbering.of(below.text())
                                .filter(Numbering::hangs)
                                .isPresent());
    }

    private int markOf(String label) {
        Pattern plain = Pattern.compile(AFTER_SIGN + " ?" + Pattern.quote(label) + "(?=$|\\s[\\p{L}.(…-])");
        for (int i = 0; i < body.size(); i++) {
            Line line = body.get(i);
            Matcher mark = (line.type() == Line.Type.UNKNOWN ? plain : RAISED_MARK).matcher(line.text());
            while (mark.find()) {
                if (line.type() != Line.Type.UNKNOWN && mark.group(1).equals(label)) {
                    return line.number();
                }
                if (line.type() == Line.Type.UNKNOWN && isPlainMark(line.text(), mark)) {
                    body.set(
                            i,
                            line.with(line.text().substring(0, mark.start())
                                    + line.text().substring(mark.end())));
                    return line.number();
                }
            }
        }
        return body.isEmpty() ? 0 : body.get(body.size() - 1).number();
    }

    // Between two words a number may be the text's own, so a mark has to touch its word or end a phrase.
    private static boolean isPlainMark(String text, Matcher mark) {
        String before = text.substring(0, mark.start());
        boolean amid = mark.group().startsWith(" ")
                && Character.isLetter(before.charAt(before.length() - 1))
                && mark.end() < text.length()
                && !before.matches(".*\\p{L}-\\p{L}+");
        return !amid
                && !REFERS.matcher(before).find()
                && Measure.at(text, mark.end()).measure() == Measure.NONE;
    }
}
