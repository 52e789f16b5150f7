package org.passby.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.math.Maths;
import org.passby.math.Operators;
import org.passby.math.Work;

/**
 * Goes through a rule's conditions on the facts of a finished check. Drools tells only what fired; this can tell where
 * a rule stopped, and what it would hang on.
 *
 * @param absent what stands for the fact that a pattern looks for and the dossier leaves out; {@code null} for nothing
 */
record Matches(List<Object> facts, Values values, Function<FactPattern, @Nullable Open> absent) {
    /** Whether a fact is of a type that a rule file declares. */
    static boolean isDeclared(Object fact) {
        return fact.getClass().getName().startsWith("rules.");
    }

    /** The ways in which a condition can be met after some earlier ones. */
    List<Match> of(SyntaxNode condition, List<Match> earlier) {
        List<Match> matches = new ArrayList<>();
        for (Match before : earlier) {
            for (Match match : of(condition, before.takenAsSure())) {
                Work.spend(Work.OF_A_MATCH);
                matches.add(match.hangingOn(before.hangsOn()));
            }
        }
        return matches;
    }

    private List<Match> of(SyntaxNode condition, Match before) {
        return switch (condition.kind()) {
            case WHEN, ALL -> all(condition, before);
            case FROM -> of(condition.part(0), before);
            case BINDING ->
                of(condition.part(0), before).stream()
                        .map(match -> match.naming(condition.text(), match.fact()))
                        .toList();
            case PATTERN -> pattern(new FactPattern(condition), before);
            case ANY -> any(condition, before);
            case EXISTS, NONE -> condition.text().equals("forall") ? List.of(before) : quantified(condition, before);
            case ACCUMULATE -> passing(testsOf(condition), gathered(condition, before));
            default -> List.of(before);
        };
    }

    private List<Match> all(SyntaxNode conditions, Match before) {
        List<Match> matches = List.of(before);
        for (SyntaxNode condition : conditions.parts()) {
            matches = of(condition, matches);
        }
        return matches;
    }

    private List<Match> any(SyntaxNode alternatives, Match before) {
        List<Match> matches = new ArrayList<>();
        alternatives.parts().forEach(alternative -> matches.addAll(of(alternative, before)));
        return matches.stream().anyMatch(Match::isSure)
                ? matches.stream().filter(Match::isSure).toList()
                : matches;
    }

    private List<Match> quantified(SyntaxNode condition, Match before) {
        List<Match> found = of(condition.part(0), before);
        if (found.isEmpty() || found.stream().anyMatch(Match::isSure)) {
            return found.isEmpty() == condition.is(Kind.NONE) ? List.of(before) : List.of();
        }
        return List.of(before.hangingOn(keysOf(found)));
    }

    private List<Match> pattern(FactPattern pattern, Match before) {
        SyntaxNode file = Objects.requireNonNull(pattern.node().enclosing(Kind.FILE));
        for (SyntaxNode query : file.parts()) {
            if (query.is(Kind.QUERY, pattern.node().text())) {
                return answers(query, pattern.node().parts(), before);
            }
        }
        List<Match> matches = new ArrayList<>(passing(pattern.tests(), candidates(pattern, before)));
        Open standIn = absent.apply(pattern);
        if (standIn != null) {
            List<Match> possible = passing(pattern.tests(), List.of(bound(pattern, before.of(standIn))));
            possible.stream().filter(match -> !match.isSure()).forEach(matches::add);
        }
        return matches;
    }

    // A query's variables are its own, but for those that the caller leaves to it.
    private List<Match> answers(SyntaxNode query, List<SyntaxNode> arguments, Match before) {
        Match asked = Match.NONE;
        for (int i = 0; i < Math.min(arguments.size(), query.parts().size() - 1); i++) {
            asked = asked.naming(query.part(i).text(), values.of(arguments.get(i), before));
        }
        List<Match> answers = new ArrayList<>();
        for (Match answer : of(query.last(), asked)) {
            Match match = before.hangingOn(answer.hangsOn());
            for (int i = 0; i < Math.min(arguments.size(), query.parts().size() - 1); i++) {
                String name = arguments.get(i).text();
                boolean left = arguments.get(i).is(Kind.NAME) && !before.names().containsKey(name);
                match = left
                        ? match.naming(name, answer.names().get(query.part(i).text()))
                        : match;
            }
            answers.add(match);
        }
        return answers;
    }

