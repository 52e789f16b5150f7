package org.passby.authoring.lint;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.passby.drl.Members;
import org.passby.drl.Types;
import org.passby.drl.Vocabulary;
import org.passby.facts.Key;
import org.passby.facts.Keys;
import org.passby.facts.law.DossierValues;
import org.passby.facts.law.TableFaults;
import org.passby.facts.own.AddedValues;

/**
 * The types that a draft may name, and what it may ask of their values. Nothing here changes a value, reaches outside
 * the check, takes code to run, or gives much more than it is given.
 */
final class AllowedTypes {
    /** What lies beside the facts for the engine's sake. */
    private static final Set<Class<?>> PLUMBING =
            Set.of(Key.class, Keys.class, AddedValues.class, DossierValues.class, TableFaults.class);

    private static final Set<Class<?>> OF_JAVA = Set.of(
            Object.class,
            Boolean.class,
            Number.class,
            Integer.class,
            Long.class,
            Double.class,
            BigDecimal.class,
            String.class,
            LocalDate.class,
            Collection.class,
            List.class,
            Set.class);

    /** By the type that has them, or one above it. */
    private static final Map<Class<?>, Set<String>> METHODS = Map.of(
            Object.class, words("equals toString"),
            Enum.class, words("name ordinal compareTo"),
            Boolean.class, words("booleanValue"),
            Number.class, words("intValue longValue doubleValue compareTo"),
            BigDecimal.class, words("add subtract negate abs min max signum scale stripTrailingZeros toPlainString"),
            String.class,
                    words("length isEmpty isBlank startsWith endsWith contains indexOf substring strip trim"
                            + " toLowerCase toUpperCase equalsIgnoreCase compareTo"),
            LocalDate.class,
                    words("isBefore isAfter isEqual compareTo getYear getMonthValue getDayOfMonth of"
                            + " plusDays plusWeeks plusMonths plusYears minusDays minusWeeks minusMonths minusYears"),
            Collection.class, words("size isEmpty contains get indexOf subList"),
            Map.class, words("size isEmpty get containsKey"));

    private AllowedTypes() {}

    /** Whether a draft may name a type. */
    static boolean has(Class<?> type) {
        return OF_JAVA.contains(type) || isOwn(type);
    }

    /** Whether a draft may call the methods of a name on a type. */
    static boolean has(Class<?> owner, String name) {
        List<Method> methods = Members.methods(owner, name);
        if (!methods.isEmpty() && methods.stream().allMatch(method -> isOwn(method.getDeclaringClass()))) {
            return true;
        }
        return METHODS.entrySet().stream()
                .anyMatch(entry -> entry.getKey().isAssignableFrom(owner)
                        && entry.getValue().contains(name));
    }

    private static boolean isOwn(Class<?> type) {
        Class<?> boxed = Types.boxed(type);
        return (Vocabulary.isOwn(boxed) && !PLUMBING.contains(boxed) && !boxed.isArray())
                || Vocabulary.HELPERS.contains(boxed);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }
}
