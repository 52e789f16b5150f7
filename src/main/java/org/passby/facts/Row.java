package org.passby.facts;

import java.util.ArrayList;
import java.util.List;

/** One entry of a section's list: a run, a reading, a core. The reader fills in both components. */
public interface Row extends Keyed {
    /** The key of the section that holds the entry, such as {@code pass_by}. */
    String section();

    /** The entry's place in its list, from 1. */
    int number();

    /** How a report names the entry. */
    default String label() {
        return "run " + number();
    }

    /** Some rows of one list, given in rising order, as a phrase such as {@code runs 1-4 and 7}. */
    static String named(List<Row> rows) {
        Row first = rows.get(0);
        String number = " " + first.number();
        if (rows.size() == 1 || !first.label().endsWith(number)) {
            return Text.of(rows);
        }
        List<String> ranges = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= rows.size(); i++) {
            if (i == rows.size() || rows.get(i).number() > rows.get(i - 1).number() + 1) {
                int from = rows.get(start).number();
                int to = rows.get(i - 1).number();
                ranges.add(from == to ? String.valueOf(from) : from + "-" + to);
                start = i;
            }
        }
        return first.label().substring(0, first.label().length() - number.length()) + "s " + Text.of(ranges);
    }
}
