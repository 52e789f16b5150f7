package org.passby.input.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.BadValueException;
import org.passby.document.Field;
import org.passby.document.Limits;
import org.passby.document.Node;
import org.passby.document.Numbers;
import org.passby.document.Phrases;
import org.passby.document.Spellings;
import org.passby.document.ValueType;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.SheetCell;

/** Turns the cells of one sheet into values as a YAML file would state them, once it has observed them all. */
public final class CellReader {
    private static final Set<String> NOT_MEASURED =
            Set.of("-", "--", "---", "–", "—", "n/a", "n.a.", "na", "nan", "null");
    private static final Pattern WITH_UNIT =
            Pattern.compile("([-+−]?\\d[\\d.,'’\\h]{0,40}?)(\\h1/min|[^\\d.,'’\\h].{0,12})");
    private static final Pattern ORDINAL = Pattern.compile("(?i)(\\d\\d?) ?(?:st|nd|rd|th|\\.)");
    private static final Pattern DRIVE = Pattern.compile("(?i)d|drive|auto|automatic");
    private static final Pattern POINT = Pattern.compile("[Pp] ?(\\d)");

    private final Set<Character> decimalMarks = new HashSet<>();
    private final TableLegend legend;
    private final @Nullable LocalDate dayZero;

    public CellReader(CellGrid sheet, TableLegend legend) {
        this.dayZero = sheet.dayZero();
        this.legend = legend;
    }

    void learnFrom(CellReader above) {
        decimalMarks.addAll(above.decimalMarks);
    }

    /** What has been learnt: two readers of one sheet read a cell alike if this is the same. */
    char learnt() {
        return decimalMarks.size() == 1 ? decimalMarks.contains('.') ? '.' : ',' : '?';
    }

    /** Learns from a cell which decimal mark the sheet uses. */
    public void observe(SheetCell cell, Field field) {
        if (cell.kind() != SheetCell.Kind.TEXT || !field.type().isNumber()) {
            return;
        }
        // Nearly every cell can only show again what the first did.
        char other = decimalMarks.contains('.') ? ',' : '.';
        if (decimalMarks.size() == 1 && cell.text().indexOf(other) < 0 && !hasMark(cell.text())) {
            return;
        }
        String text = bare(cell.text(), field);
        Character mark = Numbers.decimalMark(text);
        if (mark != null) {
            decimalMarks.add(mark);
        } else if (hasMark(text) && Numbers.isAmbiguous(text) && isTooLargeAsWhole(text, field)) {
            decimalMarks.add(text.indexOf(',') < 0 ? '.' : ',');
        }
    }

    /** The value of a cell; a list's entries stand in one cell, between semicolons. */
    public Node read(SheetCell cell, Field field, int row) throws BadValueException {
        boolean foreign = !cell.unit().isEmpty() && !KeyUnit.of(field).admits(cell.unit());
        String shown = foreign ? cell.text() + " " + cell.unit() : cell.text();
        String meant = legend.meaning(field.name(), shown);
        if (meant != null) {
            return new Node.Scalar(row, meant);
        }
        if (cell.kind() == SheetCell.Kind.UNSAVED) {
            throw new BadValueException("the formula " + Phrases.quote(cell.text())
                    + " has no saved value; save the workbook in a spreadsheet program, type the value, or give it with "
                    + TableLegend.cellsLine(field.name(), cell.text(), "VALUE"));
        }
        if (cell.kind() == SheetCell.Kind.ERROR) {
            throw new BadValueException("the cell holds the error " + Phrases.quote(cell.text()));
        }
        if (foreign) {
            throw new BadValueException(
                    "expected a number in " + KeyUnit.of(field).symbol() + ", found " + Phrases.quote(shown)
                            + "; nothing is converted, so correct the value or the cell's format, or give it with "
                            + TableLegend.cellsLine(field.name(), shown, "VALUE"));
        }
        // Who types 00:02 for two seconds gets two minutes.
        if (cell.kind() == SheetCell.Kind.TIME && field.type().element().isNumber()) {
            throw new BadValueException("expected a number, found the time " + Phrases.quote(shown)
                    + "; type the number in a cell that is not formatted as a time, or give it with "
                    + TableLegend.cellsLine(field.name(), shown, "VALUE"));
        }
        if (field.type().kind() != ValueType.Kind.LIST) {
            return new Node.Scalar(row, text(cell, field));
        }
        List<Node> items = new ArrayList<>();
        for (String item : cell.text().split(";", Limits.RUNS)) {
            items.add(new Node.Scalar(row, text(new SheetCell(Spellings.trim(item), cell.kind()), field)));
        }
        return new Node.Sequence(row, items);
    }

    private String text(SheetCell cell, Field field) throws BadValueException {
        // A date cell that has lost its format shows the number of its day.
        if (dayZero != null
                && field.type().kind() == ValueType.Kind.DATE
                && cell.kind() == SheetCell.Kind.NUMBER
                && cell.text().matches("[2-6]\\d{4}")) {
            return dayZero.plusDays(Integer.parseInt(cell.text())).toString();
        }
        if (!field.type().element().isNumber()) {
            return cell.text();
        }
        String text = bare(cell.text(), field);
        if (cell.kind() == SheetCell.Kind.NUMBER || !hasMark(text) || !Numbers.isAmbiguous(text)) {
            return text;
        }
        if (isTooLargeAsWhole(text, field)) {
            return text.replace(',', '.');
        }
        if (decimalMarks.size() != 1) {
            throw Numbers.ambiguous(text);
        }
        return Numbers.standard(text, decimalMarks.iterator().next());
    }

    private static boolean hasMark(String text) {
        return text.length() > 4 && (text.charAt(text.length() - 4) == ',' || text.charAt(text.length() - 4) == '.');
    }

    // A level of 69,200 dB can only have three decimals.
    private static boolean isTooLargeAsWhole(String text, Field field) {
        Field.Range possible = field.possible();
        BigDecimal whole = new BigDecimal(text.replaceAll("\\D", ""));
        return possible != null && whole.compareTo(possible.high()) > 0;
    }

    /** A number without what people write beside it: the key's own unit, or the letters of 3rd and P2. */
    private static String bare(String text, Field field) {
        if (text.isEmpty()
                || (isDigit(text.charAt(0)) && isDigit(text.charAt(text.length() - 1)) && text.length() < 6)) {
            return text;
        }
        if (NOT_MEASURED.contains(text.toLowerCase(Locale.ROOT))) {
            // Sales that are left out count as 1, which would be a guess for those that are not known.
            return field.name().equals("sales") ? text : "";
        }
        if (field.name().equals(Captions.GEAR) && !ORDINAL.matcher(text).matches()) {
            // In drive, the gearbox chooses, and no gear is stated.
            return DRIVE.matcher(text).matches() ? "" : Objects.requireNonNullElse(Captions.gear(text), text);
        }
        if (field.name().equals(Captions.GEAR) || field.name().equals("point")) {
            Matcher named = (field.name().equals(Captions.GEAR) ? ORDINAL : POINT).matcher(text);
            return named.matches() ? named.group(1) : text;
        }
        Matcher form = WITH_UNIT.matcher(text);
        return form.matches() && KeyUnit.of(field).isSpelt(KeyUnit.fold(form.group(2)))
                ? Spellings.trim(form.group(1))
                : text;
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }
}
