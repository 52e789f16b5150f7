package org.passby.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.passby.drl.FactPattern;
import org.passby.drl.FactPattern.Use;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.edition.Clause;
import org.passby.edition.RuleFile;
import org.passby.edition.own.OwnTypes;
import org.passby.facts.Category;
import org.passby.facts.Fact;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;
import org.passby.facts.Row;
import org.passby.facts.Vehicle;

/**
 * Which rules of an edition make the facts that others read, and in which stage. Facts are told apart by type, name
 * and test. A list of tests that is empty stands for any test.
 */
public final class RuleGraph {
    /** The stage of the dossier's own facts, and of what follows from them without a stage. */
    public static final int START = -1;

    private final List<RuleText> rules;
    private final List<Product> products;
    private final Map<Class<?>, List<Product>> byType = new HashMap<>();
    private final Map<String, List<Product>> byName = new LinkedHashMap<>();
    private final Map<FactPattern, List<Product>> makers = new HashMap<>();
    private final Map<RuleText, Set<RuleText>> readers = new HashMap<>();
    private final Map<Product, List<String>> testsOfProducts = new IdentityHashMap<>();
    private final Map<List<String>, Map<RuleText, Integer>> latestByTests = new HashMap<>();

    /** The graph of some rules. It serves one thread. */
    public RuleGraph(List<RuleText> rules) {
        this.rules = rules;
        this.products = rules.stream().flatMap(rule -> rule.products().stream()).toList();
        for (Product product : products) {
            product.exactNames()
                    .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(product));
        }
    }

    /** The graph of some clauses, whose files are read for it. */
    public static RuleGraph of(Collection<Clause> clauses, OwnTypes types) {
        return new RuleGraph(clauses.stream()
                .flatMap(clause -> RuleText.allOf(clause.wording(), RuleFile.treeOf(clause.wording(), types)).stream())
                .toList());
    }

    /** The texts with which a pattern names its tests. */
    public static List<SyntaxNode> namedTests(FactPattern pattern) {
        return pattern.texts(Row.class.isAssignableFrom(pattern.type()) ? "section" : "test");
    }

    /** Its rules. */
    public List<RuleText> rules() {
        return rules;
    }

    /** All that its rules can make. */
    public List<Product> products() {
        return products;
    }

    /** What they can make of a type. */
    public List<Product> products(Class<?> type) {
        return byType.computeIfAbsent(
                type,
                unused -> products.stream()
                        .filter(product -> type.isAssignableFrom(product.type()))
                        .toList());
    }

    /** What they are known to make under a name. */
    public List<Product> called(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** The names that facts of a type are known to get. */
    public Set<String> names(Class<?> type) {
        Set<String> names = new TreeSet<>();
        products(type).forEach(product -> names.addAll(product.exactNames()));
        return names;
    }

    /** Whether some rule provides for there being no fact of a type with a name. */
    public boolean providesFor(Class<?> type, String name) {
        return rules.stream()
                .anyMatch(rule -> rule.patterns().stream()
                        .anyMatch(pattern -> pattern.type() == type
                                && pattern.use() == Use.ABSENT
                                && rule.namesIn(pattern).contains(name)));
    }

    /** What a pattern is known to be able to match. A fact whose name cannot be told suits no pattern with a name. */
    public List<Product> makers(RuleText rule, FactPattern pattern) {
        return makers.computeIfAbsent(pattern, unused -> {
            List<String> tests = wantedTests(rule, pattern);
            return byTypeAndName(rule, pattern)
                    .filter(product -> isOf(product, tests))
                    .toList();
        });
    }

    /**
     * The rules that may give what a pattern waits for under one of some names. Where no maker is known, those are the
     * rules that work its name out, or that insert what a helper found.
     */
    List<RuleText> givers(RuleText reader, FactPattern pattern, List<String> names) {
        List<Product> known = makers(reader, pattern);
        Stream<RuleText> making = (known.isEmpty() && !names.isEmpty() ? products(pattern.type()) : known)
                .stream()
                        .filter(product -> names.isEmpty() || product.canBeCalled(names))
                        .map(Product::rule);
        List<String> wanted = wantedTests(reader, pattern);
        Stream<RuleText> passing = rules.stream()
                .filter(rule -> known.isEmpty()
                        && rule.header().mentions().contains(pattern.type().getSimpleName()))
                .filter(rule -> rule.products().stream().noneMatch(product -> product.type() == pattern.type()))
                .filter(rule -> wanted.isEmpty()
                        || neededTests(rule).isEmpty()
                        || !Collections.disjoint(wanted, neededTests(rule)));
        return Stream.concat(making, passing).distinct().toList();
    }

    /** The tests that a pattern names, or else those of the run or series that it is joined to. */
    public List<String> wantedTests(RuleText rule, FactPattern pattern) {
        List<String> named = NamePatterns.ofAll(namedTests(pattern));
        List<SyntaxNode> joined = pattern.choices("row", "run", "series");
        FactPattern source = joined.size() == 1 ? FactPattern.binding(Product.headOf(joined.get(0))) : null;
        if (!named.isEmpty()
                || source == null
                || source.node().start() >= pattern.node().start()) {
            return named;
        }
        List<String> tests = matchedTests(rule, source);
        return tests.isEmpty() ? neededTests(rule) : tests;
    }

    /** The last stage in which a fact can be made for one of the given tests. */
    public int latest(Product product, List<String> tests) {
        int latest = latest(product.rule(), tests);
        for (Product awaited : knownAs(Quantity.class, product.awaited()).toList()) {
            latest = Math.max(latest, latest(awaited.rule(), tests));
        }
        return latest;
    }

    private int latest(RuleText rule, List<String> tests) {
        if (rule.stage() != START) {
            return rule.stage();
        }
        Map<RuleText, Integer> known = latestByTests.computeIfAbsent(tests, unused -> new IdentityHashMap<>());
        Integer stage = known.putIfAbsent(rule, START);
        if (stage != null) {
            return stage;
        }
        int latest = START;
        for (FactPattern pattern : rule.patterns()) {
            List<String> own = NamePatterns.ofAll(namedTests(pattern));
            List<String> wanted = own.isEmpty() || (!tests.isEmpty() && own.containsAll(tests)) ? tests : own;
            for (Product input : pattern.use() == Use.ABSENT ? List.<Product>of() : makers(rule, pattern)) {
                if (isOf(input, wanted)) {
                    latest = Math.max(latest, latest(input, wanted));
                }
            }
        }
        known.put(rule, latest);
        return latest;
    }

    /** The rule, and the rules that build on what it makes, directly or through others. */
    public Set<RuleText> followers(RuleText first) {
        if (readers.isEmpty()) {
            rules.forEach(this::noteAsReader);
        }
        Set<RuleText> followers = new HashSet<>(Set.of(first));
        for (Deque<RuleText> next = new ArrayDeque<>(followers); !next.isEmpty(); ) {
            readers.getOrDefault(next.pop(), Set.of()).stream()
                    .filter(followers::add)
                    .forEach(next::push);
        }
        return followers;
    }

    /** The graph without the rules that cannot fire for a category, or that need what only such rules give. */
    public RuleGraph within(Category category) {
        Values values = new Values(field -> field.is(Kind.NAME, "category") ? category : null);
        Set<RuleText> left = new LinkedHashSet<>(rules);
        List<RuleText> lost;
        do {
            lost = left.stream()
                    .filter(rule -> !canHold(rule.conditions(), values, left))
                    .toList();
            lost.forEach(left::remove);
        } while (!lost.isEmpty());
        return new RuleGraph(List.copyOf(left));
    }

    private boolean canHold(SyntaxNode condition, Values values, Set<RuleText> left) {
        return switch (condition.kind()) {
            case WHEN, ALL, EXISTS, BINDING -> condition.parts().stream().allMatch(part -> canHold(part, values, left));
            case ANY -> condition.parts().stream().anyMatch(part -> canHold(part, values, left));
            case PATTERN -> canMatch(new FactPattern(condition), values, left);
            default -> true;
        };
    }

    private boolean canMatch(FactPattern pattern, Values values, Set<RuleText> left) {
        Class<?> type = pattern.type();
        if (type == Vehicle.class) {
            return pattern.tests().stream().allMatch(test -> values.tested(test, Match.NONE.of(Open.UNKNOWN)) != null);
        }
        List<SyntaxNode> names =
                type == Premise.class || type == Quantity.class ? pattern.texts(Product.NAME) : List.of();
        return names.isEmpty()
                || names.stream()
                        .map(name -> knownAs(type, List.of(name.text()))
                                .map(Product::rule)
                                .toList())
                        .anyMatch(givers -> givers.isEmpty() || !Collections.disjoint(left, givers));
    }

    private void noteAsReader(RuleText rule) {
        for (FactPattern pattern : rule.patterns()) {
            for (Product input : pattern.use() == Use.ABSENT ? List.<Product>of() : makers(rule, pattern)) {
                readers.computeIfAbsent(input.rule(), unused -> new HashSet<>()).add(rule);
            }
        }
    }

    private Stream<Product> byTypeAndName(RuleText rule, FactPattern pattern) {
        Class<?> type = pattern.type();
        if (pattern.use() == Use.DRAWN || !Fact.class.isAssignableFrom(type)) {
            return Stream.of();
        }
        List<String> names = rule.namesIn(pattern);
        return names.isEmpty() || names.contains(NamePatterns.ANY) ? products(type).stream() : knownAs(type, names);
    }

    private Stream<Product> knownAs(Class<?> type, List<String> names) {
        return names.stream()
                .flatMap(name -> NamePatterns.isExact(name)
                        ? Stream.of(name)
                        : byName.keySet().stream().filter(exact -> NamePatterns.meet(exact, name)))
                .flatMap(name -> called(name).stream())
                .filter(product -> type.isAssignableFrom(product.type()));
    }

    private boolean isOf(Product product, List<String> wanted) {
        return wanted.isEmpty() || testsOf(product).isEmpty() || !Collections.disjoint(testsOf(product), wanted);
    }

    private List<String> testsOf(Product product) {
        FactPattern source = product.source();
        if (!product.tests().isEmpty() || source == null) {
            return product.tests();
        }
        List<String> known = testsOfProducts.putIfAbsent(product, List.of());
        if (known != null) {
            return known;
        }
        List<String> matched = matchedTests(product.rule(), source);
        List<String> tests = matched.isEmpty() ? neededTests(product.rule()) : matched;
        testsOfProducts.put(product, tests);
        return tests;
    }

    // The tests of whatever a pattern matches: those that it asks for, or else those of all its makers.
    private List<String> matchedTests(RuleText rule, FactPattern pattern) {
        List<String> wanted = wantedTests(rule, pattern);
        if (!wanted.isEmpty()) {
            return wanted;
        }
        List<List<String>> each =
                byTypeAndName(rule, pattern).map(this::testsOf).toList();
        return each.contains(List.<String>of())
                ? List.of()
                : each.stream().flatMap(List::stream).distinct().toList();
    }

    private static List<String> neededTests(RuleText rule) {
        return rule.patterns().stream()
                .filter(pattern -> pattern.use() == Use.NEEDED || pattern.use() == Use.COLLECTED)
                .flatMap(pattern -> NamePatterns.ofAll(namedTests(pattern)).stream())
                .distinct()
                .toList();
    }
}
