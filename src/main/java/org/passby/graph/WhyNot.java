package org.passby.graph;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.drl.Kind;
import org.passby.edition.Clause;
import org.passby.edition.own.OwnTypes;
import org.passby.facts.Finding;
import org.passby.facts.Invalid;
import org.passby.facts.Missing;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;
import org.passby.facts.Result;
import org.passby.facts.RowQuantity;
import org.passby.facts.SeriesQuantity;
import org.passby.graph.Obstacle.Sort;
import org.passby.math.Work;
import org.passby.model.Explanation;
import org.passby.model.Provision;

/** Tells why no rule gave a value, or why a clause did not apply, by following each rule to what it waits for. */
public final class WhyNot {
    private static final Set<Class<?>> VALUES =
            Set.of(Quantity.class, RowQuantity.class, SeriesQuantity.class, Result.class, Premise.class);

    private static final Comparator<Stop> LIKELIEST_FIRST =
            Comparator.comparingInt(Stop::weight).thenComparingInt(Stop::depth);

    private final RuleGraph graph;
    private final Matches matches;
    private final DossierKeys keys;
    private final Map<String, Provision> provisions = new HashMap<>();
    private final Map<RuleText, List<List<Obstacle>>> ways = new LinkedHashMap<>();
    private final Map<RuleText, Stop> stops = new HashMap<>();

    /**
     * Where a rule stopped.
     *
     * @param cause the stop of the rule that it waits for there, if any
     * @param roots all that would have to change for it to apply
     */
    private record Stop(
            RuleText rule, Obstacle obstacle, @Nullable Stop cause, Set<Obstacle> roots) {
        Obstacle root() {
            return cause == null ? obstacle : cause.root();
        }

        int weight() {
            return roots.stream().mapToInt(root -> root.sort().weight).sum();
        }

        int depth() {
            return cause == null ? 0 : 1 + cause.depth();
        }
    }

    /** For questions from one thread on the facts of a finished check. */
    public WhyNot(Collection<Clause> clauses, OwnTypes types, List<Object> facts) {
        this.graph = RuleGraph.of(clauses, types);
        this.keys = new DossierKeys(types);
        this.matches = new Matches(facts, new Values(field -> null), pattern -> null);
        clauses.forEach(clause ->
                clause.provisions().forEach(rule -> provisions.put(rule.clause() + "/" + rule.rule(), rule)));
    }

    /** The answer for a value's name or a clause's id; {@code null} if the rules know neither. */
    public @Nullable Explanation of(String subject) {
        List<RuleText> makers = graph.called(subject).stream()
                .filter(product -> VALUES.contains(product.type()))
                .map(Product::rule)
                .distinct()
                .toList();
        List<RuleText> rules = makers.isEmpty()
                ? graph.rules().stream()
                        .filter(rule -> rule.wording().clause().equals(subject)
                                && !rule.header().isConstant())
                        .toList()
                : makers;
        if (rules.isEmpty()) {
            return null;
        }
        rules.forEach(this::explore);
        settle();
        List<Stop> all =
                rules.stream().map(this::stopOf).sorted(LIKELIEST_FIRST).toList();
        Set<RuleText> told = new HashSet<>();
        List<Explanation> reasons = all.stream().map(stop -> told(stop, told)).toList();
        String heading = makers.isEmpty() ? subject + " did not apply" : "No rule gave " + subject;
        return new Explanation(
                heading + ": " + cause(all.get(0), !makers.isEmpty()), "", null, List.of(), reasons, false);
    }

    // Where the trail ends among the runs, the rules have said best what is wrong with those.
    private String cause(Stop first, boolean ofValue) {
        Set<String> tests = new HashSet<>();
        for (Stop stop = first; stop != null; stop = stop.cause()) {
            stop.rule().patterns().forEach(pattern -> tests.addAll(NamePatterns.ofAll(RuleGraph.namedTests(pattern))));
        }
        Sort sort = first.root().sort();
        boolean amongRuns = sort == Sort.SHORTAGE || (ofValue && sort == Sort.OUTCOME && first.depth() > 0);
        return matches.facts().stream()
                .filter(fact -> amongRuns && (fact instanceof Missing || fact instanceof Invalid))
                .map(Finding.class::cast)
                .filter(finding -> tests.contains(finding.test()))
                .map(Finding::message)
                .min(Comparator.naturalOrder())
                .orElse(first.root().words());
    }

