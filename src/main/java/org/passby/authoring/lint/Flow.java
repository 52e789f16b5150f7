package org.passby.authoring.lint;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.authoring.syntax.FactPattern;
import org.passby.authoring.syntax.FactPattern.Use;
import org.passby.authoring.syntax.RuleText;
import org.passby.authoring.syntax.Token;
import org.passby.edition.Stages;
import org.passby.facts.Fact;
import org.passby.facts.Row;

/**
 * Which rules of an edition make the facts that others read, and in which stage. Facts are told apart by type, name
 * and test. A list of tests that is empty stands for any test.
 */
final class Flow {
    /** The stage of the dossier's own facts, and of what follows from them without a stage. */
    static final int START = -1;

    private final List<RuleText> rules;
    private final List<Product> products;
    private final Map<FactPattern, List<Product>> makers = new IdentityHashMap<>();
    private final Map<Product, List<String>> testsOfProducts = new IdentityHashMap<>();
    private final Map<List<String>, Map<RuleText, Integer>> latestByTests = new HashMap<>();

    Flow(List<RuleText> rules) {
        this.rules = rules;
        this.products =
                rules.stream().flatMap(rule -> Product.of(rule).stream()).toList();
    }

    static int stageOf(RuleText rule) {
        return Stages.ORDER.indexOf(rule.header().stage());
    }

    /** The texts with which a pattern names its tests. */
    static List<Token> namedTests(FactPattern pattern) {
        return pattern.literals(
                Row.class.isAssignableFrom(Scope.typeNamed(pattern.type().text())) ? "section" : "test");
    }

    List<RuleText> rules() {
        return rules;
    }

    List<Product> products() {
        return products;
    }

    /** What a pattern is known to be able to match. A fact whose name cannot be told suits no pattern with a name. */
    List<Product> makers(RuleText rule, FactPattern pattern) {
        return makers.computeIfAbsent(pattern, unused -> {
            List<String> tests = wantedTests(rule, pattern);
            return byTypeAndName(rule, pattern)
                    .filter(product -> isOf(product, tests))
                    .toList();
        });
    }

    /** The tests that a pattern names, or else those of the run or series that it is joined to. */
    List<String> wantedTests(RuleText rule, FactPattern pattern) {
        List<String> named = Bindings.contents(namedTests(pattern));
        Token joined = Token.at(Bindings.equalTo(pattern, "row", "run", "series"), 0);
        Optional<FactPattern> source = Bindings.patternOf(rule, joined)
                .filter(other -> other.type().start() < pattern.type().start());
        if (!named.isEmpty() || source.isEmpty()) {
            return named;
        }
        List<String> tests = matchedTests(rule, source.get());
        return tests.isEmpty() ? neededTests(rule) : tests;
    }

    /** The last stage in which a rule can fire for one of the given tests. */
    int latest(RuleText rule, List<String> tests) {
        if (stageOf(rule) != START) {
            return stageOf(rule);
        }
        Map<RuleText, Integer> known = latestByTests.computeIfAbsent(tests, unused -> new IdentityHashMap<>());
        Integer stage = known.putIfAbsent(rule, START);
        if (stage != null) {
            return stage;
        }
        int latest = START;
        for (FactPattern pattern : rule.patterns()) {
            List<String> own = Bindings.contents(namedTests(pattern));
            List<String> wanted = own.isEmpty() || (!tests.isEmpty() && own.containsAll(tests)) ? tests : own;
            for (Product input : pattern.use() == Use.ABSENT ? List.<Product>of() : makers(rule, pattern)) {
                if (isOf(input, wanted)) {
                    latest = Math.max(latest, latest(input.rule(), wanted));
                }
            }
        }
        known.put(rule, latest);
        return latest;
    }

    /** The rule, and the rules that build on what it makes, directly or through others. */
    Set<RuleText> followers(RuleText first) {
        Set<RuleText> followers = Collections.newSetFromMap(new IdentityHashMap<>());
        followers.add(first);
        int size = 0;
        while (size < followers.size()) {
            size = followers.size();
            for (RuleText rule : rules) {
                if (!followers.contains(rule) && readsFrom(rule, followers)) {
                    followers.add(rule);
                }
            }
        }
        return followers;
    }

    private boolean readsFrom(RuleText rule, Set<RuleText> others) {
        return rule.patterns().stream()
                .filter(pattern -> pattern.use() != Use.ABSENT)
                .flatMap(pattern -> makers(rule, pattern).stream())
                .anyMatch(product -> others.contains(product.rule()));
    }

    private Stream<Product> byTypeAndName(RuleText rule, FactPattern pattern) {
        Class<?> type = Scope.typeNamed(pattern.type().text());
        if (pattern.use() == Use.DRAWN || !Fact.class.isAssignableFrom(type)) {
            return Stream.of();
        }
        List<Token> value = Bindings.equalTo(pattern, Product.NAME);
        List<String> names =
                value.isEmpty() ? Bindings.contents(pattern.literals(Product.NAME)) : Bindings.textsOf(rule, value);
        // A name that is worked out, as in "limit_phase_" + phase, still tells how it starts.
        String start = Token.at(value, 0).isString() ? value.get(0).content() : "";
        return products.stream()
                .filter(product -> type.isAssignableFrom(product.type()))
                .filter(product -> names.isEmpty()
                        ? start.isEmpty() || product.names().stream().anyMatch(name -> name.startsWith(start))
                        : !Collections.disjoint(names, product.names()));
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
                .flatMap(pattern -> Bindings.contents(namedTests(pattern)).stream())
                .distinct()
                .toList();
    }
}
