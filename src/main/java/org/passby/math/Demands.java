package org.passby.math;

import java.util.Collection;
import java.util.StringJoiner;

/** What the helpers ask of their values, in words that a rule's author can act on. */
final class Demands {
    private Demands() {}

    static void demand(boolean met, String need, Object... given) {
        if (!met) {
            StringJoiner values = new StringJoiner(" and ", need + ", and is given ", "");
            for (Object value : given) {
                values.add(String.valueOf(value));
            }
            throw new IllegalArgumentException(values.toString());
        }
    }

    static <T extends Collection<?>> T some(T values, int fewest, String helper) {
        if (values.size() < fewest) {
            String found = values.isEmpty() ? "is empty" : "has only " + values.size() + " of " + fewest + " values";
            throw new IllegalArgumentException(
                    "the list for " + helper + " " + found + "; test its size in a condition first");
        }
        return values;
    }

    static void paired(Collection<?> ones, Collection<?> others, String helper) {
        demand(ones.size() == others.size(), helper + " needs two lists of one length", ones.size(), others.size());
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("a level or a number is too large or too small to calculate with");
        }
        return value;
    }
}
