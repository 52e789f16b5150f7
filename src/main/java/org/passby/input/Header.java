package org.passby.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Wording;
import org.passby.document.Words;

/**
 * The header row of a table, and what its columns hold.
 *
 * @param place the header's place among the sheet's lines
 * @param firstData the place of the first line beneath the header and its row of units
 */
record Header(int place, int firstData, List<Column> columns) {
    static final int ROWS_SEARCHED = 200;

    private static final int CELLS_SEARCHED = 20_000;

    /** Headers that stand for {@code test} only if their cells say wot or crs. */
    private static final Set<String> PERHAPS_TEST =
            Set.of("mode", "type", "kind", "condition", "runtype", "testmode", "drivingmode", "art", "режим");

    /** The row that names the most keys, if any row is a header at all. */
    static @Nullable Header find(Sheet sheet, Vocabulary vocabulary, ColumnMap map) {
        List<Line> lines = sheet.lines();
        int best = -1;
        long bestScore = 0;
        int searched = 0;
        for (int place = 0; place < Math.min(lines.size(), ROWS_SEARCHED) && searched < CELLS_SEARCHED; place++) {
            List<Cell> cells = lines.get(place).cells();
            searched += cells.size();
            long score = cells.stream()
                    .map(cell -> vocabulary.match(cell.text(), map))
                    .filter(match -> match != null && match.certainty() != Vocabulary.Certainty.NUMBERED)
                    .count();
            if (score > bestScore && (score > 1 || (cells.size() == 1 && place == 0))) {
                best = place;
                bestScore = score;
            }
        }
        if (best < 0) {
            return null;
        }
        List<Column> columns = columns(lines.get(best), vocabulary, map);
        boolean hasUnits = best + 1 < lines.size() && isUnits(lines.get(best + 1), columns);
        if (hasUnits) {
            Line units = lines.get(best + 1);
            columns.replaceAll(
                    column -> withUnit(column, units.cell(column.index()).text()));
        }
        int firstData = best + (hasUnits ? 2 : 1);
        findTest(columns, lines.subList(firstData, lines.size()), vocabulary.field("test"));
        return new Header(best, firstData, List.copyOf(columns));
    }

    private static List<Column> columns(Line line, Vocabulary vocabulary, ColumnMap map) {
        List<Column> columns = new ArrayList<>();
        Map<String, List<Claim>> claims = new HashMap<>();
        for (Cell cell : line.cells()) {
            Vocabulary.Match match = vocabulary.match(cell.text(), map);
            Field field = match == null ? null : match.field();
            if (match != null && field != null) {
                Column claimed = new Column(columns.size(), cell.text(), field, false, match.problem());
                claims.computeIfAbsent(field.name(), key -> new ArrayList<>())
                        .add(new Claim(claimed, match.certainty()));
            }
            columns.add(new Column(columns.size(), cell.text(), null, match != null && field == null, ""));
        }
        for (List<Claim> rivals : claims.values()) {
            List<Claim> mapped = rivals.stream()
                    .filter(claim -> claim.certainty == Vocabulary.Certainty.MAPPED)
                    .toList();
            List<Claim> standing = mapped.isEmpty() ? rivals : mapped;
            Column first = standing.get(0).column;
            if (standing.size() > 1 || standing.get(0).certainty != Vocabulary.Certainty.NUMBERED) {
                columns.set(first.index(), first);
            }
            for (Claim rival : standing.subList(1, standing.size())) {
                String problem = "two columns hold the same key, this one and " + first.label()
                        + "; remove one, or say under columns which is meant";
                columns.set(rival.column.index(), rival.column.withProblem(problem));
            }
        }
        return columns;
    }

    private record Claim(Column column, Vocabulary.Certainty certainty) {}

    private static boolean isUnits(Line line, List<Column> columns) {
        boolean any = false;
        for (Column column : columns) {
            String unit = Unit.fold(line.cell(column.index()).text());
            if (column.field() != null && Unit.of(column.field()) != Unit.NONE && !unit.isEmpty()) {
                if (!Unit.isAny(unit)) {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }

    private static Column withUnit(Column column, String written) {
        Field field = column.field();
        if (field == null || Unit.of(field).admits(written)) {
            return column;
        }
        return column.withProblem(
                "the row of units says " + Wording.quote(written) + "; " + Vocabulary.wrongUnit(field));
    }

    private static void findTest(List<Column> columns, List<Line> data, @Nullable Field test) {
        if (test == null || data.isEmpty() || columns.stream().anyMatch(column -> column.holds(test.name()))) {
            return;
        }
        for (Column column : columns) {
            String first = data.get(0).cell(column.index()).text();
            if (!column.ignored()
                    && PERHAPS_TEST.contains(Words.folded(column.header()))
                    && Words.isChoice(first, test.type().choices())) {
                columns.set(column.index(), new Column(column.index(), column.header(), test, false, ""));
                return;
            }
        }
    }

    @Nullable
    Column column(String key) {
        return columns.stream().filter(column -> column.holds(key)).findFirst().orElse(null);
    }

    boolean has(String key) {
        return column(key) != null;
    }
}
