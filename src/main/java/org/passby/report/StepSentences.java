package org.passby.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Counted;
import org.passby.facts.Extra;
import org.passby.facts.Fact;
import org.passby.facts.Finding;
import org.passby.facts.InSeries;
import org.passby.facts.Keyed;
import org.passby.facts.Keys;
import org.passby.facts.Quantity;
import org.passby.facts.Reading;
import org.passby.facts.Readings;
import org.passby.facts.Result;
import org.passby.facts.Row;
import org.passby.facts.RowQuantity;
import org.passby.facts.Run;
import org.passby.facts.SeriesQuantity;
import org.passby.facts.Text;
import org.passby.model.Step;

/** Puts the steps of a trace into words. */
public record StepSentences(Notation glossary) {
    private static final int MOST_ROWS = 8;

    /** The glossary's name for a fact, if it has one. */
    public static @Nullable String symbol(Object fact) {
        if (fact instanceof Quantity quantity) {
            return quantity.name();
        }
        if (fact instanceof RowQuantity quantity) {
            return quantity.name();
        }
        if (fact instanceof SeriesQuantity quantity) {
            return quantity.name();
        }
        return fact instanceof Result result ? result.name() : null;
    }

    public static String describe(Object fact) {
        return fact instanceof Fact described ? described.describe() : Text.of(fact);
    }

    /** What the steps share that do the same to different runs; {@code null} for a step that is not about one run. */
    static @Nullable String likeness(Step step) {
        Object fact = step.fact();
        if (rowOf(fact) == null) {
            return null;
        }
        String kind = fact instanceof InSeries member ? member.series().describe() : symbol(fact) + sideOf(fact);
        return step.provision().clause() + "/" + step.provision().rule() + "/" + kind;
    }

    /** The dossier's values that the steps' rule names, section by section and run by run. */
    static List<String> given(List<Step> steps) {
        Set<String> sections = new LinkedHashSet<>();
        Map<Row, String> rows = new TreeMap<>(
                Comparator.comparing(Row::section).thenComparingInt(Row::number).thenComparing(Row::label));
        for (Step step : steps) {
            for (Object input : step.inputs()) {
                Object source = input instanceof Counted counted ? counted.run() : input;
                String values = source instanceof Keyed && source instanceof Record keyed ? stated(keyed, step) : "";
                if (input instanceof Extra extra) {
                    sections.add(extra.describe());
                } else if (source instanceof Row row && !values.isEmpty()) {
                    rows.put(row, values);
                } else if (!values.isEmpty()) {
                    sections.add(values);
                }
            }
        }
        Map<String, List<Row>> alike = new LinkedHashMap<>();
        rows.forEach((row, values) ->
                alike.computeIfAbsent(values, key -> new ArrayList<>()).add(row));
        List<String> ofRows = new ArrayList<>();
        alike.forEach((values, same) -> ofRows.add(Row.named(same) + ": " + values));
        return Stream.concat(
                        Stream.of(String.join(", ", sections)).filter(line -> !line.isEmpty()),
                        shortened(ofRows).stream())
                .toList();
    }

    public String meaning(Object fact) {
        String symbol = symbol(fact);
        return symbol == null || glossary.meaning(symbol).equals(symbol) ? "" : glossary.meaning(symbol);
    }

    /** What some steps of the same {@link #likeness} concluded. */
    public String of(List<Step> steps) {
        Object fact = steps.get(0).fact();
        if (fact instanceof Quantity quantity) {
            String value = glossary.carried(quantity.name(), quantity.value());
            return quantity.label() + " = " + Spelling.withUnit(value, glossary.unit(quantity.name()));
        }
        if (fact instanceof SeriesQuantity quantity) {
            return Spelling.withUnit(quantity.describe(), glossary.unit(quantity.name()));
        }
        if (fact instanceof Finding finding) {
            return Spelling.plain(finding.status()) + ": " + finding.message();
        }
        if (rowOf(fact) == null) {
            return describe(fact);
        }
        List<Object> facts = steps.stream()
                .map(Step::fact)
                .sorted(Comparator.comparingInt(each -> row(each).number()))
                .toList();
        String rows = Row.named(facts.stream().map(StepSentences::row).toList());
        if (fact instanceof RowQuantity quantity) {
            List<String> values = facts.stream()
                    .map(each -> glossary.carried(quantity.name(), ((RowQuantity) each).value()))
                    .toList();
            return quantity.name() + " (" + rows + sideOf(quantity) + ") = "
                    + Spelling.withUnit(String.join(", ", shortened(values)), glossary.unit(quantity.name()));
        }
        String series = " (" + ((InSeries) fact).series().describe() + ")";
        if (fact instanceof Reading) {
            List<String> levels =
                    Readings.levels(facts).stream().map(Spelling::number).toList();
            return "level in " + rows + series + " = " + String.join(", ", shortened(levels)) + " dB(A)";
        }
        return rows + (facts.size() == 1 ? " counts" : " count") + series;
    }

    private static String stated(Record record, Step step) {
        StringJoiner values = new StringJoiner(", ");
        Keys.stated(record).forEach((key, value) -> {
            Object sample = value instanceof List<?> list ? list.get(0) : value;
            // The series in the statement already tells how its runs were driven.
            boolean told = record instanceof Run && (key.equals("test") || key.equals("gear"));
            // A declared section or row holds only what its regulation asks for.
            boolean read = Keys.isDeclared(record) && !(record instanceof Fact);
            if (!told
                    && (read || step.keys().contains(key) || isCorrected(step, key, value))
                    && !(sample instanceof Record)) {
                values.add(key + " = " + Spelling.value(value));
            }
        });
        return values.toString();
    }

    /** Whether the step made a reading that differs from this level of the dossier. Rules take levels by side, not key. */
    private static boolean isCorrected(Step step, String key, Object value) {
        return step.fact() instanceof Reading reading
                && key.equals(Text.of(reading.side()))
                && value instanceof BigDecimal measured
                && measured.compareTo(reading.level()) != 0;
    }

    private static List<String> shortened(List<String> items) {
        if (items.size() <= MOST_ROWS + 1) {
            return items;
        }
        List<String> first = new ArrayList<>(items.subList(0, MOST_ROWS));
        first.add("and " + (items.size() - MOST_ROWS) + " more");
        return first;
    }

    private static String sideOf(Object fact) {
        return fact instanceof RowQuantity quantity && quantity.side() != null ? ", " + Text.of(quantity.side()) : "";
    }

    private static Row row(Object fact) {
        return Objects.requireNonNull(rowOf(fact));
    }

    static @Nullable Row rowOf(Object fact) {
        if (fact instanceof RowQuantity quantity) {
            return quantity.row();
        }
        if (fact instanceof Reading reading) {
            return reading.row();
        }
        return fact instanceof Counted counted ? counted.run() : null;
    }
}
