package org.passby.input.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.passby.document.Field;
import org.passby.document.Limits;
import org.passby.document.Node;
import org.passby.document.Numbers;
import org.passby.document.ReadingNotes;
import org.passby.document.StandardText;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.SheetBook;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/**
 * The sheets of a book that are read as rows of a dossier.
 *
 * @param notes what was met between their rows, and on the sheets that are not read
 */
public record ChosenSheets(List<HeadedTable> tables, ReadingNotes notes) {
    private static final int MOST_SHIFTED = 2;

    /** Each sheet that is named after a list, and the others that have a header of runs. */
    public static ChosenSheets of(SheetBook book, TableLegend legend) {
        List<HeadedTable> tables = new ArrayList<>();
        List<CellGrid> unnamed = new ArrayList<>();
        for (CellGrid sheet : book.sheets()) {
            RowList list = book.sheets().size() == 1
                    ? legend.keys().listOf(sheet)
                    : legend.keys().list(sheet.name());
            if (list == null) {
                unnamed.add(sheet);
            } else {
                tables.addAll(forList(new SheetBook(book.file(), List.of(sheet)), list, legend)
                        .tables());
            }
        }
        ReadingNotes notes = new ReadingNotes(book.file());
        tables.addAll(among(
                book,
                TableFinder.tables(
                        new SheetBook(book.file(), unnamed), legend.keys().ofRuns(), legend),
                legend,
                notes));
        return accountingFor(unnamed, tables, legend, notes);
    }

    /** The sheet that is named after a list, or else those that could be meant. */
    static ChosenSheets forList(SheetBook book, RowList list, TableLegend legend) {
        List<CellGrid> named = book.sheets().stream()
                .filter(sheet -> list.equals(legend.keys().list(sheet.name())))
                .toList();
        List<CellGrid> unnamed = book.sheets().stream()
                .filter(sheet -> legend.keys().list(sheet.name()) == null)
                .toList();
        SheetBook candidates =
                new SheetBook(book.file(), !named.isEmpty() ? named : unnamed.isEmpty() ? book.sheets() : unnamed);
        ReadingNotes notes = new ReadingNotes(book.file());
        List<HeadedTable> found = TableFinder.tables(candidates, legend.keys().of(list), legend);
        List<HeadedTable> own =
                found.stream().filter(table -> isFor(table, list)).toList();
        List<HeadedTable> tables = among(book, own.isEmpty() ? found : own, legend, notes);
        if (tables.isEmpty()) {
            throw TableFinder.noHeader(candidates, list);
        }
        List<CellGrid> headless = new ArrayList<>();
        for (CellGrid sheet : unnamed) {
            List<HeadedTable> other = TableFinder.tables(
                    new SheetBook(book.file(), List.of(sheet)), legend.keys().ofRuns(), legend);
            if (other.isEmpty()) {
                headless.add(sheet);
            } else if (list.isMeasured()
                    && isFor(other.get(0), list)
                    && !legend.ignores(sheet.name())
                    && tables.stream().noneMatch(table -> table.label().equals(sheet.label()))) {
                notes.warn(new Fault(sheet.label(), 0, "", "the sheet is not read for " + list.path()));
            }
        }
        return accountingFor(headless, tables, legend, notes);
    }

    /** Whether a table's columns do not show it to be another section's. */
    private static boolean isFor(HeadedTable table, RowList list) {
        String section = table.rows().isEmpty()
                ? null
                : RowPlacement.byColumns(table.rows().get(0));
        return section == null || section.equals(list.section());
    }

    /** The tables to read. Several are read as one only if each has its own gears, tests or sides. */
    private static List<HeadedTable> among(
            SheetBook book, List<HeadedTable> found, TableLegend legend, ReadingNotes notes) {
        List<HeadedTable> tables = new ArrayList<>(found);
        if (tables.size() > 1) {
            tables.removeIf(table -> legend.ignores(table.sheet().name()));
        }
        if (tables.stream()
                .anyMatch(table ->
                        !table.header().levels().isEmpty() && !table.rows().isEmpty())) {
            tables.removeIf(table -> table.header().levels().isEmpty()
                    || (table.rows().isEmpty() && table.sheet().defect() == null));
        }
        List<Map<String, Set<String>>> series =
                tables.size() > 1 ? tables.stream().map(ChosenSheets::series).toList() : List.of();
        for (int one = 0; one < series.size(); one++) {
            for (int other = 0; other < one; other++) {
                if (!areApart(series.get(one), series.get(other))) {
                    throw ambiguous(book, tables);
                }
            }
            CellGrid sheet = tables.get(one).sheet();
            if (sheet.hidden().sheet()) {
                throw ambiguous(book, tables);
            }
            if (one > 0
                    && new Captions(legend.keys().ofRuns(), legend)
                            .read(sheet.name())
                            .isEmpty()) {
                notes.warn(new Fault(
                        sheet.label(),
                        0,
                        "",
                        "read as part of the same test as " + tables.get(0).label()));
            }
        }
        return tables;
    }

