package org.passby.authoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.drl.DrlFile;
import org.passby.drl.Kind;
import org.passby.drl.Outline;
import org.passby.drl.SyntaxNode;
import org.passby.edition.RuleFile;
import org.passby.edition.RuleHeader;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.engine.RuleCompiler;
import org.passby.model.BadInputException;
import org.passby.model.Fault;
import org.passby.model.Problem;

/** Puts what Drools says of a rule file into an author's words. It tells a true line only for a fault of syntax. */
final class CompilerFaults {
    private static final Pattern SYNTAX = Pattern.compile("\\[ERR \\d+\\] Line \\d+:-?\\d+ (?:[^']*'([^']*)')?");
    private static final String KINDS = "check the order and the kinds of the values; docs/vocabulary.md lists them";

    /**
     * One thing that the compiler says.
     *
     * @param saying its words; the first group, if any, is the name at fault
     * @param message ours, which can use the groups
     */
    private record Phrase(Pattern saying, String message, String mend) {
        Phrase(String saying, String message, String mend) {
            this(Pattern.compile(saying), message, mend);
        }
    }

    private static final List<Phrase> PHRASES = List.of(
            new Phrase(
                    "constructor (\\w+)\\(([^)]*)\\) is undefined",
                    "a $1 cannot be made of ($2)",
                    KINDS + ". A decimal has a point, as in 2.5B"),
            new Phrase(
                    "alphaIndexedBy|NumberFormatException|Incompatible operand|Comparison operation requires",
                    "a condition compares two things of different kinds",
                    "compare a number with a number, and a text with a text"),
            new Phrase(
                    "method (\\w+)\\(([^)]*)\\) in the type \\w+ is not applicable for the arguments \\(([^)]*)\\)",
                    "$1 takes ($2), and is given ($3)",
                    KINDS),
            new Phrase(
                    "method (\\w+)\\([^)]*\\) is undefined for the type (\\w+)",
                    "a $2 has no $1",
                    "check the spelling"),
            new Phrase(
                    "(\\w+) cannot be resolved",
                    "nothing has the name $1 here",
                    "name the value in an earlier condition, outside any not"),
            new Phrase(
                    "cannot convert from (\\w+) to boolean",
                    "a condition is a $1, where yes or no is needed",
                    "compare it with something, or name it as in x : value"),
            new Phrase(
                    "ambiguously defined class '(\\w+)'",
                    "an import brings in a second $1",
                    "remove the import, or choose another name"),
            new Phrase(
                    "method from[(]",
                    "Drools takes at most four variables after from",
                    "work the value out in a rule of its own"),
            new Phrase(
                    "ParseProblemException|Parse error",
                    "a statement after then cannot be read",
                    "look for a missing value, comma or semicolon"));

    private CompilerFaults() {}

    /** One problem for each of the wordings that has faults. They have passed lint. */
    static List<Problem> explain(List<Fault> faults, List<Wording> wordings, OwnTypes types) {
        List<Problem> problems = new ArrayList<>();
        for (Wording wording : wordings) {
            faults.stream()
                    .filter(fault -> fault.file().equals(wording.file()))
                    .findFirst()
                    .ifPresent(fault -> problems.add(explain(fault, wording, types)));
        }
        return problems;
    }

    private static Problem explain(Fault fault, Wording wording, OwnTypes types) {
        Matcher syntax = SYNTAX.matcher(fault.message());
        if (syntax.find()) {
            String found = syntax.group(1) == null ? "this line" : "'" + syntax.group(1) + "'";
            return at(
                    wording,
                    fault.line(),
                    found + " is not expected here",
                    "commas go between the tests inside a pattern's brackets, and nothing goes between patterns");
        }
        // Halve the rules until one is left, since the compiler does not tell which it is.
        List<RuleHeader> suspects = wording.rules();
        String said = fault.message();
        while (suspects.size() > 1) {
            List<RuleHeader> half = suspects.subList(0, suspects.size() / 2);
            String again = complaintOf(only(half, wording, types), types);
            suspects = again.isEmpty() ? suspects.subList(half.size(), suspects.size()) : half;
            said = again.isEmpty() ? said : again;
        }
        return translated(said.lines().findFirst().orElse("").replaceAll("\\$\\d+", ""), wording, suspects);
    }

    private static Problem translated(String said, Wording wording, List<RuleHeader> culprit) {
        int first = culprit.isEmpty() ? 1 : culprit.get(0).line();
        for (Phrase phrase : PHRASES) {
            Matcher match = phrase.saying().matcher(said);
            if (match.find()) {
                String message = phrase.saying().matcher(match.group()).replaceFirst(phrase.message());
                int line = match.groupCount() == 0
                        ? first
                        : lineNaming(match.group(1), only(culprit, wording, OwnTypes.NONE), first);
                return at(
                        wording,
                        line,
                        message.replace("BigDecimal", "decimal")
                                .replace("String", "text")
                                .replaceAll("\\b(int|Integer)\\b", "whole number"),
                        phrase.mend());
            }
        }
        String plain = said.replaceAll("[\\w.$]+(Exception|Error): ", "");
        boolean generated = Pattern.compile("Lambda|rules\\.c|org\\.(drools|kie)|java\\.|Exception")
                .matcher(plain)
                .find();
        return at(
                wording,
                first,
                "this does not compile" + (generated ? "" : ": " + plain),
                "take out one line of the rule at a time to find the one at fault");
    }

    private static int lineNaming(String name, Wording wording, int otherwise) {
        DrlFile file = RuleFile.treeOf(wording, OwnTypes.NONE);
        return file.tree().all().stream()
                .filter(node -> node.text().equals(name) && !node.is(Kind.TEXT))
                .min(Comparator.comparing((SyntaxNode node) -> !node.is(Kind.NEW)))
                .map(file::lineOf)
                .orElse(otherwise);
    }

    private static Wording only(List<RuleHeader> kept, Wording wording, OwnTypes types) {
        String text = Outline.of(wording.text())
                .keeping(kept.stream().map(RuleHeader::name).toList());
        return RuleFile.read(wording.clause(), wording.edition(), wording.file(), text, types);
    }

    private static String complaintOf(Wording wording, OwnTypes types) {
        try {
            RuleCompiler.compile(List.of(wording), types, (compiled, clause) -> {});
            return "";
        } catch (BadInputException e) {
            return e.faults().get(0).message();
        }
    }

    private static Problem at(Wording wording, int line, String message, String mend) {
        return new Problem(wording.file(), line, wording.line(line), message, mend);
    }
}
