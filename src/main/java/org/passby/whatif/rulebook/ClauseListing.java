package org.passby.whatif.rulebook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.passby.engine.Engine;
import org.passby.facts.Table;
import org.passby.model.ChangeKind;
import org.passby.model.ClauseChange;
import org.passby.model.ClauseInfo;
import org.passby.model.ParameterInfo;
import org.passby.model.Passage;
import org.passby.page.TextPage;
import org.passby.page.TextTable;
import org.passby.report.Spelling;

/** Clauses, their histories and their differences for a terminal. */
public record ClauseListing(Engine engine) {
    private static final String INDENT = "    ";
    private static final String RULE = "rule \"";
    private static final Pattern TABLE_ROW = Pattern.compile("^\\s*(\\[-|\\{\\+)?\\.?row\\(");

    /** A table of an edition's clauses. */
    public static String list(String edition, List<ClauseInfo> clauses) {
        TextTable table = new TextTable("llrll").row("paragraph", "clause", "rules", "evidence", "written by");
        for (ClauseInfo clause : clauses) {
            table.row(
                    clause.paragraph(),
                    clause.id(),
                    String.valueOf(clause.provisions().size()),
                    Spelling.plain(clause.evidence()),
                    clause.writtenBy());
        }
        return new TextPage()
                .line(edition + ": " + Spelling.count(clauses.size(), "clause"))
                .gap()
                .table("  ", table)
                .toString();
    }

    /** One clause's file. */
    public String clause(String edition, ClauseInfo clause) {
        TextPage page = new TextPage()
                .line(clause.id() + " (" + clause.paragraph() + "), written by "
                        + cited(clause.writtenBy(), clause.source()));
        addFile(page, edition, clause);
        return page.toString();
    }

    /** A clause's wording in each edition that changed it. */
    public String history(List<ClauseChange> history) {
        TextPage page = new TextPage();
        for (ClauseChange change : history) {
            page.heading(cited(change.edition(), change.source()))
                    .line("  " + Spelling.plain(change.kind()) + " " + change.clause() + ": " + place(change));
            if (change.kind() == ChangeKind.INSERTED || change.kind() == ChangeKind.REPLACED) {
                addFile(page, change.edition(), change.latest());
            }
        }
        return page.toString();
    }

    /** The changed clauses, each with its changed lines: {@code [-removed-]} and <code>{+added+}</code>. */
    public String diff(String from, String to, List<ClauseChange> changes) {
        Map<ChangeKind, Long> counts = changes.stream()
                .collect(Collectors.groupingBy(ClauseChange::kind, TreeMap::new, Collectors.counting()));
        StringJoiner summary = new StringJoiner(", ").setEmptyValue("no clause differs");
        counts.forEach((kind, count) -> summary.add(count + " " + Spelling.plain(kind)));
        TextPage page = new TextPage().line("From " + from + " to " + to + ": " + summary + ".");
        for (ClauseChange change : changes) {
            page.heading(place(change) + ": " + Spelling.plain(change.kind()) + " " + change.clause());
            page.line("  source: " + cited(change.edition(), change.source()));
            Map<String, Table> before = tables(from, change.clause());
            Map<String, Table> after = tables(to, change.clause());
            changedLines(change).stream()
                    .filter(line -> before.isEmpty()
                            || after.isEmpty()
                            || !TABLE_ROW.matcher(line).find())
                    .forEach(line -> page.line(INDENT + line));
            after.forEach((name, table) -> {
                Table old = before.get(name);
                if (!table.equals(old)) {
                    page.gap()
                            .table(INDENT, old == null ? TableText.of(table, true) : TableText.difference(old, table));
                }
            });
        }
        return page.toString();
    }

    private void addFile(TextPage page, String edition, ClauseInfo clause) {
        page.line("  " + clause.file()).gap();
        body(clause.text()).forEach(line -> page.line(INDENT + line));
        tables(edition, clause.id()).values().forEach(table -> page.gap().table(INDENT, TableText.of(table, true)));
    }

    private Map<String, Table> tables(String edition, String clause) {
        Map<String, Table> tables = new LinkedHashMap<>();
        for (ParameterInfo parameter : engine.rules(edition).parameters()) {
            if (parameter.provision().clause().equals(clause) && parameter.value() instanceof Table table) {
                tables.put(table.name(), table);
            }
        }
        return tables;
    }

    private static List<String> body(String text) {
        return text.lines()
                .filter(line -> !line.startsWith("package "))
                .dropWhile(String::isBlank)
                .toList();
    }

    private static List<String> changedLines(ClauseChange change) {
        return switch (change.kind()) {
            case INSERTED ->
                body(change.latest().text()).stream().map(line -> "+ " + line).toList();
            case DELETED ->
                body(change.latest().text()).stream().map(line -> "- " + line).toList();
            case REPLACED -> markedLines(change.words());
            case RENUMBERED -> List.of();
        };
    }

    // A changed line comes after the name of its rule, since a clause may have several.
    private static List<String> markedLines(List<Passage> words) {
        List<String> shown = new ArrayList<>();
        String heading = "";
        for (String line : body(words.stream().map(ClauseListing::marked).collect(Collectors.joining()))) {
            boolean changed = line.contains("[-") || line.contains("{+");
            if (line.contains(RULE)) {
                heading = changed ? "" : line;
            }
            if (changed && !heading.isEmpty()) {
                shown.add(heading);
                heading = "";
            }
            if (changed) {
                shown.add(line);
            }
        }
        return shown;
    }

    /** Words as a terminal shows them in a difference. */
    public static String marked(Passage passage) {
        return switch (passage.kind()) {
            case KEPT -> passage.text();
            case REMOVED -> passage.text().replaceAll("\\S(?:[^\\n]*\\S)?", "[-$0-]");
            case ADDED -> passage.text().replaceAll("\\S(?:[^\\n]*\\S)?", "{+$0+}");
        };
    }

    private static String place(ClauseChange change) {
        ClauseInfo before = change.before();
        if (before == null || before.paragraph().equals(change.paragraph())) {
            return change.kind() == ChangeKind.RENUMBERED
                    ? change.paragraph() + " (a later rule has moved)"
                    : change.paragraph();
        }
        return change.paragraph() + " (was " + before.paragraph() + ")";
    }

    private static String cited(String edition, String source) {
        return source.isEmpty() ? edition : edition + ", " + source;
    }
}
