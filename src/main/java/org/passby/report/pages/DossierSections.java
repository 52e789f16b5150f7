package org.passby.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.passby.facts.Conditions;
import org.passby.facts.Keys;
import org.passby.facts.Row;
import org.passby.facts.TestSection;
import org.passby.facts.Vehicle;
import org.passby.model.Report;
import org.passby.page.Block;
import org.passby.page.Block.Facts;
import org.passby.page.Block.Section;
import org.passby.report.KeyLabels;
import org.passby.report.RowFates;
import org.passby.report.Spelling;
import org.passby.report.form.PrescribedForms;

/** A dossier's sections, parted between the printed report and its annex. */
final class DossierSections {

    private static final int MOST_INLINE = 2;
    private static final int ROWS_KEPT_TOGETHER = 12;

    private final List<Block> main = new ArrayList<>();
    private final List<Block> annexed = new ArrayList<>();
    private final RowFates fates;
    private final Prose prose;

    DossierSections(Report report, Prose prose) {
        this.fates = new RowFates(report);
        this.prose = prose;
        List<Facts.Fact> details = new ArrayList<>();
        PrescribedForms.unplaced(report)
                .forEach((name, text) ->
                        details.add(new Facts.Fact(Spelling.capitalised(name.replace('_', ' ')), List.of(text))));
        main.add(Section.Kind.WHOLE.of("Further details", new Facts(true, details)));
        Keys.stated(report.dossier()).forEach((key, value) -> {
            if (value instanceof Record section) {
                boolean central = value instanceof TestSection
                        || value instanceof Vehicle
                        || value instanceof Conditions
                        || Keys.isDeclared(section);
                add(central ? main : annexed, annexed, Spelling.section(key), section);
            }
        });
        main.add(Section.Kind.WHOLE.of(
                "Inputs for draft rules",
                new Facts(
                        true,
                        report.dossier().extra().stream()
                                .map(extra -> entry(extra.name(), extra.text()))
                                .toList())));
    }

    /** What the report itself shows: the vehicle, the day's conditions and each test with its runs. */
    Block main() {
        return new Block.Group(main);
    }

    /** The rest: the other sections, the parts within a test, and what did not fit beside the runs. */
    Block annexed() {
        return new Block.Group(annexed);
    }

    private void add(List<Block> here, List<Block> later, String title, Record section) {
        List<Facts.Fact> entries = new ArrayList<>();
        List<Block> tables = new ArrayList<>();
        List<Block> inner = new ArrayList<>();
        Map<String, String> labels = KeyLabels.labels(section);
        int rows = 0;
        for (Map.Entry<String, Object> stated : Keys.stated(section).entrySet()) {
            String key = stated.getKey();
            Object value = stated.getValue();
            String label = labels.getOrDefault(key, key);
            if (value instanceof List<?> items && items.get(0) instanceof Row) {
                List<Block> parts =
                        RowTable.of(label, items.stream().map(Row.class::cast).toList(), fates, prose);
                tables.add(parts.get(0));
                inner.add(section(title, items.size(), new Block.Group(parts.subList(1, parts.size()))));
                rows += items.size();
            } else if (value instanceof List<?> items && items.get(0) instanceof Record) {
                for (int i = 0; i < items.size(); i++) {
                    add(
                            inner,
                            inner,
                            title + ": " + KeyLabels.name(section, key) + ", " + (i + 1) + " of " + items.size(),
                            (Record) items.get(i));
                }
            } else if (value instanceof Record part
                    && (part instanceof TestSection || Keys.stated(part).size() > MOST_INLINE)) {
                add(inner, inner, title + ": " + Spelling.section(key), part);
            } else if (value instanceof Record part) {
                entries.add(entry(label, inline(part)));

            } else {
                entries.add(entry(label, KeyLabels.value(section, key, value)));
            }
        }
        here.add(section(title, rows, Block.of(new Facts(true, entries), new Block.Group(tables))));
        later.addAll(inner);
    }

    private static Block section(String title, int rows, Block body) {
        return (rows <= ROWS_KEPT_TOGETHER ? Section.Kind.WHOLE : Section.Kind.LONG).of(title, body);
    }

    private Facts.Fact entry(String label, String value) {
        return new Facts.Fact(prose.of(label), List.of(value));
    }

    private static String inline(Record part) {
        StringJoiner values = new StringJoiner(", ");
        Keys.stated(part)
                .forEach((key, value) ->
                        values.add(KeyLabels.name(part, key) + " " + KeyLabels.value(part, key, value)));
        return values.toString();
    }
}
