package org.passby.whatif.rulebook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.passby.model.Evidence;
import org.passby.model.LawBook;
import org.passby.model.LawBook.Entry;
import org.passby.model.Phrase;
import org.passby.model.Provision;
import org.passby.page.Block;
import org.passby.page.Block.Paragraph;
import org.passby.page.Grid;
import org.passby.page.Link;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.Spelling;

/**
 * Lays out rules: each clause's sentences, with their formulas and tables.
 *
 * @param inFull whether each rule's conditions and effects are given, and not only its formulas
 */
record RuleBlocks(String edition, Agreement agreement, boolean inFull) {
    private static final Pattern REFERS_BACK = Pattern.compile(
            "^(So|And|But|Or|Nor|Then|Else|Otherwise|It|Its|They|Their|That|This|Those|These|Such|The same|If not)\\b"
                    + "|\\b([Ee]very other|[Aa]ny other|[Aa]ll other|others|such an?|those|that one|too|also|so)\\b");

    /** Some rules, under their clauses. */
    Block of(List<Entry> entries) {
        Map<String, List<Entry>> clauses = entries.stream()
                .collect(
                        Collectors.groupingBy(entry -> entry.rule().clause(), LinkedHashMap::new, Collectors.toList()));
        return Block.each(clauses.values(), this::clause);
    }

    /** A clause's id, which leads to its file. */
    Words clauseLink(String clause) {
        return Style.CODE.on(clause).to(Link.Kind.CLAUSE, clause, edition);
    }

    private Block clause(List<Entry> entries) {
        Entry first = entries.get(0);
        Evidence usual = first.rule().evidence();
        String history = "last changed by " + first.changedBy()
                + (first.wordingOf().equals(first.changedBy()) ? "" : ", in the wording of " + first.wordingOf());
        List<Block> blocks = new ArrayList<>();
        blocks.add(Paragraph.Kind.LEAD.of(
                Words.of(clauseLink(first.rule().clause()), " ", evidence(usual), Style.QUIET.on(", " + history))));
        Provision above = null;
        for (Entry entry : entries) {
            blocks.add(antecedent(entry, above));
            blocks.add(rule(entry, usual, above));
            above = entry.rule();
        }
        return new Block.Group(blocks);
    }

    // The sentence that one refers to may stand in another paragraph, or concern another category.
    private static Block antecedent(Entry entry, @Nullable Provision above) {
        Provision previous = entry.previous();
        if (previous == null
                || previous.equals(above)
                || !REFERS_BACK.matcher(entry.rule().says()).find()) {
            return Block.of();
        }
        return Paragraph.Kind.DETAIL.of(
                Style.QUIET.on("The next rule follows this one of " + previous.paragraph() + ": " + previous.says()));
    }

    private Block rule(Entry entry, Evidence usual, @Nullable Provision above) {
        Provision rule = entry.rule();
        String item = rule.paragraph().substring(ReadingOrder.paragraphOf(rule).length());
        boolean ruled = above != null && above.ruling().equals(rule.ruling());
        LawBook.Logic logic = entry.logic();
        boolean whole =
                inFull && !logic.conditions().isEmpty() && !logic.effects().isEmpty();
        return Block.of(
                Paragraph.Kind.POINT.of(Words.joined(
                        " ",
                        List.of(
                                Style.STRONG.on(item.replaceFirst("^[ ,]+", "")),
                                rule.says(),
                                rule.evidence() == usual ? "" : evidence(rule.evidence())))),
                whole
                        ? Block.of(formulas("if", logic.conditions()), formulas("then", logic.effects()))
                        : formulas("", logic.formulas()),
                Block.each(entry.tables(), this::table),
                detail("Not from this paragraph: ", String.join("; ", agreement.elsewhere(rule))),
                detail("Ruling: ", ruled ? "" : rule.ruling()),
                Block.each(
                        agreement.faults(rule),
                        fault -> Paragraph.Kind.DETAIL.of(Style.BAD.on("Disagrees: " + fault.message()))));
    }

    private static Words evidence(Evidence evidence) {
        return (evidence == Evidence.UNCONFIRMED ? Style.OPEN : Style.QUIET).on(Spelling.plain(evidence));
    }

    private static Block detail(String label, String words) {
        return Paragraph.Kind.DETAIL.of(words.isEmpty() ? "" : Style.QUIET.on(label + words));
    }

    private Block formulas(String label, List<Phrase> phrases) {
        Words all = agreement.of(Phrase.joined("; ", phrases.stream().distinct().toList()));
        return Paragraph.Kind.FORMULA.of(all.isEmpty() ? all : Words.joined(" ", List.of(Style.STRONG.on(label), all)));
    }

    private Block table(LawBook.Grid grid) {
        Grid<LawBook.Row> table = new Grid<>("law", grid.rows()).text(grid.title(), row -> agreement.of(row.label()));
        for (int at = 0; at < grid.heads().size(); at++) {
            int column = at;
            boolean read = grid.rows().stream().anyMatch(row -> row.inForce() == column);
            table.number(
                    grid.heads().get(column) + (read ? " (in force)" : ""),
                    row -> agreement.of(row.cells().get(column)));
        }
        return table.picking(row -> row.inForce() < 0 ? -1 : row.inForce() + 1);
    }
}
