package org.passby.model;

/**
 * A change to a parameter or a table for the sake of a question, which makes a report no longer one of the law.
 *
 * @param name a parameter, a table, or one cell such as {@code limit.2.3}
 * @param shift whether the value is added, and does not replace what the law says
 * @param value a number, or for a day an ISO date; a day is shifted by whole days
 */
public record Adjustment(String name, boolean shift, String value) {
    public Adjustment {
        // A figure that was copied from a page has the typographer's minus.
        value = value.replace('−', '-').replace('–', '-');
    }

    /** The change in words, such as {@code cap = 2.5} or {@code limit -2}. */
    public String describe() {
        if (!shift) {
            return name + " = " + value;
        }
        return name + (value.startsWith("-") || value.startsWith("+") ? " " : " +") + value;
    }
}
