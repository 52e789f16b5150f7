package org.passby.authoring.lint;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.passby.drl.FactPattern;
import org.passby.drl.FactPattern.Use;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Vocabulary;
import org.passby.facts.Driving;
import org.passby.facts.Extra;
import org.passby.facts.Fact;
import org.passby.facts.Keyed;
import org.passby.facts.Row;
import org.passby.facts.Text;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Finds conditions that no dossier can meet, whatever the other rules give. */
final class MatchCheck {
    private final RuleText rule;
    private final List<Problem> problems;
    /** The tests so far on each field of a section, of which a dossier has only one. */
    private final Map<Method, List<SyntaxNode>> ofSections = new HashMap<>();

    private MatchCheck(RuleText rule, List<Problem> problems) {
        this.rule = rule;
        this.problems = problems;
    }

    static void check(RuleText rule, List<Problem> problems) {
        MatchCheck check = new MatchCheck(rule, problems);
        for (FactPattern pattern : rule.patterns()) {
            check.tests(pattern);
            check.words(pattern);
            if (pattern.node().parent().is(Kind.NONE, "not")
                    && pattern.node().parent().parent().is(Kind.WHEN)) {
                check.exclusion(pattern);
            }
        }
    }

    private void tests(FactPattern pattern) {
        Class<?> type = pattern.type();
        boolean section = Keyed.class.isAssignableFrom(type)
                && !Row.class.isAssignableFrom(type)
                && !Fact.class.isAssignableFrom(type);
        Map<Method, List<SyntaxNode>> tests = section && pattern.use() == Use.NEEDED ? ofSections : new HashMap<>();
        for (SyntaxNode test : pattern.tests()) {
            Method field = FieldTests.fieldOf(test);
            if (field == null || !isOwnTest(test, pattern)) {
                continue;
            }
            List<SyntaxNode> all = tests.computeIfAbsent(field, unused -> new ArrayList<>());
            all.add(test);
            FieldTests values = new FieldTests(field);
            if (!values.canHold(List.of(test))) {
                problems.add(
                        rule.problem(test, "this never holds: " + values.range(), "check the values and the signs"));
                return;
            }
            if (!values.canHold(all)) {
                problems.add(rule.problem(
                        test,
                        "this never holds together with " + rule.file().textOf(all.get(0)),
                        "a comma means and; for alternatives write || or in (…)"));
                return;
            }
        }
        if (pattern.use() != Use.DRAWN && Vocabulary.isOwn(type) && !canBeFact(type)) {
            problems.add(rule.problemOfName(
                    pattern.node(),
                    "a " + type.getSimpleName() + " is a part of other facts, so this matches nothing",
                    "match the fact that holds it, or take it from there with from"));
        }
    }

    // A variable of an earlier pattern of the same type is no field of this one.
    private static boolean isOwnTest(SyntaxNode test, FactPattern pattern) {
        return test.all(Kind.NAME).stream()
                .map(FactPattern::binding)
                .allMatch(source -> source == null || source.equals(pattern));
    }

    private boolean canBeFact(Class<?> type) {
        return Fact.class.isAssignableFrom(type)
                || Keyed.class.isAssignableFrom(type)
                || type.isInterface()
                || rule.file().tree().all(Kind.CALL).stream()
                        .anyMatch(call -> call.is(Kind.CALL, "insert")
                                && call.parts().stream().anyMatch(value -> value.type() == type));
    }

    private void words(FactPattern pattern) {
        List<String> kinds = Stream.of(Driving.values()).map(Text::of).toList();
        for (SyntaxNode kind : pattern.texts("kind")) {
            kinds.stream()
                    .filter(word -> word.equalsIgnoreCase(kind.text()) && !word.equals(kind.text()))
                    .forEach(word ->
                            problems.add(rule.problem(kind, "no series is of this kind", "write \"" + word + "\"")));
        }
        for (SyntaxNode name : pattern.type() == Extra.class ? pattern.texts("name") : List.<SyntaxNode>of()) {
            if (name.text().startsWith("extra.")) {
                problems.add(rule.problem(
                        name,
                        "an Extra is named without its section",
                        "write \"" + name.text().substring("extra.".length()) + "\""));
            }
        }
    }

    private void exclusion(FactPattern absent) {
        List<String> excluded = textsOf(absent);
        for (FactPattern needed : rule.patterns()) {
            if (needed.use() == Use.NEEDED
                    && Vocabulary.isOwn(needed.type())
                    && absent.type().isAssignableFrom(needed.type())
                    && Vocabulary.isOwn(absent.type())
                    && textsOf(needed).containsAll(excluded)) {
                problems.add(rule.problem(
                        absent.node(),
                        "the rule never fires: it also needs " + rule.file().textOf(needed.node()),
                        "tell the two apart with a further test, or remove one"));
            }
        }
    }

    private List<String> textsOf(FactPattern pattern) {
        return pattern.tests().stream().map(rule.file()::textOf).toList();
    }
}
