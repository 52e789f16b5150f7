package org.passby.authoring.lint;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.passby.drl.Days;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.Meaning.Role;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.drl.Vocabulary;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Finds comparisons of things that cannot be compared. Most of them would compile, and then never hold. */
final class ComparisonCheck {
    private final RuleText rule;
    private final List<Problem> problems;

    private ComparisonCheck(RuleText rule, List<Problem> problems) {
        this.rule = rule;
        this.problems = problems;
    }

    static void check(RuleText rule, List<Problem> problems) {
        rule.node().all().forEach(new ComparisonCheck(rule, problems)::check);
    }

    /** What an author would call the values of a type. */
    static String kindOf(Class<?> type) {
        if (Types.isNumber(type)) {
            return "a number";
        }
        if (type == String.class || type == LocalDate.class) {
            return type == String.class ? "a text" : "a date";
        }
        return type == Boolean.class ? "true or false" : "a " + type.getSimpleName();
    }

    private void check(SyntaxNode node) {
        if (node.is(Kind.ASSIGNMENT, "=") && (node.enclosing(Kind.WHEN) != null || isTestOfIf(node))) {
            problems.add(new Problem(
                    rule.wording().file(),
                    rule.file().lineOf(node),
                    textOf(node.part(0)) + " =",
                    "a single = does not compare",
                    "write =="));
        } else if (node.is(Kind.COMPARISON) && isChained(node)) {
            SyntaxNode first = node.part(node.part(0).is(Kind.COMPARISON) ? 0 : 1);
            String mend = first.equals(node.part(0))
                    ? "write " + textOf(first) + " && " + textOf(first.part(1)) + " " + node.text() + " "
                            + textOf(node.part(1))
                    : "join two comparisons with &&";
            report(node, "comparisons cannot be chained", mend);
        } else if (node.is(Kind.COMPARISON) || node.is(Kind.IN)) {
            node.parts().stream().skip(1).forEach(other -> compared(node, node.part(0), other));
        } else if (node.is(Kind.LOGIC) || node.is(Kind.UNARY, "!") || node.is(Kind.PATTERN)) {
            node.parts().forEach(this::condition);
        } else if (MadeFacts.nameOf(node).matches("Maths\\.(date|periodOf|yearsAfter)")) {
            node.arguments().stream().filter(text -> text.is(Kind.TEXT)).forEach(text -> day(text, true));
        } else {
            membership(node);
        }
    }

    private static boolean isTestOfIf(SyntaxNode node) {
        return node.parent().is(Kind.CONTROL, "if");
    }

    private static boolean isChained(SyntaxNode node) {
        boolean ofFlags = node.parts().stream().allMatch(side -> side.type() == Boolean.class);
        return !ofFlags && node.parts().stream().anyMatch(side -> side.is(Kind.COMPARISON));
    }

    // Before a dot, an earlier pattern's name hides a field. A test that then reads nothing of its own fact meant the
    // field.
    private boolean missesItsField(SyntaxNode test, SyntaxNode name) {
        SyntaxNode pattern = test.enclosing(Kind.PATTERN);
        SyntaxNode definition = name.meaning().definition();
        return pattern != null
                && definition != null
                && Lexicon.members(pattern.type()).contains(name.text())
                && test.all(Kind.NAME).stream().noneMatch(each -> isOf(pattern, each))
                && test.all(Kind.CALL).stream().noneMatch(call -> call.meaning().role() == Role.FIELD);
    }

    private static boolean isOf(SyntaxNode pattern, SyntaxNode name) {
        SyntaxNode definition = name.meaning().definition();
        return name.isField()
                || (definition != null && (definition.parent().equals(pattern) || definition.equals(pattern.parent())));
    }

