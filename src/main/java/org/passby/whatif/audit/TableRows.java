package org.passby.whatif.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.passby.whatif.audit.Places.Found;
import org.passby.whatif.source.Figure;
import org.passby.whatif.source.SourceText;

/** Holds a rule's table against the text's row by row, since a changed cell is likely to equal some other. */
record TableRows(SourceText text) {
    /** The numbers of a rule, with those of each row confined to the one row of the text that has them all. */
    List<Found> placed(List<Found> numbers, List<Figure> figures) {
        Map<Integer, List<Literal>> rows = numbers.stream()
                .filter(found -> found.literal().row() >= 0 && found.declared().isEmpty())
                .map(Found::literal)
                .collect(Collectors.groupingBy(Literal::row, LinkedHashMap::new, Collectors.toList()));
        rows.values().removeIf(row -> cells(row).size() < 2);
        List<List<Figure>> free = rows.isEmpty() ? List.of() : lines(figures);
        Map<Integer, List<Figure>> matched = new HashMap<>();
        rows.forEach((at, row) -> claim(row, free).ifPresent(line -> matched.put(at, line)));
        // A text may lay its table out another way, or give it as prose.
        if (2 * matched.size() < rows.size()) {
            return numbers;
        }
        List<Found> placed = new ArrayList<>();
        Map<Integer, Integer> cellsSeen = new HashMap<>();
        for (Found found : numbers) {
            Literal literal = found.literal();
            List<Literal> row = rows.get(literal.row());
            List<Figure> line = matched.get(literal.row());
            if (row == null || !found.declared().isEmpty()) {
                placed.add(found);
                continue;
            }
            int column = literal.cell() ? cellsSeen.merge(literal.row(), 1, Integer::sum) - 1 : -1;
            if (line != null) {
                int first = line.size() - cells(row).size();
                List<Figure> place =
                        column < 0 ? literal.among(line.subList(0, first)) : List.of(line.get(first + column));
                placed.add(new Found(literal, place, "", found.sought()));
            } else if (column == 0) {
                String written = row.stream().map(Literal::written).collect(Collectors.joining(", "));
                placed.add(new Found(literal, List.of(), "", found.sought() + " in a row of " + written));
            } else {
                placed.add(found);
            }
        }
        return placed;
    }

    private static List<Literal> cells(List<Literal> row) {
        return row.stream().filter(Literal::cell).toList();
    }

    private static Optional<List<Figure>> claim(List<Literal> row, List<List<Figure>> free) {
        Optional<List<Figure>> found =
                free.stream().filter(line -> agrees(row, line)).findFirst();
        found.ifPresent(free::remove);
        return found;
    }

    private static boolean agrees(List<Literal> row, List<Figure> line) {
        List<Literal> cells = cells(row);
        int first = line.size() - cells.size();
        return first >= 0
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).matches(line.get(first + i)))
                && row.stream()
                        .allMatch(literal -> literal.cell()
                                || !literal.among(line.subList(0, first)).isEmpty());
    }

    private List<List<Figure>> lines(List<Figure> figures) {
        Map<String, List<Figure>> lines = new LinkedHashMap<>();
        for (Figure figure : figures) {
            String paragraph = figure.place().paragraph();
            int start = text.find(paragraph)
                    .orElseThrow()
                    .text()
                    .lastIndexOf('\n', figure.place().start());
            if (figure.inDigits()) {
                lines.computeIfAbsent(paragraph + "@" + start, key -> new ArrayList<>())
                        .add(figure);
            }
        }
        return new ArrayList<>(lines.values());
    }
}
