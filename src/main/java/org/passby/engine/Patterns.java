package org.passby.engine;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.facts.Fact;
import org.passby.facts.Key;
import org.passby.facts.Quantity;

/**
 * Tells which facts a rule's patterns could match, by their types and names alone. Where that cannot be told, they could.
 * A file is read when one of its rules is first asked about. Safe to share between threads.
 */
final class Patterns {
    private static final String NAME = "name";
    private static final int MOST_REMEMBERED = 300;

    private static final ClassValue<Optional<Method>> NAMES = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> method.getName().equals(NAME) && method.getParameterCount() == 0)
                    .findFirst();
        }
    };

    private final OwnTypes types;
    private final Map<List<Object>, Enabled> enabled = new ConcurrentHashMap<>();
    private final Map<String, Map<String, List<Pattern>>> byFile = new ConcurrentHashMap<>();

    /**
     * What a pattern takes: a type, and a name, or one that starts so.
     *
     * @param blind whether it asks only for choices and flags of the dossier, and which of its keys are stated
     */
    private record Pattern(Class<?> type, String name, boolean whole, boolean blind) {
        boolean takes(@Nullable String own) {
            return own == null || (whole ? own.equals(name) : own.startsWith(name));
        }
    }

    Patterns(OwnTypes types) {
        this.types = types;
    }

    /** The rules that could fire in some runs, or in their like under some other constants. */
    Enabled enabledIn(RuleSet rules, EarlierRun... runs) {
        if (enabled.size() > MOST_REMEMBERED) {
            enabled.clear();
        }
        BitSet traits = rules.networks().traitsBetween(rules.constants(), runs);
        return enabled.computeIfAbsent(
                List.of(rules.networks(), traits),
                key -> new Enabled(rules.networks().enabledBy(traits)));
    }

    /** Some rules, to be asked which of them a fact concerns. */
    final class Enabled {
        private final List<Network.Member> rules;
        private final Map<Sort, List<Network.Member>> found = new ConcurrentHashMap<>();

        private Enabled(List<Network.Member> rules) {
            this.rules = rules;
        }

        /** Those that could match a fact, or conclude something from its absence. */
        List<Network.Member> touching(Object fact) {
            return find(fact, false);
        }

        /** Those that could also tell it from one with other {@linkplain Course figures}. */
        List<Network.Member> reading(Object fact) {
            return find(fact, true);
        }

        private List<Network.Member> find(Object fact, boolean forFigures) {
            return found.computeIfAbsent(
                    new Sort(fact.getClass(), nameOf(fact), forFigures),
                    sort -> rules.stream().filter(rule -> takes(rule, sort)).toList());
        }
    }

    private record Sort(Class<?> type, @Nullable String name, boolean forFigures) {}

    private boolean takes(Network.Member rule, Sort sort) {
        Map<String, List<Pattern>> file = byFile.computeIfAbsent(rule.wording().code(), code -> read(rule.wording()));
        for (Pattern pattern : Objects.requireNonNull(file.get(rule.header().name()))) {
            if (pattern.type.isAssignableFrom(sort.type)
                    && !(sort.forFigures && pattern.blind)
                    && pattern.takes(sort.name)) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable String nameOf(Object fact) {
        if (fact instanceof Quantity quantity) {
            return quantity.name();
        }
        try {
            Optional<Method> name = NAMES.get(fact.getClass());
            return (name.isPresent() && name.get().invoke(fact) instanceof String text) ? text : null;
        } catch (ReflectiveOperationException unreadable) {
            return null;
        }
    }

    private Map<String, List<Pattern>> read(Wording wording) {
        Map<String, List<Pattern>> byRule = new HashMap<>();
        for (SyntaxNode rule : RuleFile.treeOf(wording, types).rules()) {
            List<Pattern> patterns = new ArrayList<>();
            for (FactPattern pattern : FactPattern.allIn(rule)) {
                if (pattern.source() == null) {
                    // The class of a type that a file declares, like that of a query, is Object here.
                    List<SyntaxNode> names = pattern.type() == Object.class ? List.of() : pattern.choices(NAME);
                    names.forEach(
                            name -> patterns.add(new Pattern(pattern.type(), start(name), name.is(Kind.TEXT), false)));
                    if (names.isEmpty()) {
                        patterns.add(new Pattern(pattern.type(), "", false, isBlind(pattern.node())));
                    }
                }
            }
            byRule.put(rule.text(), patterns);
        }
        return byRule;
    }

    private static boolean isBlind(SyntaxNode pattern) {
        boolean kept = pattern.parent().is(Kind.BINDING) || pattern.enclosing(Kind.COLLECT) != null;
        return !kept && pattern.parts().stream().allMatch(Patterns::isBlindTest);
    }

    private static boolean isBlindTest(SyntaxNode test) {
        if (test.is(Kind.LOGIC) || test.is(Kind.BRACKETS)) {
            return test.parts().stream().allMatch(Patterns::isBlindTest);
        }
        if (!(test.is(Kind.COMPARISON, "==", "!=") || test.is(Kind.IN)) || !isKey(test.part(0))) {
            return false;
        }
        Class<?> type = test.part(0).type();
        return test.parts().stream()
                .skip(1)
                .allMatch(value ->
                        value.isNull() || ((type.isEnum() || type == Boolean.class) && value.constant() != null));
    }

    private static boolean isKey(SyntaxNode name) {
        Executable accessor = name.callee();
        return name.isField()
                && accessor != null
                && accessor.getDeclaringClass().isRecord()
                && !Fact.class.isAssignableFrom(accessor.getDeclaringClass())
                && Arrays.stream(accessor.getDeclaringClass().getRecordComponents())
                        .anyMatch(
                                key -> key.getName().equals(accessor.getName()) && key.isAnnotationPresent(Key.class));
    }

    private static String start(SyntaxNode name) {
        return name.is(Kind.ARITHMETIC, "+") ? start(name.part(0)) : name.is(Kind.TEXT) ? name.text() : "";
    }
}
