package org.passby.edition.layout;

import java.util.List;

/**
 * A test of a value: {@code size}, {@code no size}, {@code colour is red or blue}, {@code colour is not red}.
 *
 * @param words what the value has to be one of; empty if any will do
 * @param negated whether the opposite is asked for
 */
public record ValueCondition(Reference subject, List<String> words, boolean negated) {
    private static final String NO = "no ";
    private static final String NOT = "not ";

    /**
     * The condition that a text spells.
     *
     * @throws IllegalArgumentException if it spells none
     */
    public static ValueCondition parse(String text) {
        String[] sides = text.split(" is ", 2);
        if (sides.length == 1) {
            return new ValueCondition(Reference.parse(without(NO, text)), List.of(), text.startsWith(NO));
        }
        List<String> words = List.of(without(NOT, sides[1]).split(" or ", -1));
        return new ValueCondition(Reference.parse(sides[0]), words, sides[1].startsWith(NOT));
    }

    private static String without(String start, String text) {
        return text.startsWith(start) ? text.substring(start.length()) : text;
    }
}
