package org.passby.input.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.document.ValueType;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;
import org.passby.model.Fault;

/** Knows a row of means, which is never a run: by its label, its formulas or its numbers. */
final class SummaryRows {
    private static final String END = "(?![\\p{L}\\d])[.:]?";
    private static final Pattern MEAN =
            Pattern.compile("(?iu)(?:arithmetic |arith\\. ?)?(?:means?(?: values?)?|averages?|avg|ave|median"
                    + "|std\\.? ?dev|stdev|sd|σ|standard deviation|test result|mittel(?:wert)?|mw|durchschnitt|moyenne|moy|media|promedio"
                    + "|среднее(?: значение)?|平均[值値]?|[ø⌀∅]|x̄)" + END);

    /** Words that may as well be a driver's name or a throttle's position. */
    private static final Pattern EXTREME = Pattern.compile(
            "(?iu)(?:total|sum|summe|max|maximum|min|minimum|result|spread|range|ergebnis|итого|результат|最大[值値]?)"
                    + END);

    private static final int MOST_AVERAGED = 12;
    private static final int VALUES_BEYOND_CHANCE = 5;

    private SummaryRows() {}

    /** What shows that a row sums up others; {@code null} if nothing does for sure. */
    static @Nullable String sign(DataRow row, Captions captions) {
        if (WorkedRows.isWorkedOut(row)) {
            return "its formula";
        }
        boolean leading = true;
        for (int place = 0; place < row.line().cells().size(); place++) {
            SheetCell cell = row.line().cell(place);
            TableColumn column = place < row.header().columns().size()
                    ? row.header().columns().get(place)
                    : null;
            Field key = column == null ? null : column.field();
            if (key != null && key.type().kind() == ValueType.Kind.DECIMAL && cell.isNumeric()) {
                leading = false;
            } else if (column != null && !cell.isBlank() && !cell.isNumeric() && mayLabel(cell, key)) {
                // No remark stands in these columns.
                boolean labels = key != null
                        || (leading && column.header().isEmpty())
                        || HeaderWords.countsRuns(column.header());
                if (((leading || labels) && says(MEAN, cell.text(), labels, captions))
                        || (labels && says(EXTREME, cell.text(), true, captions))) {
                    return Phrases.quote(cell.text());
                }
            }
        }
        return null;
    }

    /** What shows a row of totals in a table of vehicles: its formulas, or the one word among the last row's numbers. */
    static @Nullable String signAmongVehicles(DataRow row) {
        if (WorkedRows.isWorkedOut(row)) {
            return "its formula";
        }
        List<SheetRow> lines = row.table().sheet().lines();
        SheetRow line = row.line();
        if (!row.table().sheet().part().last()
                || line.number() < lines.get(lines.size() - 1).number()) {
            return null;
        }
        String first = line.cell(line.start()).text();
        boolean bare =
                line.cells().stream().skip(line.start() + 1L).allMatch(cell -> cell.isBlank() || cell.isNumeric());
        return (bare && (MEAN.matcher(first).matches() || EXTREME.matcher(first).matches()))
                ? Phrases.quote(first)
                : null;
    }

    private static boolean mayLabel(SheetCell cell, @Nullable Field key) {
        return key == null
                || (key.type().kind() != ValueType.Kind.TEXT
                        && !key.type().choices().containsKey(cell.text()));
    }

    private static boolean says(Pattern word, String text, boolean whateverFollows, Captions captions) {
        Matcher found = word.matcher(Phrases.excerpt(text));
        if (found.lookingAt() && (whateverFollows || found.end() == text.length())) {
            return true;
        }
        return found.reset().find()
                && (found.start() == 0 || !Character.isLetter(text.charAt(found.start() - 1)))
                && !captions.read(found.replaceFirst(" ")).isEmpty();
    }

    /** The fault of a row with a word for a summary in a column that could also hold a remark. */
    static @Nullable Fault doubt(DataRow row) {
        int start = row.line().start();
        for (TableColumn column : row.header().columns()) {
            boolean first = column.index() == start;
            boolean mayLabel =
                    !column.ignored() && (column.field() == null || (first && !column.holds(HeaderNames.ID)));
            String text = mayLabel ? row.line().cell(column.index()).text() : "";
            if (isWords(text)
                    && (MEAN.matcher(text).matches()
                            || (first && EXTREME.matcher(text).matches()))) {
                return row.at(
                        column.index(),
                        Phrases.quote(text)
                                + " marks a row that sums up the others; remove the row, or if it is none such, add "
                                + TableLegend.columnsLine(column.header(), TableLegend.IGNORE));
            }
        }
        return null;
    }

    // No label has a digit, and this is much quicker to see.
    private static boolean isWords(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Looks for rows without a known label whose every number is the mean of the series above them. */
    static void checkNumbers(List<RowValues> rows, ReadingNotes remarks) {
        List<Map<String, String>> series = rows.stream().map(RowValues::series).toList();
        int start = 0;
        for (int place = 1; place < rows.size(); place++) {
            RowValues row = rows.get(place);
            RowValues above = rows.get(place - 1);
            boolean unlabelled = mentionsMean(row.row())
                    || (above.isCounted() && !row.isCounted())
                    || (!series.get(place - 1).isEmpty() && series.get(place).isEmpty());
            boolean last = place + 1 == rows.size() || !series.get(place + 1).equals(series.get(place));
            if (!series.get(place).isEmpty() && !series.get(place).equals(series.get(place - 1))) {
                start = place;
            } else if ((unlabelled || last) && place - start > 1 && place - start <= MOST_AVERAGED) {
                int means = means(row, rows.subList(start, place), unlabelled);
                String found = "each number is the mean of the " + (place - start) + " runs before it; ";
                if (unlabelled && means > 0) {
                    remarks.fault(row.row().about(found + "label it Mean, or label it as the runs are"));
                } else if (means >= VALUES_BEYOND_CHANCE) {
                    remarks.warn(row.row().about(found + "it is read as a run, so label it Mean if it is none"));
                }
                start = (unlabelled && means > 0) ? place + 1 : start;
            }
        }
    }

    private static boolean mentionsMean(DataRow row) {
        return row.header().columns().stream()
                .anyMatch(column -> column.field() == null
                        && !column.ignored()
                        && MEAN.matcher(row.cell(column).text()).lookingAt());
    }

    /** How many numbers a row has, if each is the mean of those above as far as it is written. Else 0. */
    private static int means(RowValues row, List<RowValues> above, boolean evenIfAllAlike) {
        Map<String, BigDecimal> numbers = row.measurements();

        for (Map.Entry<String, BigDecimal> number : numbers.entrySet()) {
            double sum = 0;
            for (RowValues other : above) {
                BigDecimal own = other.measurement(number.getKey());
                sum += own == null ? Double.NaN : own.doubleValue();
            }
            BigDecimal value = number.getValue();
            // Zeros at a number's end are gone, so only one of four digits is taken to be rounded to a whole.
            int decimals = Math.max(value.scale(), value.precision() - value.scale() > 3 ? 0 : 1);
            double off = Math.abs(sum / above.size() - value.doubleValue());
            if (Double.isNaN(off) || off > 0.501 * Math.pow(10, -decimals)) {
                return 0;
            }
        }
        return (evenIfAllAlike
                        || above.stream()
                                .noneMatch(other -> other.measurements().equals(numbers)))
                ? numbers.size()
                : 0;
    }
}
