package org.passby.edition.own;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** How what a manifest declares is spelt in rules, and which spellings cannot serve. */
final class Names {
    private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9]*(_[a-z0-9]+)*");
    private static final Pattern FACT = Pattern.compile("[A-Z][a-z][A-Za-z0-9]*");
    private static final Pattern QUANTITY = Pattern.compile("[A-Za-z]\\w*");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    /** Words of the rule language, and the members that every section or row has. */
    private static final Set<String> TAKEN = Set.of(("rule when then end in from not and or exists forall collect"
                    + " accumulate acc groupby contains matches memberOf eval over query function global declare"
                    + " str soundslike excludes unit with modify id section number label noun describe lacking denied affirmed hashCode toString getClass"
                    + " clone finalize notify notifyAll wait")
            .split(" "));

    private Names() {}

    /** Why a text cannot be a key; {@code null} if it can. */
    static @Nullable String objectionToKey(String key) {
        if (!KEY.matcher(key).matches()) {
            return "expected a key of small letters, digits and underscores, such as level_db";
        }
        String field = field(key);
        return SourceVersion.isKeyword(field) || TAKEN.contains(field)
                ? "the word " + key + " has a meaning of its own in rules or tables; choose a longer name"
                : null;
    }

    /** Whether rules could not tell a key from something that a type has already. */
    static boolean isMemberOf(Class<?> type, String key) {
        return Stream.of(type.getMethods()).anyMatch(method -> method.getName().equalsIgnoreCase(field(key)));
    }

    static boolean isFact(String name) {
        return FACT.matcher(name).matches();
    }

    static boolean isQuantity(String name) {
        return QUANTITY.matcher(name).matches();
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** {@code level_db} is {@code levelDb} in rules. */
    static String field(String key) {
        return key.charAt(0) + fact(key).substring(1);
    }

    /** {@code rolling_sound} is {@code RollingSound} in rules. */
    static String fact(String key) {
        StringBuilder name = new StringBuilder();
        for (String word : key.split("_+", -1)) {
            name.append(word.isEmpty() ? "" : Character.toUpperCase(word.charAt(0)) + word.substring(1));
        }
        return name.toString();
    }

    /** One of what a table's key names: {@code runs} gives {@code run}. */
    static String singular(String key) {
        if (key.matches(".*(ss|x|ch|sh)es")) {
            return key.substring(0, key.length() - 2);
        }
        return key.matches(".*[^s]s") && !key.endsWith("series")
                ? key.replaceFirst("ies$", "ys").replaceFirst("s$", "")
                : key;
    }
}
