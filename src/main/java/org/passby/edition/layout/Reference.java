package org.passby.edition.layout;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What names a value: {@code this or that}, {@code place or "not stated"}, {@code length in mm}.
 *
 * @param names the first of these that has a value gives it
 * @param otherwise the words for when none has
 * @param unit the unit to show it in, if not its own
 */
public record Reference(
        List<String> names,
        @Nullable String otherwise,
        @Nullable String unit) {
    /** The name of the report's verdict. */
    public static final String VERDICT = "verdict";

    /** Before a test, the name of whether its requirements are met. */
    public static final String OUTCOME = "outcome";

    /** After a list, the name of its length. */
    public static final String COUNT = "count";

    /** The units that a value can be shown in. */
    public static final Map<String, Multiple> UNITS = Map.of("mm", new Multiple("m", 3), "t", new Multiple("kg", -3));

    /** The unit that a value is in, and by how many places its decimal point moves to the right. */
    public record Multiple(String of, int places) {}

    private static final Pattern FORM = Pattern.compile("([^\"]+?)(?: in (\\S+))?(?: or \"([^\"]*)\")?");
    private static final Pattern NAME = Pattern.compile("[^\\s{}\\[\\]]+");

    /**
     * The reference that a text spells.
     *
     * @throws IllegalArgumentException if it spells none
     */
    public static Reference parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        List<String> names = parts.matches() ? List.of(parts.group(1).split(" or ", -1)) : List.of("");
        if (!names.stream().allMatch(NAME.asMatchPredicate())) {
            throw new IllegalArgumentException("expected a name, or names joined by or, found \"" + text + "\"");
        }
        return new Reference(names, parts.group(3), parts.group(2));
    }
}
