package org.passby.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.edition.layout.LayoutPhrase;
import org.passby.edition.layout.Reference;
import org.passby.edition.layout.ValueCondition;
import org.passby.facts.Keys;
import org.passby.facts.Quantity;
import org.passby.facts.Row;
import org.passby.facts.RowQuantity;
import org.passby.facts.Series;
import org.passby.facts.SeriesQuantity;
import org.passby.facts.Side;
import org.passby.facts.Status;
import org.passby.facts.Text;
import org.passby.facts.Valued;
import org.passby.math.Maths;
import org.passby.model.Assessment;
import org.passby.model.Report;
import org.passby.model.Term;

/** Looks up the names in a chart or a form: in the rows at hand, then in the results, the quantities and the dossier. */
public final class ReportValues {
    /** A value as it is held, as it is shown, and its unit. */
    public record Value(Object held, String shown, String unit) {
        private Value(Object held, String unit) {
            this(held, KeyLabels.bare(held), unit);
        }

        /** The value, if it is a number. */
        public Optional<BigDecimal> number() {
            return held instanceof Number number ? Optional.of(new BigDecimal(number.toString())) : Optional.empty();
        }

        /** The value, or each entry of a list, as files spell it. */
        public List<String> words() {
            return (held instanceof List<?> list ? list : List.of(held))
                    .stream().map(ReportValues::word).toList();
        }

        private String withUnit() {
            return held instanceof Map<?, ?> table
                    ? table.entrySet().stream()
                            .map(entry -> entry.getKey() + ": "
                                    + valueOf(entry.getValue(), unit).withUnit())
                            .collect(Collectors.joining(", "))
                    : Spelling.withUnit(shown, unit);
        }
    }

    /**
     * What the names are about.
     *
     * @param rows one row, or several whose mean is wanted
     * @param facts the facts that a rule matched beside the row, which go first
     */
    private record Scope(
            List<Row> rows, @Nullable Side side, @Nullable Integer gear, List<Object> facts) {}

    private final Report report;
    private final Map<String, List<Valued>> worked;
    private final Scope scope;
    /** For the keys of a table's rows, the most decimals that one of them has. */
    private final Map<String, Integer> decimals;

    /** The values of a whole report. */
    public ReportValues(Report report) {
        this.report = report;
        this.worked = report.trace().facts(Valued.class).stream().collect(Collectors.groupingBy(ReportValues::nameOf));
        this.scope = new Scope(List.of(), null, null, List.of());
        this.decimals = Map.of();
    }

    private ReportValues(ReportValues whole, Scope scope) {
        this(whole, scope, whole.decimals);
    }

    private ReportValues(ReportValues whole, Scope scope, Map<String, Integer> decimals) {
        this.decimals = decimals;
        this.report = whole.report;
        this.worked = whole.worked;
        this.scope = scope;
    }

    /** The values of one row. */
    public ReportValues of(Row row) {
        return of(row, null, List.of());
    }

    /** The values of one row, on one side if that is given, with the facts that a rule matched beside it. */
    public ReportValues of(Row row, @Nullable Side side, List<Object> facts) {
        return new ReportValues(this, new Scope(List.of(row), side, scope.gear, facts));
    }

    /** The means over some rows. */
    public ReportValues meanOf(List<Row> rows) {
        return new ReportValues(this, new Scope(rows, null, scope.gear, List.of()));
    }

    /** The same values, in which a row's 74 is shown as 74.0 if another of these rows has 74.4. */
    public ReportValues among(List<Row> rows) {
        Map<String, Integer> most = new HashMap<>();
        for (Row row : rows) {
            Keys.stated((Record) row).forEach((key, value) -> {
                if (value instanceof BigDecimal number) {
                    most.merge(key, Math.min(number.scale(), Spelling.MOST_DECIMALS), Math::max);
                }
            });
        }
        return new ReportValues(this, scope, most);
    }

    /** The values of one gear. */
    public ReportValues inGear(int gear) {
        return new ReportValues(this, new Scope(scope.rows, scope.side, gear, scope.facts));
    }

    /** The rows of one of the dossier's tables. */
    public List<Row> rows(String table) {
        return within(new Value(report.dossier(), "", ""), table)
                                .map(Value::held)
                                .orElse(null)
                        instanceof List<?> rows
                ? rows.stream().map(Row.class::cast).toList()
                : List.of();
    }

