package org.passby.authoring.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.authoring.syntax.ClauseText;
import org.passby.authoring.syntax.RuleText;
import org.passby.authoring.syntax.Token;
import org.passby.edition.RuleFile;
import org.passby.edition.Stages;
import org.passby.edition.Wording;
import org.passby.model.Problem;

/** Every rule cites its paragraph and says what it does, and uses nothing that would hide its order or its grounds. */
final class NoteCheck {
    private static final List<String> NOTES = List.of("clause", "evidence", "says", "ruling", "unstated", "apart");
    private static final Pattern NOTE = Pattern.compile("(?m)^[ \\t]*@(\\w+)");
    private static final String STAGES = "use ruleflow-group with one of the stages " + String.join(", ", Stages.ORDER);

    private NoteCheck() {}

    static void check(ClauseText clause, List<Problem> problems) {
        Wording wording = clause.wording();
        for (Matcher note = NOTE.matcher(wording.text()); note.find(); ) {
            if (!NOTES.contains(note.group(1))) {
                String mend = Vocabulary.mend(note.group(1), NOTES, "use one of @" + String.join(", @", NOTES));
                problems.add(new Problem(
                        wording.file(),
                        RuleFile.lineAt(wording.text(), note.start()),
                        note.group().strip(),
                        "there is no such note",
                        mend));
            }
        }
        Set<String> names = new HashSet<>();
        for (RuleText rule : clause.rules()) {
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
            attributes(rule, problems);
            changes(rule, problems);
        }
    }

    private static void attributes(RuleText rule, List<Problem> problems) {
        List<Token> tokens = rule.attributes();
        int next = 0;
        while (next < tokens.size()) {
            Token first = tokens.get(next++);
            while (Token.at(tokens, next).is("-") && Token.at(tokens, next + 1).isWord()) {
                next += 2;
            }
            Token last = tokens.get(next - 1);
            String attribute = rule.textOf(first, last);
            if (attribute.equals("salience")) {
                problems.add(rule.problem(first, "salience hides the order of rules in numbers", STAGES));
            } else if (attribute.equals("ruleflow-group")
                    && rule.header().stage().isEmpty()) {
                problems.add(rule.problem(first, last, "this names no stage", STAGES));
            } else if (first.isWord()
                    && !first.is("true", "false")
                    && !List.of("ruleflow-group", "dialect").contains(attribute)) {
                problems.add(rule.problem(
                        first,
                        last,
                        "only notes and a stage can stand between a rule's name and when",
                        "remove it, or " + STAGES));
            }
        }
    }

    private static void changes(RuleText rule, List<Problem> problems) {
        for (List<Token> level : rule.levels()) {
            for (int i = 0; i < level.size(); i++) {
                Token token = level.get(i);
                boolean call = Token.at(level, i + 1).is("(")
                        && !Token.at(level, i - 1).isDot();
                if (call && token.is("modify", "update", "delete", "retract", "insertLogical")) {
                    problems.add(rule.problem(
                            token,
                            "facts never change or go, or a report could not tell where a value came from",
                            "insert a new fact, or replace the clause that makes the old one"));
                } else if (call && token.is("eval")) {
                    problems.add(rule.problem(
                            token,
                            "eval does not compile in these rules",
                            "put the test into a pattern, as in Quantity(name == \"PMR\", value > 25)"));
                }
            }
        }
    }
}
