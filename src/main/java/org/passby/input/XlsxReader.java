package org.passby.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.passby.model.BadInputException;

/** Reads the saved values of a workbook's cells. No formula is ever worked out, and no link followed. */
final class XlsxReader {
    private static final int LONGEST_NUMBER = 100;
    private static final int LAST_DAY = 200_000;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("(?i)[dy]|mmm");

    private final SheetCollector collector;
    private final Map<String, String> bareFormats = new HashMap<>();
    private boolean calculated;

    private XlsxReader(SheetCollector collector) {
        this.collector = collector;
    }

    static List<Sheet> read(String file, byte[] bytes, Capacity capacity) {
        XlsxReader reader = new XlsxReader(new SheetCollector(file, capacity));
        List<Sheet> sheets = new ArrayList<>();
        try {
            Set<Merge> merges = ZipGuard.check(file, bytes);
            try (ReadableWorkbook book = open(bytes)) {
                for (var sheet : book.getSheets().toList()) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        sheets.add(withMerges(reader.sheet(sheet.getName(), rows.iterator()), merges));
                    }
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library throws all sorts of unchecked exceptions at a damaged file.
            throw new BadInputException(
                    file,
                    "not a readable XLSX workbook: it is cut short, damaged or of another format; if a spreadsheet program opens it, save it there as XLSX");
        }
        return reader.calculated
                ? sheets.stream().map(XlsxReader::withEmptyResults).toList()
                : sheets;
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
        } catch (ExcelReaderException e) {
            // Exports often have no styles, and the library insists on them when it is asked for formats.
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
        }
    }

    private Sheet sheet(String name, Iterator<Row> rows) {
        collector.start(name.isEmpty() ? "?" : name);
        boolean room = true;
        int number = 0;
        while (room && rows.hasNext()) {
            Row row = rows.next();
            List<Cell> cells = new ArrayList<>();
            for (var cell : row) {
                cells.add(cell == null ? Cell.BLANK : cell(cell));
            }
            // The library counts from 0 where rows carry no numbers.
            number = Math.max(number + 1, row.getRowNum());
            room = collector.add(number, cells);
        }
        return collector.finish();
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
        String saved = cell.getRawValue() == null ? "" : cell.getRawValue();
        boolean formula = cell.getType() == CellType.FORMULA;
        if (formula && saved.isEmpty() && cell.getFormula() != null) {
            return new Cell("=" + cell.getFormula(), Cell.Kind.UNSAVED);
        }
        calculated |= formula && !saved.isEmpty();
        if (cell.getType() == CellType.ERROR || (formula && saved.startsWith("#"))) {
            return new Cell(saved, Cell.Kind.ERROR);
        }
        if (cell.getValue() instanceof BigDecimal number) {
            if (saved.length() > LONGEST_NUMBER || Math.abs((long) number.scale()) > LONGEST_NUMBER) {
                return new Cell(saved, Cell.Kind.NUMBER);
            }
            return number(number.round(Cell.SHOWN), cell);
        }
        return Cell.of(cell.getValue() == null ? saved : cell.getValue().toString());
    }

    private Cell number(BigDecimal number, org.dhatim.fastexcel.reader.Cell cell) {
        String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
        String bare = bareFormats.computeIfAbsent(
                format, written -> LITERALS.matcher(written).replaceAll(""));
        if (bare.contains("%")) {
            return new Cell(number.movePointRight(2).stripTrailingZeros().toPlainString() + "%", Cell.Kind.NUMBER);
        }
        boolean isDay = number.signum() > 0 && number.compareTo(BigDecimal.valueOf(LAST_DAY)) < 0;
        if (isDay
                && (isDateFormat(cell.getDataFormatId())
                        || DAY_OR_YEAR.matcher(bare).find())) {
            return Cell.of(cell.asDate().toLocalDate().toString());
        }
        return new Cell(number.stripTrailingZeros().toPlainString(), Cell.Kind.NUMBER);
    }

    // The built-in formats of ECMA-376, part 1, 18.8.30.
    private static boolean isDateFormat(@Nullable Integer id) {
        return id != null && ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31));
    }

    // Which sheet a merge is on is not known, so it counts wherever a value stands above an empty cell in its place.
    private static Sheet withMerges(Sheet sheet, Set<Merge> merges) {
        List<Line> lines = new ArrayList<>(sheet.lines());
        for (Merge merge : merges) {
            int top = Collections.binarySearch(
                    lines, new Line(merge.top(), List.of(), 0), Comparator.comparingInt(Line::number));
            int column = merge.column();
            if (top < 0
                    || top + 1 == lines.size()
                    || lines.get(top).cell(column).isBlank()) {
                continue;
            }
            Line below = lines.get(top + 1);
            if (below.number() <= merge.bottom() && below.cell(column).isBlank()) {
                List<Cell> cells = new ArrayList<>(below.cells());
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.BLANK));
                cells.set(column, new Cell("", Cell.Kind.MERGED));
                lines.set(top + 1, new Line(below.number(), cells, below.width()));
            }
        }
        return new Sheet(sheet.file(), sheet.name(), lines, sheet.defect());
    }

    // Where other formulas have saved values, a spreadsheet has calculated them all, and an empty result is meant.
    private static Sheet withEmptyResults(Sheet sheet) {
        List<Line> lines = new ArrayList<>();
        for (Line line : sheet.lines()) {
            List<Cell> cells = line.cells().stream()
                    .map(cell -> cell.kind() == Cell.Kind.UNSAVED && cell.text().contains("\"\"") ? Cell.BLANK : cell)
                    .toList();
            if (!cells.stream().allMatch(Cell::isBlank)) {
                lines.add(new Line(line.number(), cells, line.width()));
            }
        }
        return new Sheet(sheet.file(), sheet.name(), lines, sheet.defect());
    }
}
