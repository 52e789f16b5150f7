package org.passby.report.html;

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
import org.passby.report.KeyLabels;
import org.passby.report.RowFates;
import org.passby.report.Spelling;

/**
 * One section of a dossier, laid out for the page.
 *
 * @param title its heading
 * @param entries its single values
 * @param tables its lists of runs or readings
 */
public record SectionView(String title, List<Entry> entries, List<RowTable> tables) {
    private static final int MOST_INLINE = 2;
    private static final int ROWS_KEPT_TOGETHER = 12;

    /** One value, and what it is. */
    public record Entry(String label, String value) {}

    /** What the printed report itself shows: the vehicle, the day's conditions and each test with its runs. */
    public static List<SectionView> main(Report report) {
        List<SectionView> sheets = new ArrayList<>();
        split(report, sheets, new ArrayList<>());
        List<Entry> extras = report.dossier().extra().stream()
                .map(extra -> new Entry(extra.name(), extra.text()))
                .toList();
        if (!extras.isEmpty()) {
            sheets.add(new SectionView("Inputs for draft rules", extras, List.of()));
        }
        return sheets;
    }

    /** The rest: the other sections, the parts within a test, and what did not fit beside the runs. */
    public static List<SectionView> annexed(Report report) {
        List<SectionView> annexed = new ArrayList<>();
        split(report, new ArrayList<>(), annexed);
        return annexed;
    }

    private static void split(Report report, List<SectionView> main, List<SectionView> annexed) {
        RowFates fates = new RowFates(report);
        Keys.stated(report.dossier()).forEach((key, value) -> {
            if (value instanceof Record section) {
                boolean central = value instanceof TestSection
                        || value instanceof Vehicle
                        || value instanceof Conditions
                        || Keys.isDeclared(section);
                add(central ? main : annexed, annexed, Spelling.section(key), section, fates);
            }
        });
    }

    /** Whether it is better moved to the next page than broken. */
    public boolean isShort() {
        return tables.stream().mapToInt(table -> table.lines().size()).sum() <= ROWS_KEPT_TOGETHER;
    }

    private static void add(
            List<SectionView> sheets, List<SectionView> annexed, String title, Record section, RowFates fates) {
        List<Entry> entries = new ArrayList<>();
        List<RowTable> tables = new ArrayList<>();
        List<SectionView> inner = new ArrayList<>();
        Map<String, String> labels = KeyLabels.labels(section);
        Keys.stated(section).forEach((key, value) -> {
            String label = labels.getOrDefault(key, key);
            if (value instanceof List<?> items && items.get(0) instanceof Row) {
                List<RowTable> parts =
                        RowTable.of(label, items.stream().map(Row.class::cast).toList(), fates);
                tables.add(parts.get(0));
                if (parts.size() > 1) {
                    inner.add(new SectionView(title, List.of(), parts.subList(1, parts.size())));
                }
            } else if (value instanceof List<?> items && items.get(0) instanceof Record) {
                for (int i = 0; i < items.size(); i++) {
                    add(
                            inner,
                            inner,
                            title + ": " + KeyLabels.name(section, key) + ", " + (i + 1) + " of " + items.size(),
                            (Record) items.get(i),
                            fates);
                }
            } else if (value instanceof Record part
                    && (part instanceof TestSection || Keys.stated(part).size() > MOST_INLINE)) {
                add(inner, inner, title + ": " + Spelling.section(key), part, fates);
            } else if (value instanceof Record part) {
                entries.add(new Entry(label, inline(part)));
            } else {
                entries.add(new Entry(label, KeyLabels.value(section, key, value)));
            }
        });
        if (!entries.isEmpty() || !tables.isEmpty()) {
            sheets.add(new SectionView(title, entries, tables));
        }
        annexed.addAll(inner);
    }

    private static String inline(Record part) {
        StringJoiner values = new StringJoiner(", ");
        Keys.stated(part)
                .forEach((key, value) ->
                        values.add(KeyLabels.name(part, key) + " " + KeyLabels.value(part, key, value)));
        return values.toString();
    }
}
