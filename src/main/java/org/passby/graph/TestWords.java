package org.passby.graph;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.passby.drl.DrlFile;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.facts.Extra;
import org.passby.facts.Fact;
import org.passby.facts.Row;
import org.passby.facts.Text;
import org.passby.graph.Obstacle.Sort;

/** Says in words why a test fails for some facts. */
record TestWords(DrlFile file, Values values, DossierKeys keys) {
    private static final int MOST_SHOWN = 4;
    private static final Map<String, String> DEMANDS = Map.of(
            "==", "has to be",
            "in", "has to be",
            "!=", "must not be",
            "not in", "must not be",
            "<", "has to be below",
            "<=", "has to be at most",
            ">", "has to be above",
            ">=", "has to be at least");

    Obstacle of(SyntaxNode bracketed, List<Match> failing) {
        SyntaxNode test = bracketed.unbracketed();
        if (test.is(Kind.LOGIC)) {
            List<Obstacle> sides = test.parts().stream()
                    .filter(side -> values.tested(side, failing.get(0)) == null)
                    .limit(test.text().equals("&&") ? 1 : 2)
                    .map(side -> of(side, failing.subList(0, 1)))
                    .toList();
            String words = sides.stream().map(Obstacle::words).distinct().collect(Collectors.joining("; and "));
            return Collections.min(sides.stream().map(Obstacle::sort).toList()).of(words);
        }
        boolean compares = test.is(Kind.COMPARISON) || test.is(Kind.IN);
        if (test.is(Kind.COMPARISON, "==") && test.last().isNull() && keys.keyOf(test.part(0)) != null) {
            return Sort.OTHER_CASE.of(
                    "the dossier states " + keys.keyOf(test.part(0)) + ", and the rule is for one that does not");
        }
        for (SyntaxNode value : compares ? test.parts() : List.of(test)) {
            for (SyntaxNode part : value.all().size() > 1 && keys.keyOf(value) == null ? value.all() : List.of(value)) {
                String key = keys.keyOf(part);
                if (key != null && failing.stream().allMatch(match -> values.of(part, match) == null)) {
                    return (part.type() == Boolean.class ? Sort.OPTION : Sort.FAULT)
                            .of("the dossier does not state " + key
                                    + (failing.get(0).fact() instanceof Row && part.isField()
                                            ? " for " + rows(failing)
                                            : ""));
                }
            }
        }
        if (!compares) {
            return sortOf(test)
                    .of(keys.keyOf(test) == null ? plain(test) + " does not hold" : keys.keyOf(test) + " is false");
        }
        String wanted = test.parts().stream()
                .skip(1)
                .map(other -> other(other, failing.get(0)))
                .collect(Collectors.joining(", "))
                .replaceFirst(", ([^,]*)$", test.is(Kind.IN) ? " or $1" : "$0");
        List<String> found = failing.stream()
                .map(match -> shown(values.of(test.part(0), match)))
                .distinct()
                .toList();
        return sortOf(test.part(0))
                .of(subject(test.part(0)) + " is " + some(found, " or ") + ", and " + DEMANDS.get(test.text()) + " "
                        + wanted);
    }

    private Sort sortOf(SyntaxNode value) {
        if (value.all().stream()
                .anyMatch(part ->
                        part.text().matches("size|isEmpty") || part.origin().is(Kind.GATHERER, "count"))) {
            return Sort.SHORTAGE;
        }
        String key = keys.keyOf(value);
        // Other rows could be added, but a section says what the vehicle is.
        return key == null ? Sort.OUTCOME : key.contains(".") ? Sort.OTHER_CASE : Sort.OPTION;
    }

    /** Some facts, as far as a reader needs them. */
    static String facts(List<Match> matches) {
        return some(
                matches.stream().map(match -> shown(match.fact())).distinct().toList(), "; ");
    }

    private static String rows(List<Match> matches) {
        return Row.named(matches.stream()
                .map(match -> (Row) Objects.requireNonNull(match.fact()))
                .distinct()
                .toList());
    }

    private static String some(List<String> all, String between) {
        String first = String.join(between, all.subList(0, Math.min(all.size(), MOST_SHOWN)));
        return all.size() > MOST_SHOWN ? first + between + (all.size() - MOST_SHOWN) + " more" : first;
    }

    private String other(SyntaxNode value, Match match) {
        String shown = shown(values.of(value, match));
        boolean literal = value.isNull() || value.constant() != null || value.number() != null;
        return literal ? shown : subject(value) + " (" + shown + ")";
    }

    // A key goes by its path, and the value of a named fact by that name.
    private String subject(SyntaxNode value) {
        SyntaxNode origin = value.origin();
        SyntaxNode pattern = origin.isField() ? origin.enclosing(Kind.PATTERN) : null;
        List<SyntaxNode> names = pattern == null ? List.of() : new FactPattern(pattern).texts(Product.NAME);
        if (pattern != null && names.size() == 1 && origin.is(Kind.NAME, "value", "day", "number", "flag", "text")) {
            return (pattern.type() == Extra.class ? "extra." : "")
                    + names.get(0).text();
        }
        return origin.is(Kind.NAME, "size") ? "the count" : Objects.requireNonNullElse(keys.keyOf(value), plain(value));
    }

    String plain(SyntaxNode node) {
        return file.textOf(node).replaceAll("(?<=\\d)B\\b", "");
    }

    private static String shown(@Nullable Object value) {
        if (value == null || value instanceof Open) {
            return "not known";
        }
        return value instanceof Fact fact && !(value instanceof Row) ? fact.describe() : Text.of(value);
    }
}
