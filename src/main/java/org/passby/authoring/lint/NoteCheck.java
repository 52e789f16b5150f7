package org.passby.authoring.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.edition.Stages;
import org.passby.edition.Wording;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Every rule cites its paragraph and says what it does, and uses nothing that would hide its order or its grounds. */
final class NoteCheck {
    private static final List<String> NOTES = List.of("clause", "evidence", "says", "ruling", "unstated", "apart");
    private static final String[] CHANGES = {"modify", "update", "delete", "retract", "insertLogical"};
    private static final String STAGES = "use ruleflow-group with one of the stages " + String.join(", ", Stages.ORDER);

    private NoteCheck() {}

    /** Checks the rules of one file. */
    static void check(List<RuleText> rules, List<Problem> problems) {
        Set<String> names = new HashSet<>();
        for (RuleText rule : rules) {
            if (!names.add(rule.header().name())) {
                problems.add(
                        rule.problem("this file has another rule of the same name", "give each rule its own name"));
            }
            if (rule.header().paragraph().isEmpty()) {
                problems.add(rule.problem(
                        "the rule cites no paragraph",
                        "add a line such as @clause(\"Annex 3, 3.1.2.1\") below its name"));
            }
            if (rule.header().says().isEmpty()) {
                problems.add(rule.problem(
                        "the rule does not say what it does", "add @says(\"One plain sentence.\") below its name"));
            }
            if (rule.wording().originOf(rule.header().line()).file().endsWith(Wording.ADVICE)
                    && !rule.header().advises()) {
                problems.add(rule.problem(
                        "a file of advice inserts nothing but Advice", "move this rule to the clause's own file"));
            }
            rule.node().all().forEach(node -> check(rule, node, problems));
        }
    }

    private static void check(RuleText rule, SyntaxNode node, List<Problem> problems) {
        if (node.is(Kind.NOTE) && !NOTES.contains(node.text())) {
            problems.add(new Problem(
                    rule.wording().file(),
                    rule.file().lineOf(node),
                    "@" + node.text(),
                    "there is no such note",
                    Lexicon.mend(node.text(), NOTES, "use one of @" + String.join(", @", NOTES))));
        } else if (node.is(Kind.ATTRIBUTE, "salience")) {
            problems.add(rule.problemOfName(node, "salience hides the order of rules in numbers", STAGES));
        } else if (node.is(Kind.ATTRIBUTE, "ruleflow-group")) {
            if (rule.header().stage().isEmpty()) {
                problems.add(rule.problemOfName(node, "this names no stage", STAGES));
            }
        } else if (node.is(Kind.ATTRIBUTE) && !node.text().equals("dialect")) {
            problems.add(rule.problemOfName(
                    node,
                    "only notes and a stage can stand between a rule's name and when",
                    "remove it, or " + STAGES));
        } else if (node.is(Kind.CALL, CHANGES) || node.is(Kind.OTHER, CHANGES)) {
            problems.add(rule.problemOfName(
                    node,
                    "facts never change or go, or a report could not tell where a value came from",
                    "insert a new fact, or replace the clause that makes the old one"));
        } else if (node.is(Kind.OTHER, "eval") || node.is(Kind.CALL, "eval")) {
            problems.add(rule.problemOfName(
                    node,
                    "eval hides which fact is tested",
                    "put the test into a pattern, as in Quantity(name == \"size\", value > 25)"));
        }
    }
}