    private void explore(RuleText first) {
        for (Deque<RuleText> next = new ArrayDeque<>(List.of(first)); !next.isEmpty(); ) {
            RuleText rule = next.pop();
            if (!ways.containsKey(rule)) {
                List<List<Obstacle>> own = waysOf(rule);
                ways.put(rule, own);
                own.stream().flatMap(List::stream).forEach(obstacle -> next.addAll(obstacle.makers()));
            }
        }
    }

    private List<List<Obstacle>> waysOf(RuleText rule) {
        try {
            List<List<Obstacle>> found = Work.bounded(0, () -> new Obstacles(rule, graph, matches, keys).ways());
            // A rule that only asks for keys gives nothing where they are stated.
            boolean asksForKeys = rule.actions().all(Kind.CALL).stream().anyMatch(call -> call.is(Kind.CALL, "needs"));
            return found.isEmpty()
                            && asksForKeys
                            && rule.actions().all(Kind.NEW).isEmpty()
                    ? List.of(List.of(Sort.OTHER_CASE.of("the dossier states all that it asks for")))
                    : found;
        } catch (IllegalStateException | IllegalArgumentException | ClassCastException beyondTheRule) {
            return List.of(List.of(Sort.UNTOLD.of("its conditions cannot be followed here")));
        }
    }

    // Rules can wait for each other in a circle, so their stops are improved in rounds.
    private void settle() {
        boolean improved = true;
        while (improved) {
            improved = false;
            for (Map.Entry<RuleText, List<List<Obstacle>>> rule : ways.entrySet()) {
                for (List<Obstacle> way : rule.getValue()) {
                    Stop stop = stopIn(rule.getKey(), way);
                    Stop known = stops.get(rule.getKey());
                    if (stop != null && (known == null || LIKELIEST_FIRST.compare(stop, known) < 0)) {
                        stops.put(rule.getKey(), stop);
                        improved = true;
                    }
                }
            }
        }
    }

    private @Nullable Stop stopIn(RuleText rule, List<Obstacle> way) {
        List<Stop> each = way.stream()
                .flatMap(obstacle -> Stream.ofNullable(stopAt(rule, obstacle)))
                .toList();
        Set<Obstacle> roots = new HashSet<>();
        each.forEach(stop -> roots.addAll(stop.roots()));
        return each.size() < way.size()
                ? null
                : new Stop(rule, way.get(0), each.get(0).cause(), roots);
    }

    // The trail ends where there is no maker, or where one did its work and gave only other facts.
    private @Nullable Stop stopAt(RuleText rule, Obstacle obstacle) {
        boolean ends = obstacle.makers().isEmpty()
                || obstacle.makers().stream()
                        .anyMatch(maker -> ways.getOrDefault(maker, List.of()).isEmpty());
        return Stream.concat(
                        ends ? Stream.of(new Stop(rule, obstacle, null, Set.of(obstacle))) : Stream.empty(),
                        obstacle.makers().stream()
                                .flatMap(maker -> Stream.ofNullable(stops.get(maker)))
                                .map(cause -> new Stop(rule, obstacle, cause, cause.roots())))
                .min(LIKELIEST_FIRST)
                .orElse(null);
    }

    private Stop stopOf(RuleText rule) {
        List<List<Obstacle>> own = ways.getOrDefault(rule, List.of());
        Obstacle first = own.isEmpty()
                ? Sort.UNTOLD.of("its conditions hold at the end of the check, but it gave no such thing in its turn")
                : own.get(0).get(0);
        return stops.getOrDefault(rule, new Stop(rule, first, null, Set.of(Sort.UNTOLD.of(""))));
    }

    private Explanation told(Stop stop, Set<RuleText> told) {
        RuleText rule = stop.rule();
        Stop cause = stop.cause();
        boolean followed = told.add(rule) && cause != null && !told.contains(cause.rule());
        String words = stop.obstacle().words();
        if (cause != null && stop.obstacle().nameless()) {
            words = "it builds on \"" + cause.rule().header().name() + "\"";
        }
        return new Explanation(
                '"' + rule.header().name() + "\" did not apply: " + words
                        + (cause == null || followed
                                ? ""
                                : ", as " + stop.root().words()),
                "",
                provisions.get(rule.wording().clause() + "/" + rule.header().name()),
                List.of(),
                cause != null && followed ? List.of(told(cause, told)) : List.of(),
                false);
    }
}