    /** What a pattern's tests are put to, each with the pattern's variables. */
    List<Match> candidates(FactPattern pattern, Match before) {
        SyntaxNode source = pattern.source();
        Object drawn = source == null ? facts : drawn(source, before);
        if (drawn instanceof Open open) {
            return List.of(bound(pattern, before.of(open).hangingOn(open.keys())));
        }
        boolean whole = source != null && Iterable.class.isAssignableFrom(pattern.type());
        boolean declared = pattern.node().meaning().type() instanceof Types.Declared;
        List<Match> candidates = new ArrayList<>();
        for (Object fact : drawn instanceof Iterable<?> each && !whole ? each : Collections.singleton(drawn)) {
            Work.spend(1);
            if (fact != null
                    && pattern.type().isInstance(fact)
                    && (!declared
                            || fact.getClass()
                                    .getSimpleName()
                                    .equals(pattern.node().text()))) {
                candidates.add(bound(pattern, before.of(fact)));
            }
        }
        return candidates;
    }

    /** Those of some matches for which all tests can hold. */
    List<Match> passing(List<SyntaxNode> tests, List<Match> matches) {
        List<Match> left = matches;
        for (SyntaxNode test : tests) {
            left = left.stream()
                    .map(match -> values.tested(test, match))
                    .filter(Objects::nonNull)
                    .toList();
        }
        return left;
    }

    private Match bound(FactPattern pattern, Match candidate) {
        Match match = candidate;
        for (SyntaxNode part : pattern.node().parts()) {
            match = part.is(Kind.BINDING) ? match.naming(part.text(), values.of(part.bound(), match)) : match;
        }
        return match;
    }

    private @Nullable Object drawn(SyntaxNode source, Match before) {
        if (!source.is(Kind.COLLECT) && !source.is(Kind.ACCUMULATE)) {
            return values.of(source, before);
        }
        List<Match> found = of(source.part(0), before);
        return gathered(source.is(Kind.COLLECT) ? source : source.last(), found);
    }

    /** The tests that an {@code accumulate} or a {@code groupby} puts to its results. */
    static List<SyntaxNode> testsOf(SyntaxNode gathering) {
        return gathering.parts().stream()
                .skip(gathering.text().equals("groupby") ? 2 : 1)
                .filter(part -> !part.is(Kind.BINDING) && !part.is(Kind.GATHERER))
                .toList();
    }

    /** A match for each group, with the variables of its results. */
    List<Match> gathered(SyntaxNode gathering, Match before) {
        List<Match> found = of(gathering.part(0), before);
        Map<@Nullable Object, List<Match>> groups = new LinkedHashMap<>();
        if (gathering.text().equals("groupby")) {
            SyntaxNode key =
                    gathering.part(1).is(Kind.BINDING) ? gathering.part(1).part(0) : gathering.part(1);
            found.forEach(match -> groups.computeIfAbsent(values.of(key, match), unused -> new ArrayList<>())
                    .add(match));
        } else {
            groups.put(null, found);
        }
        List<Match> matches = new ArrayList<>();
        groups.forEach((key, group) -> {
            Match match = before.hangingOn(keysOf(group));
            for (SyntaxNode part : gathering.parts()) {
                if (part.is(Kind.BINDING)) {
                    match = match.naming(
                            part.text(), part.part(0).is(Kind.GATHERER) ? gathered(part.part(0), group) : key);
                }
            }
            matches.add(match);
        });
        return matches;
    }

    private @Nullable Object gathered(SyntaxNode function, List<Match> group) {
        boolean plain = function.is(Kind.COLLECT) || function.parts().isEmpty();
        List<@Nullable Object> each = new ArrayList<>();
        group.forEach(match -> each.add(plain ? match.fact() : values.of(function.part(0), match)));
        Open open = Open.among(Open.among(each.toArray()), keysOf(group).isEmpty() ? null : new Open(keysOf(group)));
        if (open != null) {
            return open;
        }
        List<Object> stated = each.stream().filter(Objects::nonNull).toList();
        return switch (function.text().replaceFirst("(I|L|BD)$", "")) {
            case "", "collectList" -> each;
            case "collectSet" -> new HashSet<>(each);
            case "count" -> (long) each.size();
            case "sum" -> Values.as(function.type(), Maths.total(stated));
            case "min" -> stated.stream().min(Operators::compare).orElse(null);
            case "max" -> stated.stream().max(Operators::compare).orElse(null);
            default -> Open.UNKNOWN;
        };
    }

    static Set<String> keysOf(List<Match> matches) {
        Set<String> keys = new HashSet<>();
        matches.forEach(match -> keys.addAll(match.hangsOn()));
        return keys;
    }
}
