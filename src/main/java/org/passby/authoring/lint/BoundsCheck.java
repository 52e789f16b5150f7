package org.passby.authoring.lint;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.SyntaxNode;
import org.passby.facts.Text;
import org.passby.facts.Window;
import org.passby.facts.law.Criterion;
import org.passby.facts.law.Relation;
import org.passby.facts.law.Requirement;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Finds bounds between which no value lies, and columns that a table has twice. */
final class BoundsCheck {
    private record Bound(Relation relation, BigDecimal number) {
        boolean excludes(Bound other) {
            return relation.isMinimum() != other.relation.isMinimum()
                    && !(relation.holds(other.number, number) && other.relation.holds(number, other.number));
        }
    }

    private BoundsCheck() {}

    static void check(RuleText rule, List<Problem> problems) {
        for (SyntaxNode node : rule.node().all()) {
            List<Bound> own = boundsOf(node);
            List<Bound> all = new ArrayList<>(own);
            for (SyntaxNode link = node; !own.isEmpty() && link.is(Kind.METHOD); ) {
                link = link.part(0).origin();
                all.addAll(boundsOf(link));
            }
            if (own.stream().anyMatch(bound -> all.stream().anyMatch(bound::excludes))) {
                problems.add(rule.problem(
                        node, "no value lies within these bounds", "put the lower bound first, and check both"));
            }
            if (MadeFacts.nameOf(node).equals("Law.across")) {
                columns(rule, node, problems);
            }
        }
    }

    private static void columns(RuleText rule, SyntaxNode across, List<Problem> problems) {
        Set<String> heads = new HashSet<>();
        for (SyntaxNode head : across.parts().subList(1, across.parts().size())) {
            Object value = head.origin().number() == null
                    ? head.origin().constant()
                    : head.origin().number();
            if (value != null && !heads.add(Text.of(value))) {
                problems.add(rule.problem(
                        across,
                        "the column " + Text.of(value) + " stands twice, and the second would never be read",
                        "give each column a head of its own"));
            }
        }
    }

    /** The bounds that one call states as numbers. */
    private static List<Bound> boundsOf(SyntaxNode call) {
        List<Bound> bounds = new ArrayList<>();
        List<SyntaxNode> values = call.arguments();
        List<Relation> relations = relationsOf(call);
        int first = call.is(Kind.METHOD) || call.is(Kind.CALL) ? 0 : 1;
        for (int i = 0; i < relations.size() && first + i < values.size(); i++) {
            BigDecimal number = values.get(first + i).origin().number();
            if (number != null) {
                bounds.add(new Bound(relations.get(i), number));
            }
        }
        return bounds;
    }

    private static List<Relation> relationsOf(SyntaxNode call) {
        List<Relation> both = List.of(Relation.AT_LEAST, Relation.AT_MOST);
        if (MadeFacts.nameOf(call).equals("Maths.range") || (call.is(Kind.NEW) && call.type() == Window.class)) {
            return both;
        }
        if (!call.is(Kind.METHOD) || (call.type() != Criterion.class && call.type() != Requirement.class)) {
            return List.of();
        }
        return switch (call.text()) {
            case "between" -> both;
            case "atLeast" -> List.of(Relation.AT_LEAST);
            case "above" -> List.of(Relation.ABOVE);
            case "atMost", "upTo" -> List.of(Relation.AT_MOST);
            case "below" -> List.of(Relation.BELOW);
            default -> List.of();
        };
    }
}