    private void compared(SyntaxNode whole, SyntaxNode left, SyntaxNode right) {
        if (left.is(Kind.MEMBER) && missesItsField(whole, left.part(0))) {
            String name = left.part(0).text();
            report(
                    whole,
                    name + " is an earlier pattern's here, so this tests nothing of its own fact",
                    "write this." + name + " for the field, or give the earlier value a name that no field has");
        }
        if (left.isField() && right.isField() && textOf(left).equals(textOf(right))) {
            report(whole, "this compares the field with itself", "give the earlier value a name that no field has");
        }
        if (!Types.isKnown(left.type()) || !Types.isKnown(right.type()) || areAlike(left.type(), right.type())) {
            return;
        }
        SyntaxNode text = left.is(Kind.TEXT) ? left : right;
        Class<?> other = (left.is(Kind.TEXT) ? right : left).type();
        if (!text.is(Kind.TEXT)) {
            report(
                    whole,
                    "this compares " + kindOf(left.type()) + " with " + kindOf(right.type()),
                    "compare a number with a number, and a text with a text");
        } else if (other == LocalDate.class) {
            day(text, false);
        } else if (other.isEnum()) {
            List<String> values = Lexicon.members(other).stream()
                    .map(value -> other.getSimpleName() + "." + value)
                    .toList();
            report(
                    text,
                    "a " + other.getSimpleName() + " is not a text, and never equals one",
                    Lexicon.mend(
                            other.getSimpleName() + "." + text.text(),
                            values,
                            "use one of " + String.join(", ", values)));
        } else if (other != Character.class && !(other == Boolean.class && text.is(Kind.TEXT, "true", "false"))) {
            String bare = text.text().matches("-?\\d+\\.\\d+") ? text.text() + "B" : text.text();
            report(
                    text,
                    "this holds a text against " + kindOf(other),
                    bare.matches("-?[\\d.]+B?")
                            ? "write " + bare + " without quotes"
                            : "compare it with " + kindOf(other));
        }
    }

    private static boolean areAlike(Class<?> one, Class<?> other) {
        return (Types.isNumber(one) && Types.isNumber(other))
                || one.isAssignableFrom(other)
                || other.isAssignableFrom(one)
                || (one.isInterface() && other.isInterface());
    }

    private void day(SyntaxNode text, boolean isoOnly) {
        if (Days.read(text.text()) == null || (isoOnly && !text.text().matches("[\\d-]+"))) {
            report(text, "this is not a date", "write it as year, month and day, as in \"2024-07-01\"");
        }
    }

    // As in: category == M1 || N1
    private void condition(SyntaxNode part) {
        boolean argument = part.parent().is(Kind.PATTERN)
                && !Vocabulary.isOwn(part.parent().type());
        boolean positional = rule.file().text().startsWith(";", part.parent().end() - 2);
        if (!part.is(Kind.BINDING)
                && !part.is(Kind.ASSIGNMENT)
                && !argument
                && !positional
                && Types.isKnown(part.type())
                && part.type() != Boolean.class) {
            report(
                    part,
                    "this is " + kindOf(part.type()) + ", where yes or no is needed",
                    "compare it with something, or name it as in x : value");
        }
    }

    // Java's equals tells 2 from 2B.
    private void membership(SyntaxNode node) {
        boolean equality = node.is(Kind.METHOD, "equals");
        boolean reversed = node.is(Kind.OPERATOR, "memberOf", "not memberOf");
        if (node.parts().size() != 2
                || !(equality
                        || reversed
                        || node.is(Kind.METHOD, "contains", "indexOf")
                        || node.is(Kind.OPERATOR, "contains", "not contains", "excludes"))) {
            return;
        }
        SyntaxNode owner = node.part(reversed ? 1 : 0);
        Class<?> item = node.part(reversed ? 0 : 1).type();
        Class<?> held = Collection.class.isAssignableFrom(owner.type())
                ? Types.boxed(Types.element(owner.meaning().type()))
                : Object.class;
        if (equality && Types.isNumber(owner.type()) && (item != owner.type() || !Types.isWhole(item))) {
            report(node, "equals tells 2 from 2B, and 2B from 2.0B", "write ==");
        } else if (!equality
                && Types.isKnown(held)
                && Types.isKnown(item)
                && !held.isAssignableFrom(item)
                && !item.isAssignableFrom(held)) {
            report(
                    node,
                    Types.isNumber(held) && Types.isNumber(item)
                            ? "a list of whole numbers never holds a decimal, nor the reverse"
                            : "this list never holds " + kindOf(item),
                    "take the list's values with from, and compare them with ==");
        }
    }

    private String textOf(SyntaxNode node) {
        return rule.file().textOf(node);
    }

    private void report(SyntaxNode node, String message, String mend) {
        problems.add(rule.problem(node, message, mend));
    }
}