    /** The facts that give a quantity its values. */
    public List<Valued> facts(String name) {
        return worked.getOrDefault(name, List.of());
    }

    /** The value that a reference names, if there is one. */
    public Optional<Value> value(String reference) {
        return value(Reference.parse(reference));
    }

    /** The same, if it is a number. */
    public Optional<BigDecimal> number(String reference) {
        return value(reference).flatMap(Value::number);
    }

    /** Whether all of some conditions hold. */
    public boolean hold(List<String> conditions) {
        return conditions.stream()
                .map(ValueCondition::parse)
                .allMatch(condition -> condition.negated()
                        != value(condition.subject())
                                .filter(value -> condition.words().isEmpty()
                                        ? !Boolean.FALSE.equals(value.held)
                                        : value.words().stream().anyMatch(condition.words()::contains))
                                .isPresent());
    }

    /** A phrase with its values, unless one is missing. Each has its unit, unless the phrase states that itself. */
    public Optional<String> fill(LayoutPhrase phrase) {
        return phrase.fill(this::shown);
    }

    /** A value as it is shown before some words. */
    public Optional<String> shown(Reference reference, String before) {
        return value(reference)
                .map(value -> (before + " ").startsWith(" " + value.unit + " ") ? value.shown : value.withUnit());
    }

    private Optional<Value> value(Reference reference) {
        return reference.names().stream()
                .flatMap(name -> named(name).stream())
                .findFirst()
                .map(value -> converted(value, reference.unit()))
                .or(() -> Optional.ofNullable(reference.otherwise()).map(words -> new Value(words, "")));
    }

    private static Value converted(Value value, @Nullable String unit) {
        Reference.Multiple multiple = unit == null ? null : Reference.UNITS.get(unit);
        if (unit == null || multiple == null || !multiple.of().equals(value.unit)) {
            return value;
        }
        return value.number()
                .map(number -> new Value(number.movePointRight(multiple.places()), unit))
                .orElse(value);
    }

    private Optional<Value> named(String name) {
        String[] path = name.split("\\.", 2);
        if (name.equals(Reference.VERDICT)) {
            return Optional.of(new Value(report.verdict(), Spelling.plain(report.verdict()), ""));
        }
        if (path.length == 2 && path[0].equals(Reference.OUTCOME)) {
            return Optional.of(new Value(outcome(path[1]), ""));
        }
        return ofRows(name)
                .or(() -> workedOut(path[0])
                        .flatMap(value -> path.length == 1 ? Optional.of(value) : within(value, path[1])))
                .or(() -> within(new Value(report.dossier(), "", ""), name));
    }

    private Optional<Value> ofRows(String name) {
        List<Value> values =
                scope.rows.stream().flatMap(row -> ofRow(row, name).stream()).toList();
        List<BigDecimal> numbers =
                values.stream().flatMap(value -> value.number().stream()).toList();
        if (numbers.size() < 2) {
            return values.stream().findFirst();
        }
        int most = numbers.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        return Optional.of(new Value(
                Maths.round(Maths.mean(numbers), Math.min(most, Spelling.MOST_DECIMALS)), values.get(0).unit));
    }

    private Optional<Value> ofRow(Row row, String name) {
        for (Side side : List.of(Side.LEFT, Side.RIGHT)) {
            if (name.endsWith("." + word(side))) {
                return of(row, side, scope.facts).ofRow(row, name.substring(0, name.lastIndexOf('.')));
            }
        }
        return highest(
                        name,
                        facts(name).stream()
                                .filter(fact -> fact instanceof RowQuantity quantity
                                        ? quantity.row().equals(row)
                                                && (scope.side == null
                                                        || quantity.side() == null
                                                        || quantity.side() == scope.side)
                                        : scope.facts.contains(fact)))
                .or(() -> within(new Value(row, "", ""), name).map(value -> padded(value, name)));
    }

    private Value padded(Value value, String key) {
        return value.held instanceof BigDecimal number && number.scale() < decimals.getOrDefault(key, 0)
                ? new Value(
                        number, number.setScale(decimals.getOrDefault(key, 0)).toPlainString(), value.unit)
                : value;
    }

