package org.passby.whatif.proposal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Table;
import org.passby.facts.law.Criterion;
import org.passby.facts.law.TableRow;
import org.passby.model.ParameterInfo;

/** Finds the numbers and days in which two wordings of a rule differ. */
final class ValueChanges {
    private static final Pattern BOUND = Pattern.compile("\\.\\d+\\.\\D");

    private ValueChanges() {}

    /** Among the parameters and tables that a rule states. */
    static List<ValueChange> ofParameters(@Nullable StatedRule before, @Nullable StatedRule after) {
        Map<String, ParameterInfo> old = byName(before);
        Map<String, ParameterInfo> fresh = byName(after);
        Set<String> names = new LinkedHashSet<>(old.keySet());
        names.addAll(fresh.keySet());
        // A bound stands in several rows, and its name moves when a row comes, so it is read from the rows.
        names.removeIf(BOUND.asPredicate());
        List<ValueChange> changes = new ArrayList<>();
        for (String name : names) {
            Object was = old.containsKey(name) ? old.get(name).value() : null;
            Object is = fresh.containsKey(name) ? fresh.get(name).value() : null;
            String unit = Objects.requireNonNull(fresh.getOrDefault(name, old.get(name)))
                    .unit();
            if (was instanceof Table || is instanceof Table) {
                if (was instanceof Table first && is instanceof Table second) {
                    changes.addAll(ofRows(Objects.requireNonNull(before).linesOf("row"), first, second));
                }
                changes.addAll(ofCells(before, (Table) was, (Table) is));
            } else if (!same(was, is)) {
                changes.add(new ValueChange(
                        name, was, is, unit, before == null || was == null ? 0 : lineOf(before, name, was), -1));
            }
        }
        return changes;
    }

    /** Among the numbers in a rule's logic; empty if anything else differs. */
    static Optional<List<ValueChange>> ofLogic(StatedRule before, StatedRule after) {
        List<StatedRule.Token> old = before.tokens();
        List<StatedRule.Token> fresh = after.tokens();
        if (!words(old).equals(words(fresh))) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, old.size())
                .filter(i -> !same(old.get(i).value(), fresh.get(i).value()))
                .mapToObj(i -> new ValueChange(
                        "",
                        old.get(i).value(),
                        fresh.get(i).value(),
                        "",
                        old.get(i).line(),
                        -1))
                .toList());
    }

    /** Whether more differs than numbers, days and the length of lists of them. */
    static boolean differInWords(StatedRule before, StatedRule after) {
        return !String.join("", words(before.tokens()))
                .replaceAll("[-,]", "")
                .equals(String.join("", words(after.tokens())).replaceAll("[-,]", ""));
    }

    /** The bounds that move, or the whole label of a row that changes in more than those. */
    private static List<ValueChange> ofRows(List<Integer> lines, Table before, Table after) {
        List<ValueChange> changes = new ArrayList<>();
        int rows = before.rows().size();
        for (int row = 0; rows == after.rows().size() && row < rows; row++) {
            TableRow old = before.rows().get(row);
            TableRow fresh = after.rows().get(row);
            List<BigDecimal> was = boundsOf(old);
            List<BigDecimal> is = boundsOf(fresh);
            if (was.size() != is.size() || !shapeOf(old).equals(shapeOf(fresh))) {
                changes.add(new ValueChange("", old.label(), fresh.label(), "", 0, -1));
                continue;
            }
            int line = lines.size() == rows ? lines.get(row) : 0;
            IntStream.range(0, was.size())
                    .filter(i -> !same(was.get(i), is.get(i)))
                    .forEach(i -> changes.add(new ValueChange(old.label(), was.get(i), is.get(i), "", line, -1)));
        }
        return changes;
    }

    private static List<BigDecimal> boundsOf(TableRow row) {
        return row.criteria().stream()
                .flatMap(criterion -> criterion.edges().stream())
                .map(Criterion.Edge::bound)
                .toList();
    }

    private static String shapeOf(TableRow row) {
        return row.label().replaceAll("(?<= )-?[\\d.]+", "");
    }

    // Where rows come or go they are told apart by their labels, and otherwise by their places, as bounds may move.
    private static List<ValueChange> ofCells(@Nullable StatedRule rule, @Nullable Table before, @Nullable Table after) {
        boolean inPlace = before != null
                && after != null
                && before.rows().size() == after.rows().size();
        Map<List<String>, ValueChange> cells = new LinkedHashMap<>();
        List<Integer> lines = rule == null ? List.of() : rule.linesOf("row");
        for (Table table : Stream.concat(Stream.ofNullable(before), Stream.ofNullable(after))
                .toList()) {
            boolean isOld = cells.isEmpty() && before != null;
            List<String> heads = table.columns().heads();
            for (int row = 0; row < table.rows().size(); row++) {
                TableRow stated = table.rows().get(row);
                int line = (isOld || inPlace) && lines.size() == table.rows().size() ? lines.get(row) : 0;
                for (int column = 0; column < heads.size(); column++) {
                    String label = labelOf(table, stated, heads.get(column));
                    BigDecimal value = stated.cells().get(column);
                    cells.merge(
                            List.of(inPlace ? String.valueOf(row) : stated.label(), heads.get(column)),
                            new ValueChange(
                                    label,
                                    isOld ? value : null,
                                    isOld ? null : value,
                                    table.unit(),
                                    line,
                                    isOld ? heads.size() - 1 - column : 0),
                            (old, fresh) ->
                                    new ValueChange(label, old.before(), value, old.unit(), old.line(), old.fromEnd()));
                }
            }
        }
        return cells.values().stream()
                .filter(cell -> !same(cell.before(), cell.after()))
                .toList();
    }

    static String labelOf(Table table, TableRow row, String head) {
        return (row.label() + ", " + table.columns().name() + " " + head).replaceFirst(", +$", "");
    }

    /** The line that names a parameter, or else the one line that has its value. */
    private static int lineOf(StatedRule rule, String name, Object value) {
        List<Integer> named = rule.linesOf('"' + name + '"');
        List<Integer> lines = named.isEmpty()
                ? rule.tokens().stream()
                        .filter(token -> same(token.value(), value))
                        .map(StatedRule.Token::line)
                        .toList()
                : named;
        return lines.size() == 1 ? lines.get(0) : 0;
    }

    private static Map<String, ParameterInfo> byName(@Nullable StatedRule rule) {
        Map<String, ParameterInfo> parameters = new LinkedHashMap<>();
        if (rule != null) {
            rule.parameters().forEach(parameter -> parameters.put(parameter.name(), parameter));
        }
        return parameters;
    }

    private static List<String> words(List<StatedRule.Token> tokens) {
        return tokens.stream().map(StatedRule.Token::word).toList();
    }

    private static boolean same(@Nullable Object one, @Nullable Object other) {
        return (one instanceof BigDecimal a && other instanceof BigDecimal b)
                ? a.compareTo(b) == 0
                : Objects.equals(one, other);
    }
}
