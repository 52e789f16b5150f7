package org.passby.whatif.rulebook;

import static java.util.Map.entry;
import static org.passby.model.Phrase.fill;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.facts.Dossier;
import org.passby.facts.Precision;
import org.passby.facts.Vehicle;
import org.passby.model.Phrase;
import org.passby.report.KeyLabels;

/** Writes a rule's values and tests as a legal text would: with signs, the quantities' symbols and parameters' values. */
record Formulas(RuleTree tree, BookNames names) {
    private static final Pattern GAP = Pattern.compile("\\{}|\\[]");
    private static final Map<String, String> SIGNS =
            Map.of("*", "×", "-", "−", "==", "=", "!=", "≠", "<=", "≤", ">=", "≥", "&&", "and", "||", "or");
    private static final Map<String, String> MIRRORED = Map.of("<", ">", "<=", ">=", ">", "<", ">=", "<=");

    /** By name and number of arguments. An argument in square brackets is bracketed if it is a calculation. */
    private static final Map<String, String> HELPERS = Map.ofEntries(
            entry("square/1", "[]²"),
            entry("power/2", "[]^({})"),
            entry("sqrt/1", "√({})"),
            entry("log10/1", "log₁₀({})"),
            entry("abs/1", "|{}|"),
            entry("distance/2", "|{} − []|"),
            entry("percent/2", "[] % of []"),
            entry("within/3", "{} within [] ± []"),
            entry("near/3", "{} within [] ± []"),
            entry("atMost/2", "{} ≤ {}"),
            entry("notAbove/2", "{} ≤ {}"),
            entry("atLeast/2", "{} ≥ {}"),
            entry("notBelow/2", "{} ≥ {}"),
            entry("orElse/2", "({} or else {})"),
            entry("addLevels/2", "level of [] and [] together"),
            entry("subtractLevels/2", "level of [] without []"),
            entry("decimal/1", "[]"),
            entry("date/1", "{}"),
            entry("where/1", "{}"),
            entry("holds/1", "{}"),
            entry("valuesOf/1", "{}"));

    /** A value or a test. */
    Phrase of(SyntaxNode node) {
        Object constant = node.is(Kind.TEXT) || node.is(Kind.BRACKETS) ? null : node.constant();
        if (constant instanceof Enum<?> || constant instanceof Boolean) {
            return Phrase.of(KeyLabels.bare(constant));
        }
        return switch (node.kind()) {
            case NUMBER -> tree.number(node, RuleTree.written(node));
            case TEXT -> text(node);
            case KEYWORD -> Phrase.of("none");
            case NAME -> names.of(node).phrase();
            case MEMBER -> member(node);
            case BRACKETS -> fill("({})", of(node.part(0)));
            case CAST -> of(node.part(0));
            case UNARY -> fill(node.text().equals("!") ? "not {}" : sign(node.text()) + "{}", of(node.part(0)));
            case COMPARISON -> comparison(node);
            case LOGIC -> Phrase.joined(" " + sign(node.text()) + " ", logic(node));
            case ARITHMETIC, OPERATOR, ASSIGNMENT -> Phrase.joined(" " + sign(node.text()) + " ", all(node.parts()));
            case IN ->
                fill(
                        node.text().equals("in") ? "{} is {}" : "{} is none of {}",
                        of(node.part(0)),
                        Phrase.joined(
                                " or ", all(node.parts().subList(1, node.parts().size()))));
            case CHOICE -> fill("({} if {}, else {})", of(node.part(1)), of(node.part(0)), of(node.part(2)));
            case CALL, NEW, GATHERER -> call(node);
            case METHOD -> method(node);
            default -> Phrase.of(tree.file().textOf(node));
        };
    }

    List<Phrase> all(List<SyntaxNode> nodes) {
        return nodes.stream().map(this::of).toList();
    }

    /** A call's arguments, without a message and what fills its gaps. */
    static List<SyntaxNode> withoutMessage(SyntaxNode call) {
        return call.arguments().stream()
                .takeWhile(argument -> !isMessage(argument))
                .toList();
    }

    private static boolean isMessage(SyntaxNode node) {
        return node.is(Kind.TEXT)
                ? node.text().contains("{") || node.text().endsWith(".")
                : (node.is(Kind.ARITHMETIC) || node.is(Kind.CHOICE) || node.is(Kind.BRACKETS))
                        && node.parts().stream().anyMatch(Formulas::isMessage);
    }

    // In prose, "and" does not plainly bind tighter than "or".
    private List<Phrase> logic(SyntaxNode node) {
        return node.parts().stream()
                .map(part ->
                        part.is(Kind.LOGIC) && !part.text().equals(node.text()) ? fill("({})", of(part)) : of(part))
                .toList();
    }

    private Phrase text(SyntaxNode node) {
        String text = node.text();
        if (tree.originOf(node, text) != null) {
            return tree.number(node, text);
        }
        boolean read = !node.parent().is(Kind.NEW)
                && !node.parent().is(Kind.COMPARISON)
                && !node.parent().is(Kind.IN);
        if (read && (names.glossary().containsKey(text) || names.parameters().containsKey(text))) {
            return names.quantity(text).phrase();
        }
        return BookNames.key(text)
                .filter(key -> text.contains("."))
                .map(BookNames.Name::phrase)
                .orElse(
                        names.glossary().containsKey(text) && text.contains("_")
                                ? Phrase.symbol(text)
                                : Phrase.of("“" + text + "”"));
    }

