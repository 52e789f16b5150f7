package org.passby.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.passby.document.Field;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.ValueType;
import org.passby.input.table.KeyUnit;
import org.passby.input.table.RowList;
import org.passby.input.table.TableKeys;

/** Writes a workbook with a cell for every key of a dossier, and a sample's values in some of them. */
public final class WorkbookTemplate {
    private static final String HEADER_COLOUR = "DDE5F0";
    private static final String INPUT_COLOUR = "FFFBE6";
    private static final int ROWS_WITH_CHOICES = 500;

    private WorkbookTemplate() {}

    /** The bytes of a workbook for some of the keys at the top of a dossier, with a sentence of advice above them. */
    public static byte[] of(List<Field> topLevel, Node sample, String advice) {
        TableKeys keys = new TableKeys(topLevel);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "passby", "1.0")) {
            writeKeys(book.newWorksheet(KeySheet.MAIN), keys, sample, advice);
            for (RowList list : keys.lists()) {
                writeList(book.newWorksheet(list.isMeasured() ? list.section() : list.path()), list, sample);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void writeKeys(Worksheet sheet, TableKeys keys, Node sample, String advice) {
        sheet.value(0, 0, advice + " Leave empty what does not apply.");
        writeHeader(sheet, 1, List.of("key", "value", "meaning", "expected"));
        int row = 2;
        String section = "";
        for (Field field : fieldsOf(keys, sample)) {
            String own = field.name().substring(0, field.name().indexOf('.') + 1);
            row += own.equals(section) ? 0 : 1;
            section = own;
            sheet.value(row, 0, field.name());
            write(sheet, row, 1, field, Nodes.text(sample, field.name()));
            sheet.style(row, 1)
                    .fillColor(INPUT_COLOUR)
                    .horizontalAlignment("left")
                    .format(formatOf(field))
                    .set();
            offerChoices(sheet, row, row, 1, field);
            sheet.value(row, 2, field.meaning());
            sheet.value(row++, 3, expected(field));
        }
        int[] widths = {44, 18, 70, 50};
        for (int column = 0; column < widths.length; column++) {
            sheet.width(column, widths[column]);
        }
    }

    /** The dossier's keys, and after those at its top the names that the sample has under its details. */
    private static List<Field> fieldsOf(TableKeys keys, Node sample) {
        List<Field> fields = new ArrayList<>(keys.ofDossier().fields());
        Field details = Field.among(keys.topLevel(), "details");
        if (details != null && Nodes.at(sample, details.name()) instanceof Node.Mapping names) {
            fields.addAll(
                    (int) fields.stream()
                            .takeWhile(field -> !field.name().contains("."))
                            .count(),
                    names.entries().stream()
                            .map(entry -> details.as(details.name() + "." + entry.key()))
                            .toList());
        }
        return fields;
    }

    private static void writeList(Worksheet sheet, RowList list, Node sample) {
        List<Field> columns = list.columns();
        List<Node> rows =
                Nodes.at(sample, list.path()) instanceof Node.Sequence sequence ? sequence.items() : List.of();
        sheet.value(0, 0, list.path() + ": " + list.field().meaning());
        writeHeader(sheet, 1, columns.stream().map(WorkbookTemplate::header).toList());
        for (int column = 0; column < columns.size(); column++) {
            Field field = columns.get(column);
            sheet.width(column, Math.max(10, header(field).length() + 3));
            sheet.comment(1, column, field.meaning());
            offerChoices(sheet, 2, ROWS_WITH_CHOICES, column, field);
            for (int row = 0; row < rows.size(); row++) {
                write(sheet, row + 2, column, field, Nodes.text(rows.get(row), field.name()));
            }
        }
    }

    private static String header(Field field) {
        KeyUnit unit = KeyUnit.of(field);
        return unit == KeyUnit.NONE || field.name().endsWith(unit.suffix())
                ? field.name()
                : field.name() + " [" + unit.symbol() + "]";
    }

    private static void writeHeader(Worksheet sheet, int row, List<String> headers) {
        for (int column = 0; column < headers.size(); column++) {
            sheet.value(row, column, headers.get(column));
        }
        sheet.range(row, 0, row, headers.size() - 1)
                .style()
                .bold()
                .fillColor(HEADER_COLOUR)
                .set();
        sheet.freezePane(0, row + 1);
    }

    private static void write(Worksheet sheet, int row, int column, Field field, String text) {
        if (text.isEmpty()) {
            return;
        }
        if (field.type().isNumber()) {
            sheet.value(row, column, new BigDecimal(text));
        } else if (field.type().kind() == ValueType.Kind.DATE) {
            sheet.value(row, column, LocalDate.parse(text));
        } else {
            sheet.value(row, column, text);
        }
    }

    // A cell of the general format would turn the id 007 into 7.
    private static String formatOf(Field field) {
        return field.type().kind() == ValueType.Kind.DATE
                ? "yyyy-mm-dd"
                : field.type().isNumber() ? "General" : "@";
    }

    private static void offerChoices(Worksheet sheet, int top, int bottom, int column, Field field) {
        String choices = field.type().kind() == ValueType.Kind.FLAG
                ? "yes,no"
                : String.join(",", field.type().choices().keySet());
        if (!choices.isEmpty()) {
            sheet.range(top, column, bottom, column)
                    .validateWithListByFormula('"' + choices + '"')
                    .allowBlank(true);
        }
    }

    private static String expected(Field field) {
        String one = field.type().kind() == ValueType.Kind.FLAG
                ? "yes or no"
                : field.type().element().describe();
        KeyUnit unit = KeyUnit.of(field);
        return one
                + (unit == KeyUnit.NONE ? "" : ", in " + unit.symbol())
                + (field.type().kind() == ValueType.Kind.LIST ? "; several with ; between them" : "");
    }
}
