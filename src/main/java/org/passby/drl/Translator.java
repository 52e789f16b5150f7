package org.passby.drl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.passby.facts.Keyed;

/** Writes a tree as the DRL that Drools is given, line for line. What it does not understand it leaves as it stands. */
final class Translator {
    private static final String CONSTANTS = "ruleflow-group \"" + DrlFile.CONSTANTS + "\" ";

    private final String text;
    private final ValueTranslator values;

    Translator(String text, String fact) {
        this.text = text;
        this.values = new ValueTranslator(text, fact, this::structure);
    }

    /** What every rule file may use without saying so. It goes on the first line, which keeps line numbers true. */
    static String preamble(List<String> imports) {
        StringBuilder preamble = new StringBuilder();
        imports.forEach(name -> preamble.append("import ").append(name).append("; "));
        Vocabulary.HELPERS.forEach(
                type -> preamble.append("import static ").append(type.getName()).append(".*; "));
        return preamble + "dialect \"mvel\" ";
    }

    String of(SyntaxNode node) {
        return values.of(node);
    }

    private String structure(SyntaxNode node) {
        return switch (node.kind()) {
            case PACKAGE, NOTE, SHARED, EXTENDS -> "";
            case FUNCTION, DECLARE -> text.substring(node.start(), node.end());
            case FILE, RULE, QUERY, BLOCK -> spliced(node, part -> onItsLines(part, of(part)), true);
            case WHEN -> conditions(node);
            case THEN -> actions(node);
            case PATTERN ->
                // A query that is asked with ? forgets what it matched. Facts only come, so the other kind serves.
                marked(node, spliced(node, this::constraint, false).replaceFirst("^\\?", ""));
            case ACCUMULATE -> accumulate(node);
            case BINDING -> head(node) + of(node.part(0));
            case GATHERER -> gatherer(node);
            case STATEMENT -> statement(node);
            case DECLARATOR ->
                spliced(node, part -> part.is(Kind.TYPE) ? of(part) : values.as(node.type(), part), false);
            default -> spliced(node, this::of, false);
        };
    }

    private String conditions(SyntaxNode when) {
        StringBuilder inherited = new StringBuilder();
        for (SyntaxNode condition : when.parts()) {
            inherited.append(condition.start() < when.start() ? " " + of(condition) + " " : "");
        }
        String own = spliced(when, part -> onItsLines(part, of(part)), true);
        return (isConstant(when) ? CONSTANTS : "")
                + own.replaceFirst("when(\\s*:)?", "$0" + Matcher.quoteReplacement(inherited.toString()));
    }

    // What follows some lines of needs(…) is done only if none of them reports a key.
    private String actions(SyntaxNode then) {
        Map<SyntaxNode, String> guards = new IdentityHashMap<>();
        List<String> met = new ArrayList<>();
        int opened = 0;
        for (SyntaxNode statement : then.parts()) {
            if (MadeFacts.isNeed(statement)) {
                String lack = of(statement.part(0));
                guards.put(statement, "if (!" + lack + ".none()) { insert(" + lack + ".finding()); }");
                met.add(lack + ".none()");
            } else if (!met.isEmpty()) {
                guards.put(statement, "if (" + String.join(" && ", met) + ") { " + of(statement));
                met.clear();
                opened++;
            }
        }
        return spliced(then, part -> onItsLines(part, guards.containsKey(part) ? guards.get(part) : of(part)), true)
                + " }".repeat(opened);
    }

    // A value can double only by way of a name, so each that gets one is counted as work.
    private String statement(SyntaxNode node) {
        String plain = spliced(node, this::of, false) + (text.charAt(node.end() - 1) == ';' ? "" : ";");
        StringBuilder counts = new StringBuilder();
        for (SyntaxNode part : node.text().isEmpty() ? node.parts() : List.<SyntaxNode>of()) {
            if (part.is(Kind.DECLARATOR) && part.parts().size() > 1) {
                counts.append(' ')
                        .append(ValueTranslator.call("count", part.text()))
                        .append(';');
            } else if (part.is(Kind.ASSIGNMENT) && part.part(0).is(Kind.NAME)) {
                counts.append(' ')
                        .append(ValueTranslator.call("count", of(part.part(0))))
                        .append(';');
            }
        }
        return counts.length() > 0 && node.parent().is(Kind.CONTROL) ? "{ " + plain + counts + " }" : plain + counts;
    }

    private static boolean isConstant(SyntaxNode conditions) {
        return conditions.is(Kind.WHEN)
                && conditions.all(Kind.PATTERN).isEmpty()
                && conditions.parent().is(Kind.RULE)
                && conditions.parent().parts().stream().noneMatch(part -> part.is(Kind.ATTRIBUTE, "ruleflow-group"));
    }

