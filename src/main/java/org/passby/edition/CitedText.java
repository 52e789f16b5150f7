package org.passby.edition;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.passby.document.Spellings;
import org.passby.drl.Kind;
import org.passby.drl.Outline;
import org.passby.drl.SyntaxNode;
import org.passby.model.Provision;

/** Writes a wording out with one edition's paragraphs and evidence: once at the top, and in a rule where they differ. */
final class CitedText {
    private final String text;
    private final StringBuilder out = new StringBuilder();
    private int at;

    private CitedText(String text) {
        this.text = text;
    }

    /** The text of a wording that can be parsed, without the rules of some names. */
    static String of(String text, List<Provision> provisions, Set<String> leftOut) {
        List<Provision> shown = provisions.stream()
                .filter(rule -> !leftOut.contains(rule.rule()))
                .toList();
        List<String> heading = shown.size() < 2
                ? List.of()
                : IntStream.range(0, 2).mapToObj(note -> commonest(shown, note)).toList();
        CitedText cited = new CitedText(text);
        int previous = 0;
        for (SyntaxNode item : Outline.of(text).items()) {
            if (item.is(Kind.NOTE)) {
                cited.drop(item);
            } else if (item.is(Kind.RULE) && leftOut.contains(item.text())) {
                cited.replace(previous, item.end(), "");
            } else if (item.is(Kind.RULE)) {
                List<String> notes = shown.stream()
                        .filter(rule -> rule.rule().equals(item.text()))
                        .limit(1)
                        .flatMap(rule -> notesOf(rule).stream())
                        .filter(note -> !heading.contains(note))
                        .toList();
                cited.cite(item, notes);
            }
            previous = item.end();
        }
        cited.replace(text.length(), text.length(), "");
        String body = cited.out.toString().stripLeading().replaceAll("\n\\s*\n", "\n\n");
        return heading.isEmpty() ? body : String.join("\n", heading) + "\n\n" + body;
    }

    private static List<String> notesOf(Provision rule) {
        return List.of(
                "@clause(\"" + rule.paragraph().replace("\"", "\\\"") + "\")",
                "@evidence(\"" + Spellings.spelling(rule.evidence()) + "\")");
    }

    private static String commonest(List<Provision> rules, int note) {
        List<String> all = rules.stream().map(rule -> notesOf(rule).get(note)).toList();
        return Collections.max(all, Comparator.comparingInt(one -> Collections.frequency(all, one)));
    }

    private void cite(SyntaxNode rule, List<String> notes) {
        int first = rule.part(rule.part(0).is(Kind.EXTENDS) ? 1 : 0).start();
        int place = startsLine(first) ? lineStart(first) : first;
        for (String note : notes) {
            replace(place, place, startsLine(first) ? "    " + note + "\n" : note + " ");
        }
        rule.parts().stream()
                .filter(part -> part.is(Kind.NOTE, "clause", "evidence"))
                .forEach(this::drop);
    }

    private void drop(SyntaxNode note) {
        int end = note.end();
        while (text.startsWith(" ", end)) {
            end++;
        }
        boolean alone = startsLine(note.start()) && text.startsWith("\n", end);
        replace(alone ? lineStart(note.start()) : note.start(), alone ? end + 1 : end, "");
    }

    private boolean startsLine(int position) {
        return text.substring(lineStart(position), position).isBlank();
    }

    private int lineStart(int position) {
        return text.lastIndexOf('\n', position - 1) + 1;
    }

    private void replace(int start, int end, String replacement) {
        out.append(text, at, Math.max(at, start)).append(replacement);
        at = end;
    }
}
