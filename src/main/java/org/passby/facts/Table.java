package org.passby.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A table of steps: each entry holds from its key up to the next one's. Build it with rising keys. */
public record Table(String name, List<Entry> entries) implements Fact {
    /** A value, and the key from which it holds. */
    public record Entry(BigDecimal from, BigDecimal value) {}

    public Table {
        entries = List.copyOf(entries);
    }

    /** A table with no entries yet. */
    public static Table named(String name) {
        return new Table(name, List.of());
    }

    /** This table with one more entry. */
    public Table row(int from, BigDecimal value) {
        List<Entry> more = new ArrayList<>(entries);
        more.add(new Entry(BigDecimal.valueOf(from), value));
        return new Table(name, more);
    }

    /** The value that holds at a key. */
    public BigDecimal at(BigDecimal key) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).from().compareTo(key) <= 0) {
                return entries.get(i).value();
            }
        }
        throw new IllegalArgumentException("the table " + name + " has no entry for " + Text.of(key));
    }

    @Override
    public String describe() {
        StringJoiner text = new StringJoiner(", ", name + ": ", "");
        for (Entry entry : entries) {
            text.add(Text.fill("{} from {}", entry.value(), entry.from()));
        }
        return text.toString();
    }
}
