package org.passby.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Phrases;
import org.passby.document.Spellings;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;

/** Reads the rows of a header column by column: a group's name, a key's name and a unit may each have a row. */
final class HeaderColumns {
    private static final Pattern ENDING = Pattern.compile("[\\s,_(\\[]++");
    private static final int LONGEST_HEADER = 120;

    private final List<SheetRow> lines;
    private final int main;
    private final HeaderNames names;
    private final TableLegend legend;

    /** A cell of a header, and that text cut into a name and a unit, either of which may be empty. */
    private record Part(String text, String name, String unit) {
        static Part of(String text) {
            // An L is the left side or a level, and no litre.
            if (KeyUnit.isAny(KeyUnit.fold(text)) && !Spellings.folded(text).equals("l")) {
                return new Part(text, "", text);
            }
            Matcher gap = ENDING.matcher(text.length() > LONGEST_HEADER ? "" : text);
            while (gap.find()) {
                String rest = KeyUnit.fold(text.substring(gap.end()));
                boolean bracketed = gap.group().endsWith("(") || gap.group().endsWith("[");
                if (KeyUnit.isAny(rest) && (bracketed || (rest.length() > 1 && !rest.equals("in")))) {
                    return new Part(
                            text,
                            text.substring(0, gap.start()).replaceFirst(" in$", ""),
                            text.substring(gap.start()).strip());
                }
            }
            return new Part(text, text, "");
        }
    }

    /** A column with the key that it claims. A claim is partial if the header says more than the key's name. */
    private record Claim(TableColumn column, HeaderNames.Certainty certainty, boolean partial) {}

    HeaderColumns(List<SheetRow> lines, int main, HeaderNames names, TableLegend legend) {
        this.lines = lines;
        this.main = main;
        this.names = names;
        this.legend = legend;
    }

    /** The header that the rows between two places make. */
    TableHeader of(int first, int end) {
        List<SheetRow> band = lines.subList(first, end);
        int width = band.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<TableColumn> columns = new ArrayList<>();
        Map<String, List<Claim>> claims = new HashMap<>();
        String group = "";
        for (int index = 0; index < width; index++) {
            // Without merged cells, a group's name stands over its first column alone.
            String top = band.get(0).cell(index).shown().text();
            group = top.isEmpty() ? group : top;
            Claim claim = claim(index, band, top.isEmpty() ? group : "");
            columns.add(claim.column().holding(null, ""));
            if (claim.column().field() != null) {
                claims.computeIfAbsent(claim.column().key().name(), key -> new ArrayList<>())
                        .add(claim);
            }
        }
        if (!claims.containsKey("test")) {
            findTest(columns, lines.subList(end, Math.min(lines.size(), end + 2)));
        }
        for (List<Claim> rivals : claims.values()) {
            // A column Mode that turned out to hold the test is no rival of the one that holds the mode.
            rivals.removeIf(claim -> columns.get(claim.column().index()).holds("test"));
            if (!rivals.isEmpty()) {
                settle(rivals, columns);
            }
        }
        return new TableHeader(lines.get(main), first, end, List.copyOf(columns));
    }

    private Claim claim(int index, List<SheetRow> band, String group) {
        List<Part> parts = band.stream()
                .map(row -> row.cell(index).shown().text())
                .filter(text -> !text.isEmpty() && (band.size() == 1 || !text.equals("-")))
                .distinct()
                .map(text -> (band.size() == 1 && KeyUnit.isAny(KeyUnit.fold(text)))
                        ? new Part(text, text, "")
                        : Part.of(text))
                .toList();
        List<Part> named = parts.stream().filter(part -> !part.name().isEmpty()).toList();
        String header = joined(named.isEmpty() ? parts : named, Part::text);
        List<String> readings = new ArrayList<>(List.of(header));
        if (band.size() > 1 && !parts.isEmpty()) {
            readings.addAll(List.of(joined(parts, Part::text), joined(named, Part::name)));
            readings.add(joined(named.subList(Math.max(0, named.size() - 2), named.size()), Part::name));
            readings.add(
                    group.isEmpty()
                            ? ""
                            : Part.of(group).name() + " " + (named.isEmpty() ? header : joined(named, Part::name)));
            readings.add(named.isEmpty() ? "" : named.get(named.size() - 1).text());
        }
        readings.add(isInitialOfSide(index, band) ? "level " + header : "");
        HeaderNames.Match match = best(readings);
        boolean partial = band.size() > 1 && (match == null || !match.isSure());
        if (partial) {
            match = best(List.of(lines.get(main).cell(index).shown().text(), header));
        }
        HeaderNames.Match placed = names.placed(header, index, legend);
        match = placed == null ? match : placed;
        Field field = match == null ? null : match.field();
        boolean unitStated = parts.stream().anyMatch(part -> !part.unit().isEmpty());
        String problem = (match == null || field == null)
                ? ""
                : match.problem().isEmpty() ? unitProblem(field, parts) : match.problem();
        return new Claim(
                new TableColumn(index, header, field, match != null && field == null, unitStated, problem),
                match == null ? HeaderNames.Certainty.OTHER : match.certainty(),
                partial && placed == null);
    }

