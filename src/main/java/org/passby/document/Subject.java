package org.passby.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Keys;
import org.passby.facts.TestSection;
import org.passby.facts.Vehicle;

/**
 * A section that describes what is tested: the vehicle, or a declared section that holds no test.
 *
 * @param mark the key that each one states: its first required key with words, or else its first required one
 */
public record Subject(String section, Field mark) {
    /** Those among the keys at the top of a dossier, the vehicle first. */
    public static List<Subject> among(List<Field> topLevel) {
        List<Subject> subjects = new ArrayList<>();
        for (Field section : topLevel) {
            Class<?> type = section.type().type();
            boolean describes =
                    type == Vehicle.class || (Keys.isDeclared(type) && !TestSection.class.isAssignableFrom(type));
            Field mark = describes ? markAmong(section.shape().required()) : null;
            if (mark != null) {
                subjects.add(new Subject(section.name(), mark));
            }
        }
        return subjects;
    }

    /** The dotted path of its mark. */
    public String path() {
        return section + "." + mark.name();
    }

    private static @Nullable Field markAmong(List<Field> required) {
        for (Field key : required) {
            if (key.type().kind() == ValueType.Kind.CHOICE) {
                return key;
            }
        }
        return required.isEmpty() ? null : required.get(0);
    }
}
