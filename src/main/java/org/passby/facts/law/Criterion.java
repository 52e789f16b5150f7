package org.passby.facts.law;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Text;

/**
 * What a table's row or a relief asks of one key. It holds, fails, or stays open because the key is not known.
 *
 * @param key what is asked about
 * @param edges the bounds that a number has to keep
 * @param values the values of which it has to be one; empty if any will do
 */
public record Criterion(Subject key, List<Edge> edges, List<Object> values) {
    /**
     * A quantity or a key of the dossier.
     *
     * @param words what a row's label calls it
     * @param needs the dossier's keys that a quantity is worked out from
     * @param whole whether it only takes whole numbers
     */
    public record Subject(String name, String words, String unit, List<String> needs, boolean whole) {}

    /** One bound. */
    public record Edge(Relation relation, BigDecimal bound) {}

    /** A criterion on a key that asks nothing yet. */
    public static Criterion on(String name) {
        return new Criterion(new Subject(name, name, "", List.of(), false), List.of(), List.of());
    }

    /** The same, under the words and the unit that labels show. */
    public Criterion called(String words, String unit) {
        return new Criterion(new Subject(key.name, words, unit, key.needs, key.whole), edges, values);
    }

    /** The same, for a quantity that is worked out from these keys. Reports ask for them where it is not known. */
    public Criterion needing(String... keys) {
        return new Criterion(new Subject(key.name, key.words, key.unit, List.of(keys), key.whole), edges, values);
    }

    /** The same, for a key that only takes whole numbers, so that no row is missed between 4 and 5. */
    public Criterion whole() {
        return new Criterion(new Subject(key.name, key.words, key.unit, key.needs, true), edges, values);
    }

    /** The number is at most the bound. */
    public Criterion atMost(Number bound) {
        return with(Relation.AT_MOST, bound);
    }

    /** An earlier name of {@link #atMost}, which stored drafts use. */
    public Criterion upTo(Number bound) {
        return atMost(bound);
    }

    /** The number is less than the bound. */
    public Criterion below(Number bound) {
        return with(Relation.BELOW, bound);
    }

    /** The number is at least the bound. */
    public Criterion atLeast(Number bound) {
        return with(Relation.AT_LEAST, bound);
    }

    /** The number is more than the bound. */
    public Criterion above(Number bound) {
        return with(Relation.ABOVE, bound);
    }

    /** The value is one of these: numbers, words, {@code true} or {@code false}. */
    public Criterion is(Object... any) {
        return new Criterion(
                key,
                edges,
                Arrays.stream(any)
                        .map(value -> Objects.requireNonNull(Known.comparable(value)))
                        .toList());
    }

    /** Whether a value meets it. */
    public boolean admits(Object value) {
        for (Edge edge : edges) {
            if (!(value instanceof BigDecimal number)) {
                throw new IllegalArgumentException(key.name + " is " + Text.of(value) + ", which is not a number");
            }
            if (!edge.relation.holds(number, edge.bound)) {
                return false;
            }
        }
        for (Object allowed : values) {
            if (same(allowed, value)) {
                return true;
            }
        }
        return values.isEmpty();
    }

    /** The criterion as a row's label has it, such as {@code PMR above 120 up to 160}. */
    public String describe() {
        StringBuilder text = new StringBuilder(key.words);
        for (Edge edge : edges) {
            text.append(' ').append(edge.relation.words()).append(' ').append(Text.of(edge.bound));
        }
        for (int i = 0; i < values.size(); i++) {
            text.append(i == 0 ? " " : " or ").append(Text.of(values.get(i)));
        }
        return text.append(' ').append(key.unit).toString().strip();
    }

    /** Why the dossier or its vehicle, with any quantities, does not meet it; {@code null} if it does. */
    public @Nullable String missedBy(Object... facts) {
        Known known = new Known(facts);
        List<String> open = open(List.of(this), known);
        if (open == null) {
            String demand = called("", key.unit).describe();
            return Text.fill("{} is {}, and has to be {}", key.name, known.valueOf(key.name), demand);
        }
        return open.isEmpty() ? null : Text.fill("the dossier does not state {}", open);
    }

    /** The keys that would settle some criteria: none if all hold, and {@code null} if one of them fails. */
    static @Nullable List<String> open(List<Criterion> criteria, Known known) {
        List<String> keys = new ArrayList<>();
        for (Criterion criterion : criteria) {
            Object value = known.valueOf(criterion.key.name);
            if (value == null) {
                List<String> unstated = criterion.key.needs.stream()
                        .filter(need -> known.valueOf(need) == null)
                        .toList();
                keys.addAll(unstated.isEmpty() ? List.of(criterion.key.name) : unstated);
            } else if (!criterion.admits(value)) {
                return null;
            }
        }
        return keys;
    }

    private Criterion with(Relation relation, Number bound) {
        List<Edge> more = new ArrayList<>(edges);
        more.add(new Edge(relation, Known.decimal(bound)));
        return new Criterion(key, List.copyOf(more), values);
    }

    private static boolean same(Object one, Object other) {
        if (one instanceof BigDecimal a && other instanceof BigDecimal b) {
            return a.compareTo(b) == 0;
        }
        return one.getClass() == other.getClass()
                ? one.equals(other)
                : Text.of(one).equals(Text.of(other));
    }
}
