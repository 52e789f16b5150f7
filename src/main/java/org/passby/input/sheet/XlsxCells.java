package org.passby.input.sheet;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.passby.document.Numbers;

/** Reads the cells of an XLSX workbook: their saved values, texts and formulas. */
final class XlsxCells {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int LAST_DAY = 200_000;
    private static final int MOST_DAYS_OF_A_TIME = 1_000;

    private final XlsxStyles styles;
    private final SheetCollector collector;
    private final LocalDate dayZero;
    private final boolean uncalculated;
    private final SharedTexts sharedTexts = new SharedTexts();
    private final Map<String, SharedFormula> sharedFormulas = new HashMap<>();

    /** A formula that is written once, in the first of the cells to which it was copied. */
    private record SharedFormula(String text, int row, int column) {}

    /** @param uncalculated whether the writer asks for all formulas to be worked out on opening, having saved a 0 for each */
    XlsxCells(XlsxStyles styles, SheetCollector collector, LocalDate dayZero, boolean uncalculated) {
        this.styles = styles;
        this.collector = collector;
        this.dayZero = dayZero;
        this.uncalculated = uncalculated;
    }

    /** A text without the escapes of ECMA-376, part 1, 22.9.2.19. */
    static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    void readSharedTexts(XmlPart xml) throws XMLStreamException {
        while (xml.next(0)) {
            if (xml.name().equals("si")) {
                sharedTexts.add(richText(xml));
                collector.requireRoomForTexts(sharedTexts.bytes());
            }
        }
    }

    SheetCell richText(XmlPart xml) throws XMLStreamException {
        CellText text = new CellText(xml);
        Set<CellMark> marks = Set.of();
        CellText.Height height = CellText.Height.LINE;
        for (int depth = xml.depth(); xml.next(depth); ) {
            switch (xml.name()) {
                case "t" -> {
                    text.add(unescaped(xml.text()), marks, height);
                    marks = Set.of();
                    height = CellText.Height.LINE;
                }
                case "vertAlign" ->
                    height = switch (xml.attribute("val")) {
                        case "superscript" -> CellText.Height.RAISED;
                        case "subscript" -> CellText.Height.LOWERED;
                        default -> CellText.Height.LINE;
                    };
                // A phonetic guide says how the text is spoken, and is no part of it.
                case "rPh" -> xml.skip();
                default -> marks = CellMark.both(marks, styles.markOfFont(xml));
            }
        }
        return text.cell();
    }

    /** The cells of the row in hand. */
    List<SheetCell> row(XmlPart xml, int number) throws XMLStreamException {
        List<SheetCell> cells = new ArrayList<>();
        int column = -1;
        for (int depth = xml.depth(); xml.next(depth); ) {
            if (xml.name().equals("c")) {
                int addressed = CellRange.column(xml.attribute("r"));
                column = addressed < 0 ? column + 1 : addressed;
                collector.put(cells, column, cell(xml, number, column));
            }
        }
        return cells;
    }

    private SheetCell cell(XmlPart xml, int row, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        XlsxStyles.CellStyle style = styles.get(xml.number("s", 0));
        String formula = null;
        String saved = null;
        SheetCell cell = SheetCell.BLANK;
        for (int depth = xml.depth(); xml.next(depth); ) {
            switch (xml.name()) {
                case "f" -> formula = formula(xml, row, column);
                case "v" -> saved = xml.text();
                case "is" -> cell = richText(xml);
                default -> xml.skip();
            }
        }
        if (formula != null && cell.isBlank() && isUnsaved(saved, type)) {
            String name = formula.isEmpty() ? "(" + SheetCell.letters(column) + row + ")" : "=" + formula;
            cell = new SheetCell(name, SheetCell.Kind.UNSAVED);
        } else if (saved != null && !saved.isBlank()) {
            cell = value(saved.strip(), type, style.format());
        }
        return SheetFormulas.describe(cell.with(style.marks()), formula == null ? "" : formula, collector.name(), row);
    }

    private String formula(XmlPart xml, int row, int column) throws XMLStreamException {
        String group = xml.attribute("t").equals("shared") ? xml.attribute("si") : null;
        String text = unescaped(xml.text());
        if (group == null || text.length() > SheetFormulas.LONGEST) {
            return text;
        }
        SharedFormula first = text.isEmpty()
                ? sharedFormulas.get(group)
                : sharedFormulas.put(group, new SharedFormula(text, row, column));
        if (first == null || !text.isEmpty()) {
            return text;
        }
        // A few bytes stand for all of it.
        collector.visit(first.text().length() / 8);
        return SheetFormulas.moved(first.text(), row - first.row(), column - first.column());
    }

    /** Forgets the formulas that the cells of the last sheet shared. */
    void startSheet() {
        sharedFormulas.clear();
    }

    private boolean isUnsaved(@Nullable String saved, String type) {
        return saved == null || (saved.isEmpty() ? !type.equals("str") : (uncalculated && saved.equals("0")));
    }

    private SheetCell value(String saved, String type, NumberFormat format) throws XMLStreamException {
        return switch (type) {
            case "s" -> sharedText(Integer.parseInt(saved));
            case "b" -> SheetCell.of(String.valueOf(saved.equals("1") || saved.equals("true")));
            case "e" -> new SheetCell(saved, SheetCell.Kind.ERROR);
            case "d" -> SavedValues.day(saved);
            case "str", "inlineStr" -> SheetCell.of(unescaped(saved));
            default -> number(saved, format);
        };
    }

    private SheetCell sharedText(int index) throws XMLStreamException {
        if (index < 0 || index >= sharedTexts.size()) {
            throw new XMLStreamException("no such shared text");
        }
        return sharedTexts.get(index);
    }

    private SheetCell number(String saved, NumberFormat format) {
        boolean isDate = format.meaning() == NumberFormat.Meaning.DATE;
        BigDecimal exact =
                (isDate || format.meaning() == NumberFormat.Meaning.TIME) ? SavedValues.decimal(saved) : null;
        double days = exact == null ? Double.NaN : exact.round(Numbers.SHOWN).doubleValue();
        if (isDate && days > 0 && days < LAST_DAY) {
            return SheetCell.of(dayZero.plusDays((long) days).toString());
        }
        if (!isDate && Math.abs(days) < MOST_DAYS_OF_A_TIME) {
            return SavedValues.time(
                    Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis())));
        }
        return SavedValues.number(saved, format.meaning() == NumberFormat.Meaning.PERCENT, format.shown(saved));
    }
}
