package org.passby.facts.law;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Counted;
import org.passby.facts.Fact;
import org.passby.facts.Increase;
import org.passby.facts.Keyed;
import org.passby.facts.Premise;
import org.passby.facts.Reading;
import org.passby.facts.Readings;
import org.passby.facts.Row;
import org.passby.facts.Settled;
import org.passby.facts.Side;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.math.Maths;
import org.passby.math.Operators;

/** The words with which a rule states a parameter, a table, a requirement, a relief or a choice. */
public final class Law {
    private Law() {}

    /** A number that a policy might change, in a rule without conditions. Other rules read it as a quantity. */
    public static Parameter parameter(String name, Number value, String unit) {
        return new Parameter(name, Known.decimal(value), unit);
    }

    /** The same for a number with no unit. */
    public static Parameter parameter(String name, Number value) {
        return parameter(name, value, "");
    }

    /** The same for a day, which other rules read as a {@link Day}. */
    public static Parameter parameter(String name, LocalDate day) {
        return new Parameter(name, day, "");
    }

    /** A requirement on a quantity, or on a key of the dossier such as {@code extra.horn_db}. */
    public static Requirement require(String name) {
        return Requirement.on("", new Requirement.Operand(name, null));
    }

    /** A requirement on a value at hand, which reports call by the subject. */
    public static Requirement require(String subject, @Nullable Number value) {
        return Requirement.on(subject, Requirement.Operand.of(value));
    }

    /**
     * A statement that names the keys of a section or a row which the rest of a rule needs. Those that are not stated are
     * reported as missing, and the rule stops there.
     */
    public static Lack needs(Keyed owner, String... keys) {
        return new Lack(owner, owner.lacking(keys), "", "");
    }

    /**
     * A table, from its rows. It may also be given {@link #across} for several columns, and a criterion for the
     * range that it covers, where that is not every value.
     */
    public static Table table(String name, String unit, Object... parts) {
        Columns columns = Columns.SINGLE;
        List<Criterion> covers = new ArrayList<>();
        List<TableRow> rows = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof Columns head) {
                columns = head;
            } else if (part instanceof Criterion range) {
                covers.add(range);
            } else if (part instanceof TableRow row) {
                rows.add(row);
            } else {
                throw new IllegalArgumentException("a table takes rows, across(…) and a criterion, not " + part);
            }
        }
        return new Table(name, unit, columns, covers, rows);
    }

    /** The columns of a table: what tells them apart, and its value in each. */
    public static Columns across(String name, Object... heads) {
        return new Columns(name, Arrays.stream(heads).map(Text::of).toList());
    }

    /** A row of a table: any categories and criteria, a name if those do not serve as one, and its values. */
    public static TableRow row(Object... parts) {
        return TableRow.of(parts);
    }

    /** Starts a criterion on a quantity, or on a key of the dossier such as {@code vehicle.seats}. */
    public static Criterion where(String key) {
        return Criterion.on(key);
    }

    /**
     * An {@link Increase} of a bound if all criteria hold, and else an {@link Unclaimed} one.
     *
     * @param terms the criteria, and what they ask about: the vehicle or the dossier, and any quantities
     */
    public static Fact relief(String bound, Number gain, String ground, Object... terms) {
        BigDecimal amount = Known.decimal(gain);
        return grant(new Increase(bound, amount, ground, keysAmong(terms)), bound, amount, ground, terms);
    }

    /** A {@link Premise} if all criteria hold, and else an {@link Unclaimed} relief of that name. */
    public static Fact claim(String premise, String ground, Object... terms) {
        return grant(new Premise(premise, ground, keysAmong(terms)), premise, null, ground, terms);
    }

    /** Some collected rows of one list, or their readings, as a phrase such as {@code runs 1-4 and 7}. */
    public static String namesOf(Collection<?> rows) {
        return Row.named(rows.stream()
                .map(each -> each instanceof Reading reading ? reading.row() : (Row) each)
                .distinct()
                .sorted(Comparator.comparingInt(Row::number))
                .toList());
    }

    /** Some collected quantities to select from. */
    public static Choice among(String name, Collection<?> quantities) {
        return Choice.of(name, quantities);
    }

    /** What is left of a choice, under a name of its own. */
    public static Choice among(String name, Choice narrowed) {
        return new Choice(name, narrowed.options());
    }

    /** The first so many readings in a row of one series that lie within a span, for {@code from}. */
    public static List<Settled> firstInARow(Number count, Collection<?> readings, Number span) {
        if (count.intValue() < 1) {
            throw new IllegalArgumentException("a count of readings is at least 1, not " + count);
        }
        return readings.isEmpty()
                ? List.of()
                : Readings.settle(
                        ((Reading) readings.iterator().next()).series(), readings, Operators.whole(count), span);
    }

    /**
     * One gear's attempts as counted runs, for {@code from}. Those in a row that end within a span of the first one's
     * speed, taken at so many decimals, share a series.
     */
    public static List<Counted> stretchesOf(Collection<?> attempts, Number span, int decimals) {
        return Stretches.of(attempts, Known.decimal(span), decimals);
    }

    /** The fewest further runs after which each side could have so many readings in a row within a span. */
    public static int runsStillNeeded(Number count, Collection<?> readings, Number span) {
        int most = 0;
        for (Side side : Readings.bothSides()) {
            List<Reading> own = Readings.inOrder(readings).stream()
                    .filter(reading -> reading.side() == side)
                    .toList();
            if (firstInARow(count, own, span).isEmpty()) {
                most = Math.max(most, count.intValue() - lastInARow(Readings.levels(own), Known.decimal(span)));
            }
        }
        return most;
    }

    /** A small count as a word, for a message; any other in figures. */
    public static String inWords(Number count) {
        List<String> words = List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");
        int index = count.intValue();
        return index >= 0 && index < words.size() ? words.get(index) : Text.of(count);
    }

    private static int lastInARow(List<BigDecimal> levels, BigDecimal span) {
        int start = levels.size();
        while (start > 0 && Maths.span(levels.subList(start - 1, levels.size())).compareTo(span) <= 0) {
            start--;
        }
        return levels.size() - start;
    }

    private static List<String> keysAmong(Object[] terms) {
        List<String> keys = new ArrayList<>();
        for (Object term : terms) {
            if (term instanceof Criterion criterion) {
                Criterion.Subject subject = criterion.key();
                keys.addAll(subject.name().contains(".") ? List.of(subject.name()) : subject.needs());
            }
        }
        return List.copyOf(keys);
    }

    private static Fact grant(Fact granted, String name, @Nullable BigDecimal gain, String ground, Object[] terms) {
        List<Criterion> criteria = new ArrayList<>();
        for (Object term : terms) {
            if (term instanceof Criterion criterion) {
                criteria.add(criterion);
            }
        }
        List<String> open = Criterion.open(criteria, new Known(terms));
        if (open != null && open.isEmpty()) {
            return granted;
        }
        return new Unclaimed(name, gain, ground, open == null ? List.of() : List.copyOf(open), "");
    }
}
