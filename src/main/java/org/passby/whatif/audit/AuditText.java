package org.passby.whatif.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.model.Audit;
import org.passby.model.Audit.Accounted;
import org.passby.model.Audit.Citation;
import org.passby.model.Audit.Entry;
import org.passby.model.Audit.Match;
import org.passby.model.Audit.Status;
import org.passby.model.LawText;
import org.passby.model.Passage;
import org.passby.model.Provision;
import org.passby.page.TextPage;
import org.passby.page.TextTable;
import org.passby.report.Spelling;
import org.passby.whatif.rulebook.ClauseListing;

/** An audit for a terminal. */
public final class AuditText {
    private static final int FIRST_WORDS = 50;

    private AuditText() {}

    /** Each cited paragraph with its rules, or only those that disagree; then every fault, and the sum. */
    public static String of(Audit audit, boolean onlyFaults) {
        TextPage page = new TextPage();
        for (Citation citation : audit.citations()) {
            List<Entry> rules = citation.rules().stream()
                    .filter(rule -> !onlyFaults || !rule.faults().isEmpty())
                    .toList();
            if (!rules.isEmpty()) {
                addCitation(page, citation, rules, audit.text());
            }
        }
        if (audit.whole() && !onlyFaults) {
            addAccounts(page, audit);
        }
        if (!audit.faults().isEmpty()) {
            page.heading("Where the rules and the text disagree");
            audit.faults().forEach(fault -> page.line("  " + fault.describe()));
        }
        if (!audit.unaccounted().isEmpty()) {
            TextTable table = new TextTable("lll");
            audit.unaccounted()
                    .forEach(paragraph -> table.row(
                            paragraph.paragraph(),
                            pageOrLine(audit.text(), paragraph.paragraph()),
                            firstWords(paragraph.text())));
            page.heading("Paragraphs that no rule and no manifest entry accounts for")
                    .table("  ", table);
        }
        audit.changed().forEach(change -> addChange(page, change));
        page.gap().wrapped("", sum(audit));
        if (audit.whole()) {
            page.wrapped("", statuses(audit));
        }
        if (!audit.changed().isEmpty()) {
            page.line("Changed since the older copy: "
                    + Spelling.count(audit.changed().size(), "paragraph") + ".");
        }
        return page.toString();
    }

    /** A paragraph's words, behind a margin. */
    static void quote(TextPage page, String words) {
        flat(words).lines().forEach(line -> page.wrapped("  | ", "  | ", line.replace("\t", " | ")));
    }

    /** Where a paragraph stands in its file. */
    static String placeOf(LawText text, String citation) {
        return text.paragraph(citation)
                .map(found -> text.source() + (found.line() > 0 ? ":" + found.line() : ", page " + found.page()))
                .orElse("not in the text");
    }

    private static String flat(String words) {
        return words.replaceAll("_\\{([0-9])}", "$1").replaceAll("([_^])\\{([^{}]*)}", "$1$2");
    }

    private static String pageOrLine(LawText text, String citation) {
        LawText.Paragraph found = text.paragraph(citation).orElseThrow();
        return found.line() > 0 ? "line " + found.line() : "page " + found.page();
    }

    private static void addAccounts(TextPage page, Audit audit) {
        for (Status status : List.of(Status.NOTHING_TO_CHECK, Status.NOT_ENCODED)) {
            Map<String, List<String>> byReason = audit.paragraphs().stream()
                    .filter(paragraph ->
                            paragraph.status() == status && !paragraph.reason().isEmpty())
                    .collect(Collectors.groupingBy(
                            Accounted::reason,
                            LinkedHashMap::new,
                            Collectors.mapping(Accounted::paragraph, Collectors.toList())));
            if (!byReason.isEmpty()) {
                page.heading(status == Status.NOT_ENCODED ? "Not encoded" : "Nothing to check, besides the headings");
            }
            byReason.forEach((reason, paragraphs) ->
                    page.wrapped("  ", reason).wrapped("      ", String.join("; ", paragraphs)));
        }
        if (!audit.text().slips().isEmpty()) {
            page.heading("Slips in the text's numbering");
            audit.text().slips().forEach(slip -> page.wrapped("  ", slip.paragraph() + ": " + slip.message()));
        }
    }

    private static void addChange(TextPage page, Audit.Change change) {
        page.heading(change.paragraph() + " has changed");
        quote(page, change.words().stream().map(AuditText::shortened).collect(Collectors.joining()));
        page.wrapped(
                "  ",
                change.clauses().isEmpty() ? "No clause cites it." : "Clauses: " + String.join(", ", change.clauses()));
    }

    private static String shortened(Passage passage) {
        String words = ClauseListing.marked(passage);
        if (passage.kind() != Passage.Kind.KEPT || words.length() <= 3 * FIRST_WORDS) {
            return words;
        }
        return words.substring(0, words.lastIndexOf(' ', FIRST_WORDS) + 1) + "… "
                + words.substring(words.indexOf(' ', words.length() - FIRST_WORDS) + 1);
    }

    private static String statuses(Audit audit) {
        return audit.paragraphs().size() + " paragraphs and items: "
                + Stream.of(Status.values())
                        .map(status ->
                                audit.paragraphs().stream()
                                                .filter(paragraph -> paragraph.status() == status)
                                                .count() + " " + Spelling.plain(status))
                        .collect(Collectors.joining(", "))
                + ".";
    }

    private static void addCitation(TextPage page, Citation citation, List<Entry> rules, LawText text) {
        String paragraph = citation.excerpt().paragraph();
        page.heading(paragraph + " (" + placeOf(text, paragraph) + ")");
        quote(page, citation.excerpt().text());
        for (Entry entry : rules) {
            Provision rule = entry.rule();
            page.gap()
                    .line((entry.faults().isEmpty() ? "  ok    " : "  FAIL  ") + rule.clause() + ": " + rule.rule()
                            + " (" + rule.file() + ":" + rule.line() + ")");
            page.wrapped("        ", rule.says());
            entry.numbers().stream()
                    .map(number ->
                            number.number() + (number.stated() ? " stands as " : " is declared: ") + number.ground())
                    .distinct()
                    .forEach(number -> page.wrapped("          ", "            ", number));
            entry.faults().forEach(fault -> page.wrapped("          ", fault.message()));
        }
        if (!citation.unused().isEmpty()) {
            page.gap().wrapped("  In no rule: ", String.join("; ", citation.unused()));
        }
    }

    private static String sum(Audit audit) {
        List<Match> numbers =
                audit.rules().stream().flatMap(rule -> rule.numbers().stream()).toList();
        long stated = numbers.stream().filter(Match::stated).count();
        String verdict = audit.isClean()
                ? "All agree."
                : "FAILED: " + Spelling.count(audit.faults().size(), "fault") + ", "
                        + Spelling.count(audit.unaccounted().size(), "paragraph") + " not accounted for.";
        return audit.edition() + ": "
                + Spelling.count(
                        audit.rules().stream().map(Entry::rule).distinct().count(), "rule") + " in "
                + Spelling.count(audit.citations().size(), "paragraph") + "; " + Spelling.count(stated, "number")
                + " found in the text, " + (numbers.size() - stated) + " declared. " + verdict;
    }

    private static String firstWords(String text) {
        String first = flat(text).replace('\t', ' ').lines().findFirst().orElse("");
        return first.length() <= FIRST_WORDS ? first : first.substring(0, FIRST_WORDS) + "…";
    }
}
