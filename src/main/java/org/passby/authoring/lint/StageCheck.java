package org.passby.authoring.lint;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.passby.drl.FactPattern;
import org.passby.drl.FactPattern.Use;
import org.passby.edition.RuleFile;
import org.passby.edition.Stages;
import org.passby.graph.Product;
import org.passby.graph.RuleGraph;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Finds rules whose turn comes before the facts that they look for can all be there. */
final class StageCheck {
    private final RuleGraph graph;
    private final Predicate<RuleText> concerned;
    private final List<Problem> problems;

    private StageCheck(RuleGraph graph, Predicate<RuleText> concerned, List<Problem> problems) {
        this.graph = graph;
        this.concerned = concerned;
        this.problems = problems;
    }

    /** Checks an edition, and tells only of what involves one of the rules concerned. */
    static void check(RuleGraph graph, Predicate<RuleText> concerned, List<Problem> problems) {
        StageCheck check = new StageCheck(graph, concerned, problems);
        for (RuleText rule : graph.rules()) {
            for (FactPattern pattern : rule.patterns()) {
                if (pattern.use() == Use.ABSENT || pattern.use() == Use.COLLECTED) {
                    check.absence(rule, pattern);
                } else if (pattern.use() == Use.NEEDED && concerned.test(rule)) {
                    check.need(rule, pattern);
                }
            }
        }
    }

    private void absence(RuleText rule, FactPattern pattern) {
        int stage = rule.stage();
        List<String> tests = graph.wantedTests(rule, pattern);
        // Every check starts from the facts of the rules without conditions, so those are never late.
        List<Product> late = graph.makers(rule, pattern).stream()
                .filter(maker -> !maker.rule().header().isConstant())
                .filter(maker -> concerned.test(rule) || concerned.test(maker.rule()))
                .filter(maker -> graph.latest(maker, tests) >= stage && !isApart(rule, maker.rule()))
                .toList();
        // What follows from this very rule cannot come before it, in whichever stage it stands.
        Set<RuleText> followers = late.isEmpty() ? Set.of() : graph.followers(rule);
        late.stream()
                .filter(maker -> !followers.contains(maker.rule()))
                .max(Comparator.comparingInt(maker -> graph.latest(maker, tests)))
                .ifPresent(maker -> problems.add(
                        concerned.test(rule)
                                ? tooEarly(rule, pattern, maker, graph.latest(maker, tests))
                                : tooLate(rule, maker)));
    }

    // That two rules never concern the same dossier is more than their text shows, so an author has to say it.
    private static boolean isApart(RuleText reader, RuleText maker) {
        return RuleFile.notes(reader.node(), "apart").stream()
                .anyMatch(note -> note.startsWith(maker.wording().clause() + ":"));
    }

    private static Problem tooEarly(RuleText rule, FactPattern pattern, Product maker, int made) {
        String concludes = pattern.use() == Use.ABSENT ? "concludes that there is none" : "gathers these";
        String message = "the rule " + concludes + " " + turnOf(rule) + ", but " + nameOf(maker.rule())
                + " can still make one " + (made == RuleGraph.START ? "then" : "in stage " + Stages.ORDER.get(made));
        return rule.problem(pattern.node(), message, moveTo(made + 1));
    }

    private static Problem tooLate(RuleText reader, Product maker) {
        String message = "this can come too late for " + nameOf(reader) + ", which counts on having all of them "
                + turnOf(reader);
        return maker.rule().problem(maker.node(), message, "make it in an earlier stage, or replace that clause too");
    }

    private void need(RuleText rule, FactPattern pattern) {
        List<Product> makers = graph.makers(rule, pattern);
        Class<?> type = pattern.type();
        boolean unsure = !Product.isMadeByRules(type)
                || graph.products(type).stream()
                        .anyMatch(product -> product.type().equals(type)
                                && product.exactNames().size() < product.names().size()
                                && product.canBeCalled(rule.namesIn(pattern)));
        int earliest =
                makers.stream().mapToInt(maker -> maker.rule().stage()).min().orElse(RuleGraph.START);
        if (!unsure && rule.stage() != RuleGraph.START && earliest > rule.stage()) {
            String message =
                    "the rule never fires: its turn is over before stage " + Stages.ORDER.get(earliest) + " makes this";
            problems.add(rule.problem(pattern.node(), message, moveTo(earliest)));
        } else if (!unsure
                && !makers.isEmpty()
                && makers.stream().allMatch(maker -> maker.rule().equals(rule))) {
            problems.add(rule.problem(
                    pattern.node(),
                    "the rule never fires: only it makes this",
                    "add a rule that inserts the first one"));
        }
    }

    private static String turnOf(RuleText rule) {
        return rule.header().stage().isEmpty()
                ? "at once, as it has no stage"
                : "in stage " + rule.header().stage();
    }

    private static String nameOf(RuleText rule) {
        return "\"" + rule.header().name() + "\" (" + rule.wording().file() + ":"
                + rule.header().line() + ")";
    }

    private static String moveTo(int stage) {
        return stage < Stages.ORDER.size()
                ? "give it ruleflow-group \"" + Stages.ORDER.get(stage) + "\" or a later stage"
                : "move that rule to an earlier stage";
    }
}
