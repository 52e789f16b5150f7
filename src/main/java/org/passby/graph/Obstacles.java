package org.passby.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.facts.Extra;
import org.passby.facts.Fact;
import org.passby.facts.Finding;
import org.passby.facts.Omission;
import org.passby.facts.Row;
import org.passby.facts.Text;
import org.passby.facts.law.Criterion;
import org.passby.graph.Obstacle.Sort;

/** Finds the conditions of one rule that fail on the facts of a check. */
final class Obstacles {
    /** Past a condition that failed, a few matches are enough to weigh the others. */
    private static final int SAMPLE = 8;

    private final RuleText rule;
    private final RuleGraph graph;
    private final Matches matches;
    private final DossierKeys keys;
    private final TestWords words;

    Obstacles(RuleText rule, RuleGraph graph, Matches matches, DossierKeys keys) {
        this.rule = rule;
        this.graph = graph;
        this.matches = matches;
        this.keys = keys;
        this.words = new TestWords(rule.file(), matches.values(), keys);
    }

    /** For each way through the rule's alternatives, what stands in it, first to last. None if the rule did its work. */
    List<List<Obstacle>> ways() {
        List<Match> start = List.of(Match.NONE);
        List<Match> met = matches.of(rule.conditions(), start);
        return met.isEmpty()
                ? in(rule.conditions(), start)
                : Stream.ofNullable(inActions(met)).map(List::of).toList();
    }

    /** Why none of some matches meets a condition. */
    private List<List<Obstacle>> in(SyntaxNode condition, List<Match> earlier) {
        SyntaxNode gathered = gatheredBy(condition);
        if (gathered != null && matches.of(gathered, earlier).isEmpty()) {
            return in(gathered, earlier);
        }
        return switch (condition.kind()) {
            case WHEN, ALL -> inEach(condition.parts(), earlier);
            case ANY ->
                condition.parts().stream()
                        .flatMap(alternative -> in(alternative, earlier).stream())
                        .toList();
            case NONE -> List.of(List.of(found(condition.part(0), earlier)));
            case PATTERN -> List.of(List.of(inPattern(new FactPattern(condition), earlier)));
            case ACCUMULATE -> List.of(List.of(inGathering(condition, earlier)));
            default -> in(condition.part(0), earlier);
        };
    }

    private static @Nullable SyntaxNode gatheredBy(SyntaxNode condition) {
        SyntaxNode source = condition.is(Kind.FROM) ? condition.last() : condition;
        return source.is(Kind.COLLECT) || source.is(Kind.ACCUMULATE) ? source.part(0) : null;
    }

    private List<List<Obstacle>> inEach(List<SyntaxNode> conditions, List<Match> earlier) {
        List<List<Obstacle>> ways = List.of(List.of());
        List<Match> left = earlier;
        for (SyntaxNode condition : conditions) {
            boolean stopped = !ways.get(0).isEmpty();
            // Whether something is absent cannot be told without the variables of the condition that failed.
            if (stopped
                    && condition.is(Kind.NONE)
                    && condition.all().stream().anyMatch(node -> node.meaning().definition() != null)) {
                continue;
            }
            List<Match> next = matches.of(condition, left);
            if (next.isEmpty()) {
                List<List<Obstacle>> more = in(condition, left);
                ways = ways.stream()
                        .flatMap(way -> more.stream()
                                .map(rest -> Stream.concat(way.stream(), rest.stream())
                                        .toList()))
                        .toList();
            }
            left = (next.isEmpty() ? left : next)
                    .stream()
                            .limit(stopped || next.isEmpty() ? SAMPLE : Long.MAX_VALUE)
                            .toList();
        }
        return ways;
    }

    private Obstacle found(SyntaxNode condition, List<Match> earlier) {
        List<Match> found = matches.of(condition, earlier);
        Object fact = found.get(0).fact();
        if (fact instanceof Fact || fact instanceof Row) {
            Sort sort = fact instanceof Finding || fact instanceof Omission ? Sort.FAULT : Sort.OUTCOME;
            return sort.of("it is ruled out by this: " + TestWords.facts(found));
        }
        return Sort.OTHER_CASE.of("it is not for a dossier with " + words.plain(condition));
    }

    private Obstacle inGathering(SyntaxNode gathering, List<Match> earlier) {
        List<Match> groups = earlier.stream()
                .flatMap(match -> matches.gathered(gathering, match).stream())
                .toList();
        List<SyntaxNode> tests = Matches.testsOf(gathering);
        int failed = firstFailing(tests, groups);
        return words.of(tests.get(failed), matches.passing(tests.subList(0, failed), groups));
    }

    private int firstFailing(List<SyntaxNode> tests, List<Match> candidates) {
        int passed = 0;
        while (passed < tests.size() - 1
                && !matches.passing(tests.subList(0, passed + 1), candidates).isEmpty()) {
            passed++;
        }
        return passed;
    }

