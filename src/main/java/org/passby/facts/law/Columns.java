package org.passby.facts.law;

import java.util.List;
import java.util.Set;
import org.passby.facts.Text;

/**
 * The head of a table with several values in each row.
 *
 * @param name what tells the columns apart, such as {@code phase}
 * @param heads its value in each column
 */
public record Columns(String name, List<String> heads) {
    /** The head of a table with one value in each row. */
    public static final Columns SINGLE = new Columns("", List.of(""));

    public Columns {
        if (Set.copyOf(heads).size() < heads.size()) {
            throw new IllegalArgumentException(Text.fill("a column stands twice among {}", heads));
        }
    }

    /** The place, from 0, of the column with this head. */
    public int indexOf(Object head) {
        int index = heads.indexOf(Text.of(head));
        if (index < 0) {
            throw new IllegalArgumentException("the table has no column " + (name + " " + Text.of(head)).strip());
        }
        return index;
    }
}