    /** The values that a table has for each key that tells series apart, and the section that its columns show. */
    private static Map<String, Set<String>> series(HeadedTable table) {
        Map<String, Set<String>> series = new HashMap<>();
        RowReader reader = new RowReader(new ReadingNotes(table.label()));
        for (DataRow row : table.rows()) {
            series.computeIfAbsent(HeaderNames.SECTION, key -> new HashSet<>())
                    .add(String.valueOf(RowPlacement.byColumns(row)));
            row.captions()
                    .forEach((key, entry) -> series.computeIfAbsent(key, unused -> new HashSet<>())
                            .add(((Node.Scalar) entry.value()).text()));
            for (TableColumn column : row.header().columns()) {
                Node.Entry entry = (column.field() != null && Captions.namesSeries(column.key()))
                        ? reader.entry(row, column)
                        : null;
                if (entry != null && entry.value() instanceof Node.Scalar value) {
                    series.computeIfAbsent(entry.key(), key -> new HashSet<>())
                            .add(StandardText.of(value.text(), column.key().type()));
                }
            }
        }
        return series;
    }

    private static boolean areApart(Map<String, Set<String>> one, Map<String, Set<String>> other) {
        return one.entrySet().stream()
                .anyMatch(key -> other.containsKey(key.getKey())
                        && Collections.disjoint(key.getValue(), other.get(key.getKey())));
    }

    private static BadInputException ambiguous(SheetBook book, List<HeadedTable> tables) {
        List<CellGrid> rivals = tables.stream().map(HeadedTable::sheet).toList();
        return new BadInputException(
                book.file(),
                "the runs could be on sheet " + SheetBook.names(rivals) + "; name one, as in "
                        + rivals.get(0).label()
                        + ", or each after its own --runs; or leave one out with "
                        + TableLegend.columnsLine(
                                "#" + rivals.get(rivals.size() - 1).name(), TableLegend.IGNORE));
    }

    private static ChosenSheets accountingFor(
            List<CellGrid> sheets, List<HeadedTable> tables, TableLegend legend, ReadingNotes notes) {
        tables.forEach(table -> notes.include(table.layout()));
        Set<String> read = tables.stream().map(table -> table.sheet().name()).collect(Collectors.toSet());
        for (CellGrid sheet : sheets) {
            if (read.contains(sheet.name())) {
                continue;
            }
            String leave = TableLegend.columnsLine("#" + sheet.name(), TableLegend.IGNORE);
            SheetRow run = sheet.lines().stream()
                    .limit(Limits.ROWS_ABOVE_HEADER)
                    .filter(line -> looksLikeRun(line, tables))
                    .findFirst()
                    .orElse(null);
            if (legend.ignores(sheet.name())) {
                notes.omit(new Fault(sheet.label(), 0, "", "ignored, as the dossier says"));
            } else if (run != null) {
                notes.fault(new Fault(
                        sheet.label(),
                        run.number(),
                        "column " + SheetCell.letters(run.start()),
                        "this looks like a run, but the sheet has no header and is not read; give it one, or leave it out with "
                                + leave));
            } else if (sheet.lines().stream()
                            .filter(line -> line.cells().stream()
                                            .filter(SheetCell::isNumeric)
                                            .count()
                                    > 1)
                            .count()
                    > 1) {
                notes.warn(new Fault(
                        sheet.label(),
                        0,
                        "",
                        "the sheet has numbers but no known header, and is not read; map its columns, or add "
                                + leave));
            } else {
                notes.omit(new Fault(sheet.label(), 0, "", "the sheet holds no runs"));
            }
        }
        return new ChosenSheets(tables, notes);
    }

    private static boolean looksLikeRun(SheetRow line, List<HeadedTable> tables) {
        for (HeadedTable table : tables) {
            for (int shift = -MOST_SHIFTED; shift <= MOST_SHIFTED; shift++) {
                if (!table.rows().isEmpty()
                        && table.header().fits(line, shift)
                        && hasLevels(line, table.header(), shift)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean hasLevels(SheetRow line, TableHeader header, int shift) {
        return !header.levels().isEmpty()
                && header.levels().stream().allMatch(column -> {
                    BigDecimal level =
                            Numbers.orNull(line.cell(column.index() + shift).text());
                    Field.Range likely = column.key().likely();
                    return level != null && (likely == null || likely.holds(level));
                });
    }

    /** The rows of the dossier with an id. */
    public List<DataRow> rowsOf(String id, ReadingNotes remarks) {
        remarks.include(notes);
        return tables.stream()
                .flatMap(table -> table.rowsOf(id, remarks).stream())
                .toList();
    }
}