    /** A node's own text, with each of its parts translated. */
    private String spliced(SyntaxNode node, Function<SyntaxNode, String> translation, boolean keepLines) {
        StringBuilder out = new StringBuilder();
        int at = node.start();
        for (SyntaxNode part : node.parts()) {
            if (!node.is(Kind.WHEN) || part.start() >= node.start()) {
                out.append(gap(at, Math.max(at, part.start()), keepLines)).append(translation.apply(part));
                at = part.end();
            }
        }
        return out.append(gap(at, node.end(), keepLines)).toString();
    }

    // A line's end can end a statement in the MVEL dialect, so each statement and condition goes on its first line.
    private String gap(int start, int end, boolean keepLines) {
        String gap = text.substring(start, end);
        return keepLines || gap.indexOf('\n') < 0 ? gap : gap.replaceAll("\\s*\n\\s*", " ");
    }

    private String onItsLines(SyntaxNode node, String translated) {
        long lost = lineEnds(text.substring(node.start(), node.end())) - lineEnds(translated);
        return translated + "\n".repeat((int) Math.max(lost, 0));
    }

    private static long lineEnds(String text) {
        return text.chars().filter(letter -> letter == '\n').count();
    }

    // Drools lets two accumulates over the same facts share one result, whatever each of them works out.
    private String marked(SyntaxNode pattern, String translated) {
        SyntaxNode gathering = pattern.enclosing(Kind.ACCUMULATE);
        SyntaxNode conditions = pattern.enclosing(Kind.WHEN);
        if (gathering == null
                || conditions == null
                || !gathering.all(Kind.PATTERN).get(0).equals(pattern)) {
            return translated;
        }
        StringBuilder before = new StringBuilder("when");
        for (SyntaxNode condition : conditions.parts()) {
            before.append(
                    text, Math.min(condition.start(), gathering.end()), Math.min(condition.end(), gathering.end()));
        }
        String upToHere = before.toString().replaceAll("\\s+", "");
        String mark = ValueTranslator.call(
                "own", '"' + UUID.nameUUIDFromBytes(upToHere.getBytes(UTF_8)).toString() + '"');
        String open = translated.substring(0, translated.lastIndexOf(')')).stripTrailing();
        return open + (open.endsWith("(") || open.endsWith(";") ? "" : ", ") + mark + ")";
    }

    private String constraint(SyntaxNode node) {
        if (!node.is(Kind.BINDING)) {
            return beginning(node) + test(node);
        }
        // Drools binds only the first operand of a calculation, so the binding and the test are parted. Nor can it
        // bind what uses other variables: then it binds the fact, and the formula stands wherever its name is used.
        SyntaxNode bound = node.bound();
        String binding = head(node) + (node.isFormula() ? "this" : side(bound));
        return bound.equals(node.part(0)) ? binding : binding + ", " + test(node.part(0));
    }

    // Drools would keep every fact for a join on a name that is worked out. Its fixed start sorts most out at once.
    private String beginning(SyntaxNode test) {
        if (!test.is(Kind.COMPARISON, "==")
                || !test.part(0).isField()
                || test.part(0).type() != String.class) {
            return "";
        }
        SyntaxNode start = test.part(1);
        while (start.is(Kind.ARITHMETIC, "+")) {
            start = start.part(0);
        }
        return start.is(Kind.TEXT) && !start.equals(test.part(1))
                ? ValueTranslator.call("begins", of(test.part(0)), of(start)) + ", "
                : "";
    }

    // A key of a section that the dossier leaves out is not stated either.
    private String test(SyntaxNode node) {
        if (!node.is(Kind.COMPARISON) && !node.is(Kind.IN)) {
            return plainTest(node);
        }
        boolean passes = node.is(Kind.COMPARISON, "==", "!=")
                ? node.text().equals("==") == node.last().isNull()
                : node.text().equals("not in");
        StringJoiner guarded = new StringJoiner(passes ? " || " : " && ", "(", ")");
        List<SyntaxNode> sections = sectionsIn(node.part(0));
        sections.forEach(section -> guarded.add(side(section) + (passes ? " == null" : " != null")));
        return sections.isEmpty()
                ? plainTest(node)
                : guarded.add(plainTest(node)).toString();
    }

    private static List<SyntaxNode> sectionsIn(SyntaxNode value) {
        if (!value.is(Kind.MEMBER)) {
            return new ArrayList<>();
        }
        SyntaxNode owner = value.part(0);
        List<SyntaxNode> sections = sectionsIn(owner);
        if (owner.callee() != null
                && Keyed.class.isAssignableFrom(owner.callee().getDeclaringClass())
                && Keyed.class.isAssignableFrom(owner.type())) {
            sections.add(owner);
        }
        return sections;
    }