    private Obstacle inPattern(FactPattern pattern, List<Match> earlier) {
        SyntaxNode source = pattern.source();
        List<Match> candidates = earlier.stream()
                .flatMap(match -> matches.candidates(pattern, match).stream())
                .toList();
        List<SyntaxNode> tests = pattern.tests();
        if (candidates.isEmpty() || pattern.type() == Object.class) {
            return source == null
                    ? absent(pattern, earlier)
                    : Sort.SHORTAGE.of("there is nothing in " + words.plain(source));
        }
        int failed = firstFailing(tests, candidates);
        SyntaxNode test = tests.get(failed);
        return source == null && seeks(pattern, test)
                ? absent(pattern, earlier)
                : words.of(test, matches.passing(tests.subList(0, failed), candidates));
    }

    // Such a test says which fact is meant, and the others what it has to be like.
    private boolean seeks(FactPattern pattern, SyntaxNode test) {
        if (!Product.isMadeByRules(pattern.type())) {
            return !FactPattern.choicesIn(test, Product.NAME, "section").isEmpty();
        }
        SyntaxNode field = test.parts().isEmpty() ? test : test.part(0);
        return field.isField()
                && (test.is(Kind.COMPARISON, "==", "!=") || test.is(Kind.IN))
                && field.type() != Boolean.class
                && (!Types.isNumber(field.type()) || field.text().equals("gear"));
    }

    private Obstacle absent(FactPattern pattern, List<Match> earlier) {
        Class<?> type = pattern.type();
        List<String> names = pattern.choices(Product.NAME, "section").stream()
                .map(name -> matches.values().of(name, earlier.get(0)))
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
        String named = String.join(" or ", names);
        String section = type == Extra.class ? "extra." + named : keys.sectionOf(type);
        if (section != null) {
            // A section with a table of runs is the usual way to a value, and any other is a special one.
            return (keys.hasRows(section) ? Sort.FAULT : Sort.OPTION).of("the dossier does not state " + section);
        }
        if (!Product.isMadeByRules(type)) {
            return Row.class.isAssignableFrom(type)
                    ? Sort.SHORTAGE.of("the dossier has no rows in "
                            + String.join(" or ", names.isEmpty() ? keys.sectionsWith(type) : names))
                    : Sort.OPTION.of("nothing matches " + words.plain(pattern.node()));
        }
        List<RuleText> makers = graph.givers(rule, pattern, names).stream()
                .filter(maker -> canServe(maker, graph.wantedTests(rule, pattern)))
                .toList();
        // Other facts of that name may be there, for another gear or side.
        boolean none = !names.isEmpty()
                && earlier.stream()
                        .allMatch(match -> matches.passing(
                                        pattern.tests().subList(0, 1), matches.candidates(pattern, match))
                                .isEmpty());
        if (makers.isEmpty()) {
            return Sort.OTHER_CASE.of("no rule of this edition gives " + (none ? named : words.plain(pattern.node())));
        }
        List<String> sought =
                pattern.node().all(Kind.TEXT).stream().map(SyntaxNode::text).toList();
        String lack = '"' + makers.get(0).header().name() + "\" gave nothing that fits"
                + (sought.isEmpty() ? "" : " " + Text.of(sought));
        return new Obstacle(Sort.SHORTAGE, none ? "no rule gave " + named : lack, makers, !none);
    }

    // A rule that reads only the rows of other tests gives nothing for these.
    private boolean canServe(RuleText maker, List<String> tests) {
        List<String> read = maker.patterns().stream()
                .flatMap(pattern -> keys.sectionsWith(pattern.type()).stream())
                .toList();
        return tests.isEmpty() || read.isEmpty() || !Collections.disjoint(read, tests);
    }

    private @Nullable Obstacle inActions(List<Match> met) {
        Match match = met.get(0);
        for (SyntaxNode node : rule.actions().all()) {
            if (node.is(Kind.DECLARATOR) && node.parts().size() > 1) {
                match = match.naming(node.text(), matches.values().of(node.last(), match));
            } else if (node.is(Kind.CALL, "relief", "claim")) {
                return inCriteria(node, match);
            } else if (guardsAll(node) && matches.values().tested(node.part(0), match) == null) {
                return words.of(node.part(0), List.of(match));
            }
        }
        return null;
    }

    private boolean guardsAll(SyntaxNode statement) {
        return statement.is(Kind.CONTROL, "if")
                && rule.actions().all(Kind.CALL).stream()
                        .filter(call -> call.text().equals("insert"))
                        .allMatch(statement.part(1).all()::contains);
    }

    private @Nullable Obstacle inCriteria(SyntaxNode relief, Match match) {
        List<Object> terms = new ArrayList<>();
        relief.parts()
                .forEach(term ->
                        terms.add(Objects.requireNonNullElse(matches.values().of(term, match), "")));
        if (Open.among(terms.toArray()) != null) {
            return null;
        }
        List<String> missed = terms.stream()
                .filter(Criterion.class::isInstance)
                .flatMap(criterion -> Stream.ofNullable(((Criterion) criterion).missedBy(terms.toArray())))
                .toList();
        return missed.isEmpty() ? null : Sort.OUTCOME.of(String.join("; ", missed));
    }
}
