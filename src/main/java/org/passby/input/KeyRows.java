package org.passby.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.passby.document.Field;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.document.Spellings;
import org.passby.document.ValueType;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;
import org.passby.input.table.Sign;
import org.passby.input.table.TableLegend;
import org.passby.model.Fault;

/** Looks over the rows of a sheet of keys for what is read though it is set apart, and for values that are not read. */
record KeyRows(KeySheet keys, TableLegend legend, ReadingNotes remarks) {
    /** Whether a row's value is to be read. */
    boolean counts(SheetRow line) {
        CellGrid sheet = keys.sheet();
        int value = keys.valueColumn();
        List<Sign> signs = Sign.on(
                sheet,
                line,
                place -> place == value || place == keys.keyColumn(),
                place -> (place == value || place == keys.keyColumn()) && !isDecoration(line, place));
        if (sheet.isHidden(value)) {
            signs.add(Sign.ofHiddenColumn(value));
        }
        String comment = sheet.commentsOn(line).get(value);
        if (comment != null) {
            signs.add(Sign.ofComment(value, comment, false));
        }
        String key = Phrases.quote(line.cell(keys.keyColumn()).text());
        return Sign.settle(signs, legend, KeyRows::settling, (sign, message) -> {
                    Fault remark = new Fault(
                            sheet.label(),
                            line.number(),
                            "column " + SheetCell.letters(sign.place()) + " " + key,
                            message);
                    if (sign.grave()) {
                        remarks.fault(remark);
                    } else {
                        remarks.warn(remark);
                    }
                })
                == null;
    }

    /** Whether every second row looks the same, as in a coloured column or in stripes. */
    private boolean isDecoration(SheetRow line, int place) {
        List<SheetRow> all = keys.sheet().lines();
        List<SheetRow> alike = all.subList(keys.firstData(), all.size()).stream()
                .filter(other -> (other.number() - line.number()) % 2 == 0
                        && !other.cell(keys.valueColumn()).isBlank())
                .toList();
        return alike.size() > 2
                && alike.stream()
                        .allMatch(other -> other.cell(place)
                                .marks()
                                .containsAll(line.cell(place).marks()));
    }

    private static String settling(String word, String counts) {
        String row = "a row with the key cells.valid." + word + " and the value " + counts;
        // A dot would part the key.
        return (word.contains(".") ? "" : row + ", or ") + Sign.line(word, counts) + " in a base";
    }

    /** Refuses each further column that holds values for the keys, as that of a second vehicle does. */
    void refuseOtherValues(Map<SheetRow, Field> rows) {
        SheetRow header = keys.firstData() == 0
                ? new SheetRow(0, List.of(), 0)
                : keys.sheet().lines().get(keys.firstData() - 1);
        int width = rows.keySet().stream()
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
        for (int place = keys.keyColumn() + 1; place < width; place++) {
            String title = header.cell(place).text();
            String letters = "column " + SheetCell.letters(place);
            String name = (title.isEmpty() || title.contains(".") || title.equalsIgnoreCase("value")) ? letters : title;
            if (place != keys.valueColumn()
                    && place != keys.unitColumn()
                    && !legend.ignores(name)
                    && holdsValues(rows, place, title.toLowerCase(Locale.ROOT).startsWith("value"))) {
                remarks.fault(new Fault(
                        keys.sheet().label(),
                        header.number(),
                        letters + (title.isEmpty() ? "" : " " + Phrases.quote(title)),
                        "a second column of values, but only column " + SheetCell.letters(keys.valueColumn())
                                + " is read; give each vehicle a workbook or a row of a table, or pass over the column"
                                + " with a row with the key columns." + Phrases.excerpt(name)
                                + " and the value ignore, or "
                                + TableLegend.columnsLine(name, TableLegend.IGNORE) + " in a base"));
            }
        }
    }

    private static boolean holdsValues(Map<SheetRow, Field> rows, int place, boolean headedSo) {
        int balance = 0;
        for (Map.Entry<SheetRow, Field> row : rows.entrySet()) {
            SheetCell cell = row.getKey().cell(place);
            ValueType type = row.getValue().type();
            boolean isChoice = type.kind() == ValueType.Kind.CHOICE;
            if (!cell.isBlank() && (headedSo || isChoice || type.isNumber() || type.kind() == ValueType.Kind.FLAG)) {
                boolean fits = type.isNumber()
                        ? cell.isNumeric()
                        : isChoice
                                ? Spellings.isChoice(cell.text(), type.choices())
                                : Spellings.truth(cell.text()) != null;
                balance += (fits || headedSo) ? 1 : -1;
            }
        }
        return balance > 0;
    }
}