    private Phrase member(SyntaxNode node) {
        Phrase name = names.of(node).phrase();
        SyntaxNode owner = node.part(0);
        boolean plain = BookNames.hasKeys(owner.type())
                && tree.root().all(Kind.BINDING).stream()
                                .filter(binding -> binding.bound().type() == owner.type())
                                .count()
                        <= 1;
        return plain ? name : fill("{} of {}", name, of(owner));
    }

    private Phrase comparison(SyntaxNode node) {
        SyntaxNode left = node.part(0);
        SyntaxNode right = node.part(1);
        if (right.isNull()) {
            return fill(node.text().equals("==") ? "{} is not stated" : "{} is stated", of(left));
        }
        if (isName(left) && names.of(left).isParameter()) {
            return fill("{} " + sign(MIRRORED.getOrDefault(node.text(), node.text())) + " {}", of(right), of(left));
        }
        String unit = isName(left) && right.number() != null ? names.of(left).unit() : "";
        return Phrase.joined(" ", List.of(of(left), Phrase.of(sign(node.text())), of(right), Phrase.of(unit)));
    }

    private static boolean isName(SyntaxNode node) {
        return node.is(Kind.NAME) || node.is(Kind.MEMBER);
    }

    private Phrase call(SyntaxNode node) {
        List<SyntaxNode> arguments = withoutMessage(node);
        if (node.is(Kind.CALL, "round", "roundTo") && arguments.size() == 2) {
            BigDecimal decimals = node.text().equals("round") ? node.last().number() : null;
            Phrase step = decimals != null
                    ? tree.number(
                            node.last(),
                            BigDecimal.ONE.movePointLeft(decimals.intValue()).toString())
                    : fill(node.text().equals("round") ? "{} decimals" : "{}", of(node.last()));
            return rounded(node, node.part(0), step);
        }
        String template = HELPERS.get(node.text() + "/" + arguments.size());
        if (template == null) {
            // The section in which a helper looks its keys up says nothing that they do not.
            return applied(
                    node,
                    arguments.stream()
                            .filter(argument -> argument.type() != Dossier.class && argument.type() != Vehicle.class)
                            .toList());
        }
        List<String> gaps =
                GAP.matcher(template).results().map(MatchResult::group).toList();
        Phrase[] filled = new Phrase[gaps.size()];
        for (int i = 0; i < filled.length; i++) {
            filled[i] = gaps.get(i).equals("[]") ? tight(arguments.get(i)) : of(arguments.get(i));
        }
        return fill(template.replace("[]", "{}"), filled);
    }

    private Phrase tight(SyntaxNode node) {
        boolean loose = node.is(Kind.ARITHMETIC) || node.is(Kind.UNARY) || node.is(Kind.CALL, "percent", "square");
        return loose ? fill("({})", of(node)) : of(node);
    }

    private Phrase rounded(SyntaxNode rounding, SyntaxNode value, Phrase step) {
        boolean last = rounding.parent().is(Kind.NEW) || rounding.parent().is(Kind.DECLARATOR);
        return last ? fill("{}, rounded to {}", of(value), step) : fill("[{} rounded to {}]", tight(value), step);
    }

    private Phrase method(SyntaxNode node) {
        SyntaxNode owner = node.part(0);
        if (owner.type() == Precision.class && node.is(Kind.METHOD, "of")) {
            return rounded(node, node.last(), fill("the precision of {}", of(owner)));
        }
        if (node.is(Kind.METHOD, "needing", "called", "saying", "measuredIn", "intValue")) {
            return of(owner);
        }
        boolean chained = owner.is(Kind.METHOD) && !owner.is(Kind.METHOD, "needing", "called");
        String unit = node.arguments().size() == 1 && node.last().number() != null ? unitOf(owner) : "";
        return fill(
                chained ? "{}, {}" : "{} {}",
                of(owner),
                Phrase.joined(" ", List.of(applied(node, withoutMessage(node)), Phrase.of(unit))));
    }

    private String unitOf(SyntaxNode criterion) {
        if (criterion.is(Kind.METHOD)) {
            return unitOf(criterion.part(0));
        }
        if (!criterion.is(Kind.CALL, "where", "require") || !criterion.last().is(Kind.TEXT)) {
            return "";
        }
        String name = criterion.last().text();
        return BookNames.key(name).orElse(names.quantity(name)).unit();
    }

    private Phrase applied(SyntaxNode call, List<SyntaxNode> arguments) {
        Phrase name = Phrase.of(BookNames.inWords(call.text()));
        if (arguments.isEmpty()) {
            return name;
        }
        boolean prefix = arguments.size() == 1 && (call.is(Kind.METHOD) || call.isField());
        return prefix
                ? fill("{} {}", name, tight(arguments.get(0)))
                : fill("{} ({})", name, Phrase.joined(", ", all(arguments)));
    }

    private static String sign(String sign) {
        return SIGNS.getOrDefault(sign, sign);
    }
}