    private String plainTest(SyntaxNode node) {
        return switch (node.kind()) {
            case LOGIC -> test(node.part(0)) + " " + node.text() + " " + test(node.part(1));
            case BRACKETS -> node.part(0).is(Kind.LOGIC) ? "(" + test(node.part(0)) + ")" : test(node.part(0));
            case UNARY -> node.text().equals("!") ? "!(" + test(node.part(0)) + ")" : of(node);
            case COMPARISON ->
                isLeftToDrools(node) ? side(node.part(0)) + " " + node.text() + " " + side(node.part(1)) : of(node);
            case IN -> isLeftToDrools(node) ? among(node) : of(node);
            case OPERATOR -> side(node.part(0)) + " " + node.text() + " " + side(node.part(1));
            case NAME, MEMBER -> node.meaning().type() == Boolean.class ? side(node) + " == true" : side(node);
            default -> of(node);
        };
    }

    // Drools indexes "field == value", and gets it right unless it has to convert a number or read a date.
    private static boolean isLeftToDrools(SyntaxNode comparison) {
        SyntaxNode left = comparison.part(0);
        if (Keyed.class.isAssignableFrom(left.type()) && comparison.last().isNull()) {
            // Drools would ask the section's equals, and linking that takes a cold start many milliseconds.
            return false;
        }
        for (SyntaxNode right : comparison.parts().subList(1, comparison.parts().size())) {
            boolean numbers = Types.isNumber(left.type()) || Types.isNumber(right.type());
            boolean whole = left.type() == Integer.class && right.type() == Integer.class;
            boolean days = left.type() == LocalDate.class || right.type() == LocalDate.class;
            boolean equality = comparison.is(Kind.IN) || comparison.is(Kind.COMPARISON, "==", "!=");
            boolean converted = (right.is(Kind.TEXT) && !days && left.type() != String.class);
            boolean plain = equality && left.isField() && !left.meaning().isAddedKey() && (whole || !numbers) && !days;
            if (!plain && !converted && !right.isNull()) {
                return false;
            }
        }
        return true;
    }

    private String among(SyntaxNode node) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        node.parts().stream().skip(1).forEach(value -> list.add(of(value)));
        return side(node.part(0)) + " " + node.text() + " " + list;
    }

    private String side(SyntaxNode node) {
        SyntaxNode bare = node.unbracketed();
        return bare.isField() && !bare.meaning().isAddedKey() ? bare.text() : of(node);
    }

    private String head(SyntaxNode binding) {
        boolean unifies =
                text.substring(binding.start(), binding.part(0).start()).contains(":=");
        return values.variable(binding) + (unifies ? " := " : " : ");
    }

    // An accumulate's own constraints cannot use a variable from outside, so they get a pattern of their own.
    private String accumulate(SyntaxNode node) {
        StringJoiner functions = new StringJoiner(", ");
        StringJoiner tests = new StringJoiner(", ");
        int first = node.text().equals("groupby") ? 2 : 1;
        for (SyntaxNode part : node.parts().subList(first, node.parts().size())) {
            if (part.is(Kind.BINDING) || part.is(Kind.GATHERER)) {
                functions.add(of(part));
            } else {
                tests.add(of(part));
            }
        }
        String key = first == 2 ? key(node.part(1)) + "; " : "";
        String gathering = node.text() + "(" + of(node.part(0)) + "; " + key + functions + ")";
        return tests.length() == 0 ? gathering : "(" + gathering + " and Object(" + tests + ") from Boolean.TRUE)";
    }

    private String key(SyntaxNode key) {
        SyntaxNode value = key.is(Kind.BINDING) ? key.part(0) : key;

        String counted = "(" + value.type().getCanonicalName() + ") " + ValueTranslator.call("counted", of(value));
        return (key.is(Kind.BINDING) ? head(key) : "") + (isMadeAnew(value) ? counted : of(value));
    }

    // A text or a list that is made as it is gathered could fill the memory before the result is counted as work.
    private static boolean isMadeAnew(SyntaxNode value) {
        SyntaxNode origin = value.origin();
        Executable callee = origin.callee();
        boolean stored = origin.is(Kind.PATTERN)
                || (callee != null
                        && callee.getDeclaringClass().isRecord()
                        && Stream.of(callee.getDeclaringClass().getRecordComponents())
                                .anyMatch(field -> field.getAccessor().equals(callee)));
        boolean bulky = value.type() == String.class || Collection.class.isAssignableFrom(value.type());
        boolean small = Types.isNumber(value.type()) || value.type().isEnum() || value.type() == Boolean.class;
        return !stored && !small && (bulky || !value.is(Kind.NAME));
    }

    private String gatherer(SyntaxNode node) {
        if (node.parts().size() != 1 || node.part(0).is(Kind.BLOCK)) {
            return spliced(node, this::of, false);
        }
        // Drools adds in binary fractions whatever it cannot see to be a decimal.
        String sum = node.type() == BigDecimal.class ? "sumBD" : node.type() == Integer.class ? "sumI" : "sum";
        String value = of(node.part(0));
        boolean kept = node.text().startsWith("collect") && isMadeAnew(node.part(0));
        return (node.text().equals("sum") ? sum : node.text()) + "("
                + (kept ? ValueTranslator.call("counted", value) : value) + ")";
    }
}
