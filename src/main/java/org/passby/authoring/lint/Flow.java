package org.passby.authoring.lint;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.passby.authoring.syntax.FactPattern;
import org.passby.authoring.syntax.FactPattern.Use;
import org.passby.authoring.syntax.RuleText;
import org.passby.edition.Stages;

/** Which rules of an edition make the facts that others read, and in which stage. */
final class Flow {
    /** The stage of the dossier's own facts, and of what follows from them without a stage. */
    static final int START = -1;

    private final List<RuleText> rules;
    private final List<Product> products;
    private final Map<FactPattern, List<Product>> makers = new IdentityHashMap<>();
    private final Map<List<String>, Map<RuleText, Integer>> latestByTests = new HashMap<>();

    Flow(List<RuleText> rules) {
        this.rules = rules;
        this.products =
                rules.stream().flatMap(rule -> Product.of(rule).stream()).toList();
    }

    static int stageOf(RuleText rule) {
        return Stages.ORDER.indexOf(rule.header().stage());
    }

    List<RuleText> rules() {
        return rules;
    }

    List<Product> products() {
        return products;
    }

    /** What a pattern is known to be able to match. A fact whose name cannot be told suits no pattern with a name. */
    List<Product> makers(FactPattern pattern) {
        return makers.computeIfAbsent(pattern, unused -> {
            Class<?> type = Scope.typeNamed(pattern.type().text());
            List<String> names = Product.contents(pattern.literals(Product.NAME));
            List<String> tests = Product.testsOf(pattern);
            return products.stream()
                    .filter(product ->
                            pattern.use() != Use.DRAWN && !type.equals(Scope.UNKNOWN) && product.suits(type, tests))
                    .filter(product -> names.isEmpty() || !Collections.disjoint(names, product.names()))
                    .toList();
        });
    }

    /** The last stage in which a rule can fire for one of the given tests, or for any if none is given. */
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
            List<String> own = Product.testsOf(pattern);
            List<String> wanted = own.isEmpty() ? tests : own;
            for (Product input : pattern.use() == Use.ABSENT ? List.<Product>of() : makers(pattern)) {
                if (input.suits(input.type(), wanted)) {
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
        for (int size = 0; size < followers.size(); ) {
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
                .flatMap(pattern -> makers(pattern).stream())
                .anyMatch(product -> others.contains(product.rule()));
    }
}