    private Optional<Value> workedOut(String name) {
        String unit = new Notation(report.edition()).unit(name);
        Map<String, Object> byKind = new LinkedHashMap<>();
        List<Valued> ofGear = new ArrayList<>();
        for (Valued fact : facts(name)) {
            if (fact instanceof SeriesQuantity quantity) {
                byKind.put(quantity.series().describe(), shown(name, quantity.value()));
            }
            if (scope.gear != null && scope.gear.equals(gearOf(fact))) {
                ofGear.add(fact);
            }
        }
        return highest(name, ofGear.stream())
                .or(() -> Optional.ofNullable(report.results().get(name)).map(result -> new Value(result, unit)))
                .or(() -> report.trace().quantity(name).map(quantity -> shown(name, quantity.value())))
                .or(() -> byKind.isEmpty() || scope.gear != null
                        ? Optional.empty()
                        : Optional.of(new Value(byKind, "", unit)));
    }

    private static @Nullable Integer gearOf(Valued fact) {
        if (fact instanceof Quantity quantity) {
            return Objects.requireNonNullElse(quantity.gear(), Series.ANY_GEAR);
        }
        return fact instanceof SeriesQuantity quantity ? Integer.valueOf(quantity.gear()) : null;
    }

    // Where each side has its own, the higher stands for both.
    private Optional<Value> highest(String name, Stream<Valued> facts) {
        return facts.map(Valued::value).max(Comparator.naturalOrder()).map(number -> shown(name, number));
    }

    private Value shown(String name, BigDecimal number) {
        Notation notation = new Notation(report.edition());
        Term term = report.edition().glossary().get(name);
        String shown = term == null || term.decimals() == null ? Spelling.number(number) : notation.shown(name, number);
        return new Value(number, shown, notation.unit(name));
    }

    /** What a dotted name leads to: a key of a record, an entry of a table or a list, or a list's length. */
    private static Optional<Value> within(Value whole, String name) {
        String[] path = name.split("\\.", 2);
        Value part = null;
        if (whole.held instanceof Record record) {
            Object stated = Keys.stated(record).get(path[0]);
            // Spelling a section would read all of it.
            part = stated == null
                    ? null
                    : stated instanceof Record
                            ? new Value(stated, "", "")
                            : new Value(stated, KeyLabels.unit(record, path[0]));
        } else if (whole.held instanceof Map<?, ?> table) {
            part = entryFor(table, path[0])
                    .map(table::get)
                    .map(entry -> valueOf(entry, whole.unit))
                    .orElse(null);
        } else if (whole.held instanceof List<?> list) {
            int place = path[0].matches("[1-9]\\d{0,5}") ? Integer.parseInt(path[0]) : Integer.MAX_VALUE;
            part = place <= list.size() ? new Value(list.get(place - 1), whole.unit) : null;
            part = path[0].equals(Reference.COUNT) ? new Value(list.size(), "") : part;
        }
        return Optional.ofNullable(part)
                .flatMap(found -> path.length == 1 ? Optional.of(found) : within(found, path[1]));
    }

    /** The key of a table that goes by a name. People write {@code Report number} for {@code report_number}. */
    public static <K> Optional<K> entryFor(Map<K, ?> table, String name) {
        return table.keySet().stream()
                .filter(key -> word(key).strip().replaceAll("[ -]", "_").equalsIgnoreCase(name))
                .min(Comparator.comparing(key -> !word(key).equals(name)));
    }

    private static Value valueOf(Object entry, String unit) {
        return entry instanceof Value value ? value : new Value(entry, unit);
    }

    private String outcome(String test) {
        List<Assessment> findings = report.findings().stream()
                .filter(finding -> finding.test().equals(test))
                .toList();
        if (findings.stream()
                .anyMatch(finding -> finding.status() == Status.FAIL || finding.status() == Status.INVALID)) {
            return "not met: see the findings";
        }
        boolean open =
                findings.stream().anyMatch(finding -> finding.status() == Status.MISSING || finding.outstanding());
        boolean passed = findings.stream().anyMatch(finding -> finding.status() == Status.PASS);
        return passed && !open ? "met" : "not all assessed: see the findings";
    }

    private static String word(Object value) {
        return value instanceof Enum<?> constant ? Spelling.key(constant) : Text.of(value);
    }

    private static String nameOf(Valued fact) {
        if (fact instanceof Quantity quantity) {
            return quantity.name();
        }
        if (fact instanceof RowQuantity quantity) {
            return quantity.name();
        }
        return fact instanceof SeriesQuantity quantity ? quantity.name() : "";
    }
}