    /** Whether a column is L or R, beside the other. Alone, either could be anything. */
    private static boolean isInitialOfSide(int index, List<SheetRow> band) {
        for (SheetRow row : band) {
            for (int left = index - 1; left <= index; left++) {
                if (startsWithInitial(row.cell(left), "L") && startsWithInitial(row.cell(left + 1), "R")) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean startsWithInitial(SheetCell cell, String initial) {
        return cell.text().startsWith(initial) && Part.of(cell.text()).name().equals(initial);
    }

    private static String joined(List<Part> parts, Function<Part, String> piece) {
        return parts.stream().map(piece).collect(Collectors.joining(" "));
    }

    /** Of the surest matches, the first that has no problem. */
    private HeaderNames.@Nullable Match best(List<String> readings) {
        Comparator<HeaderNames.Match> order = Comparator.comparing(HeaderNames.Match::certainty)
                .thenComparing(match -> match.problem().isEmpty());
        return readings.stream()
                .distinct()
                .map(reading -> names.match(reading, legend))
                .filter(Objects::nonNull)
                .reduce((one, other) -> order.compare(other, one) > 0 ? other : one)
                .orElse(null);
    }

    private static String unitProblem(Field field, List<Part> parts) {
        for (Part part : parts) {
            if (parts.size() > 1 && !KeyUnit.of(field).admits(part.unit())) {
                return "the row of units says " + Phrases.quote(part.unit()) + "; " + HeaderNames.wrongUnit(field);
            }
        }
        return "";
    }

    private static void settle(List<Claim> rivals, List<TableColumn> columns) {
        List<Claim> placed = preferring(rivals, claim -> claim.certainty() == HeaderNames.Certainty.PLACED);
        for (Claim rival : placed.size() < rivals.size() ? rivals : List.<Claim>of()) {
            if (rival.certainty() != HeaderNames.Certainty.PLACED) {
                TableColumn other = rival.column();
                columns.set(other.index(), new TableColumn(other.index(), other.header(), null, true, false, ""));
            }
        }
        List<Claim> standing = preferring(
                preferring(placed, claim -> claim.certainty() == HeaderNames.Certainty.MAPPED),
                claim -> !claim.partial());
        TableColumn first = standing.get(0).column();
        if (standing.size() > 1 || standing.get(0).certainty() != HeaderNames.Certainty.NUMBERED) {
            columns.set(first.index(), first);
        }
        for (Claim rival : standing.subList(1, standing.size())) {
            String key = first.key().name();
            boolean namesBoth = rival.certainty() == HeaderNames.Certainty.MAPPED
                    || TableLegend.fold(first.header())
                            .equals(TableLegend.fold(rival.column().header()));
            String problem = "two columns hold the same key, this one and "
                    + first.label(SheetCell.letters(first.index())) + "; remove one, or say which is meant, as in "
                    + (namesBoth
                            ? TableLegend.columnsLine(rival.column().placed(), key) + " or "
                                    + TableLegend.columnsLine(first.placed(), key)
                            : TableLegend.columnsLine(first.header(), key));
            columns.set(rival.column().index(), rival.column().holding(first.key(), problem));
        }
    }

    private static List<Claim> preferring(List<Claim> claims, Predicate<Claim> better) {
        return claims.stream().anyMatch(better) ? claims.stream().filter(better).toList() : claims;
    }

    /** Takes a column such as {@code Mode} for the test, if its first cells name one. */
    private void findTest(List<TableColumn> columns, List<SheetRow> data) {
        Field test = names.field("test");
        if (test == null) {
            return;
        }
        for (TableColumn column : columns) {
            if (!column.ignored()
                    && HeaderWords.mayBeTest(column.header())
                    && data.stream()
                            .map(row -> row.cell(column.index()).text())
                            .anyMatch(
                                    text -> Spellings.isChoice(text, test.type().choices())
                                            || legend.meaning(test.name(), text) != null)) {
                columns.set(column.index(), column.holding(test, ""));
                return;
            }
        }
    }
}
