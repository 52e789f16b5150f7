package org.passby.drl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Executable;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.passby.drl.Meaning.Role;
import org.passby.facts.Category;
import org.passby.facts.Keyed;
import org.passby.facts.Keys;

/**
 * Writes a value as plain Java in which every calculation is a call of {@link org.passby.math.Operators}. Drools 10.2
 * rewrites signs and brackets itself, and loses some of them; calls it leaves alone.
 */
final class ValueTranslator {
    private static final Map<String, String> CALCULATIONS =
            Map.of("+", "plus", "-", "minus", "*", "times", "/", "over", "%", "modulo");

    private static final int MOST_NESTED = 3;

    private final String text;
    private final String fact;
    private final Function<SyntaxNode, String> others;

    /**
     * A translator for a file's text.
     *
     * @param fact how it names the fact whose fields the values read
     * @param others translates all that is not a value
     */
    ValueTranslator(String text, String fact, Function<SyntaxNode, String> others) {
        this.text = text;
        this.fact = fact;
        this.others = others;
    }

    static String call(String operator, String... arguments) {
        return "Operators." + operator + "(" + String.join(", ", arguments) + ")";
    }

    /**
     * The name of a binding's variable, with the place of its pattern. Drools takes two joins of the same text for one,
     * even where their variables come from different patterns.
     */
    String variable(SyntaxNode binding) {
        SyntaxNode rule = binding.enclosing(Kind.RULE);
        int place = 0;
        boolean found = false;
        for (SyntaxNode node : rule == null ? List.<SyntaxNode>of() : rule.all()) {
            if (node.is(Kind.OTHER) && hides(node, binding.text())) {
                return binding.text();
            }
            found |= node.is(Kind.BINDING, binding.text());
            place += !found && node.is(Kind.PATTERN) ? 1 : 0;
        }
        return found ? binding.text() + "$" + place : binding.text();
    }

    // What is handed to Drools as it stands may use the name.
    private boolean hides(SyntaxNode other, String name) {
        return other.parts().isEmpty()
                && List.of(text.substring(other.start(), other.end()).split("[^\\w$]+"))
                        .contains(name);
    }

    String of(SyntaxNode node) {
        return switch (node.kind()) {
            case NUMBER -> number(node, SyntaxNode.numberOf(node.text()));
            case TEXT -> quoted(node);
            case NAME -> name(node);
            case MEMBER -> isNullSafe(node) || node.callee() == null ? others.apply(node) : member(node);
            case CALL, METHOD, NEW -> invocation(node);
            case BRACKETS -> brackets(node);
            case UNARY -> unary(node);
            case ARITHMETIC -> calculation(node);
            case COMPARISON -> comparison(node.text(), node.part(0), node.part(1));
            case LOGIC -> of(node.part(0)) + " " + node.text() + " " + of(node.part(1));
            case IN -> among(node);
            case OPERATOR -> of(node.part(0)) + " " + node.text() + " " + of(node.part(1));
            case CHOICE ->
                of(node.part(0)) + " ? " + as(node.type(), node.part(1)) + " : " + as(node.type(), node.part(2));
            case ASSIGNMENT -> assignment(node);
            default -> others.apply(node);
        };
    }

    /** A value where one of a type is wanted. */
    String as(Class<?> wanted, SyntaxNode value) {
        return converted(of(value), value.type(), Types.boxed(wanted));
    }

    /** The other side of a comparison with a value. A text beside a date is a date. */
    String beside(SyntaxNode other, SyntaxNode value) {
        LocalDate day = other.type() == LocalDate.class && value.is(Kind.TEXT) ? Days.read(value.text()) : null;
        return day == null ? of(value) : "Maths.date(\"" + day + "\")";
    }

    String comparison(String sign, SyntaxNode left, SyntaxNode right) {
        String one = beside(right, left);
        String other = beside(left, right);
        boolean afterThen = left.enclosing(Kind.THEN) != null;
        // After "then", Drools would make a decimal of the null.
        if ((left.isNull() || right.isNull()) && !afterThen && !Keyed.class.isAssignableFrom(left.type())) {
            return one + " " + sign + " " + other;
        }
        if (sign.equals("==") || sign.equals("!=")) {
            return (sign.equals("!=") ? "!" : "") + call("same", one, other);
        }
        if (afterThen) {
            // After "then" nothing is skipped in silence, so a value that is not stated is an error.
            return call("compare", one, other) + " " + sign + " 0";
        }
        String operator = sign.endsWith("=") ? "upTo" : "below";
        return sign.startsWith("<") ? call(operator, one, other) : call(operator, other, one);
    }

    static String converted(String value, Class<?> given, Class<?> wanted) {
        if (given == wanted || !Types.isNumber(given)) {
            return value;
        }
        if (wanted == BigDecimal.class || wanted == Integer.class) {
            return call(wanted == Integer.class ? "whole" : "decimal", value);
        }
        return wanted == Long.class ? call("wide", value) : wanted == Double.class ? call("binary", value) : value;
    }

    private static String number(SyntaxNode node, BigDecimal value) {
        if (node.type() == BigDecimal.class) {
            return value.unscaledValue().bitLength() < Integer.SIZE
                    ? call("literal", value.unscaledValue().toString(), String.valueOf(value.scale()))
                    : "new BigDecimal(\"" + value + "\")";
        }
        if (node.type() == Double.class) {
            return String.valueOf(value.doubleValue());
        }
        // Not as written, since Java takes 010 for eight.
        return value.toPlainString() + (node.type() == Long.class ? "L" : "");
    }

    private String quoted(SyntaxNode node) {
        boolean letter =
                text.charAt(node.start()) == '\'' && node.text().length() == 1 && node.enclosing(Kind.THEN) != null;
        return letter && Vocabulary.isHarmless(node.text()) && !node.text().equals("'")
                ? "'" + node.text() + "'"
                : quoted(node.text());
    }

    // No text of a draft may end its quotes early in the Java that Drools writes.
    private static String quoted(String words) {
        return Vocabulary.isHarmless(words)
                ? '"' + words + '"'
                : call("text", '"' + HexFormat.of().formatHex(words.getBytes(UTF_8)) + '"');
    }

    private String name(SyntaxNode node) {
        Meaning meaning = node.meaning();
        if (meaning.constant() instanceof Enum<?> word && word.getDeclaringClass() == Category.class) {
            return "Category." + word.name();
        }
        SyntaxNode definition = meaning.definition();
        if (definition == null || !definition.is(Kind.BINDING)) {
            Executable accessor = meaning.callee();
            if (node.isField() && meaning.isAddedKey()) {
                return added(fact, node);
            }
            return node.isField() && (accessor != null || node.text().equals("this"))
                    ? fact + (accessor == null ? "" : "." + Accessors.nameOf(accessor) + "()")
                    : node.isField() && !fact.equals("this") ? fact + "." + node.text() : node.text();
        }
        // Within its own pattern, a variable is what it is bound to.
        SyntaxNode bound = definition.bound();
        SyntaxNode pattern = node.enclosing(Kind.PATTERN);
        if (bound.equals(pattern)) {
            return fact;
        }
        if (definition.parent().equals(pattern) && !bound.is(Kind.OTHER)) {
            return of(bound);
        }
        if (definition.isFormula()) {
            return new Translator(text, variable(definition)).of(bound);
        }
        // Drools takes the result of min and max for a mere Comparable.
        boolean loose = bound.is(Kind.GATHERER, "min", "max") && Types.isNumber(node.type());
        return loose ? converted(variable(definition), Number.class, node.type()) : variable(definition);
    }

    private boolean isNullSafe(SyntaxNode node) {
        return text.substring(node.part(0).end(), node.end()).stripLeading().startsWith("!.");
    }

    private static String added(String owner, SyntaxNode key) {
        RecordComponent component = Stream.of(
                        Objects.requireNonNull(key.callee()).getDeclaringClass().getRecordComponents())
                .filter(each -> each.getName().equals(key.text()))
                .findFirst()
                .orElseThrow();
        return "AddedValues.as" + key.type().getSimpleName() + "(" + owner + ", \"" + Keys.nameOf(component) + "\")";
    }

    private String member(SyntaxNode node) {
        if (node.meaning().isAddedKey()) {
            return added(of(node.part(0)), node);
        }
        Executable accessor = node.callee();
        return of(node.part(0)) + "." + (accessor == null ? node.text() : Accessors.nameOf(accessor) + "()");
    }

    private String invocation(SyntaxNode node) {
        List<SyntaxNode> arguments = node.arguments();
        Executable callee = node.callee();
        if (callee == null || (node.is(Kind.METHOD) && isNullSafe(node))) {
            return others.apply(node);
        }
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (int i = 0; i < arguments.size(); i++) {
            list.add(as(Members.parameter(callee, i), arguments.get(i)));
        }
        if (node.is(Kind.NEW)) {
            return "new " + node.text()
                    + (callee.getDeclaringClass().getTypeParameters().length > 0 ? typeArguments(node) : "") + list;
        }
        String owner = node.is(Kind.METHOD) ? of(node.part(0)) + "." : ownerOf(node, callee);
        return owner + node.text() + list;
    }

    // Drools cannot tell the type of a bare call, and then guesses it from the arguments.
    private String ownerOf(SyntaxNode call, Executable callee) {
        if (call.meaning().role() == Role.FIELD) {
            return fact + ".";
        }
        return Vocabulary.HELPERS.contains(callee.getDeclaringClass())
                ? callee.getDeclaringClass().getSimpleName() + "."
                : "";
    }

    private String typeArguments(SyntaxNode creation) {
        String head = text.substring(creation.start(), text.indexOf('(', creation.start()));
        return head.contains("<") && !head.contains("<>")
                ? head.substring(head.indexOf('<')).strip()
                : "";
    }

    private String brackets(SyntaxNode node) {
        SyntaxNode inner = node.unbracketed();
        String value = of(inner);
        boolean bare = switch (inner.kind()) {
            case NUMBER, TEXT, KEYWORD, NAME, MEMBER, CALL, METHOD -> true;
            case ARITHMETIC, UNARY ->
                Types.isKnown(inner.type())
                        && inner.type() != Boolean.class
                        && value.startsWith("Operators.")
                        && value.endsWith(")");
            default -> false;
        };
        if (bare) {
            return value;
        }
        if (inner.type() == Boolean.class) {
            return call("holds", value);
        }
        if (inner.is(Kind.ARITHMETIC) && !Types.isKnown(inner.type())) {
            return call("bracketed", value);
        }
        boolean number = !inner.is(Kind.CAST) && Types.isNumber(inner.type());
        return number ? converted(value, Number.class, inner.type()) : "(" + value + ")";
    }

    private String unary(SyntaxNode node) {
        SyntaxNode operand = node.part(0);
        BigDecimal literal = node.number();
        if (literal != null) {
            return number(node, literal);
        }
        if (!node.is(Kind.UNARY, "-", "+") || !Types.isNumber(node.type())) {
            return others.apply(node);
        }
        return node.text().equals("+")
                ? of(operand)
                : converted(call("negative", of(operand)), BigDecimal.class, node.type());
    }

    // Drools' parser is slow with calls inside calls, so a long sum or text is one call.
    private String calculation(SyntaxNode node) {
        Deque<SyntaxNode> steps = new ArrayDeque<>();
        SyntaxNode first = node;
        for (; first.is(Kind.ARITHMETIC, "+", "-") && first.type() == node.type(); first = first.part(0)) {
            steps.push(first);
        }
        boolean words = node.type() == String.class;
        if (steps.size() <= MOST_NESTED || !(words || node.type() == BigDecimal.class)) {
            return calculation(node.text(), node.part(0), node.part(1));
        }
        StringJoiner terms = new StringJoiner(", ").add(of(first));
        steps.forEach(
                step -> terms.add(step.text().equals("-") ? call("negative", of(step.part(1))) : of(step.part(1))));
        return call(words ? "joinedAll" : "plusAll", terms.toString());
    }

    private String calculation(String sign, SyntaxNode left, SyntaxNode right) {
        Class<?> type = Types.ofCalculation(sign, left.type(), right.type());
        String name = CALCULATIONS.getOrDefault(sign, "");
        if (type == String.class) {
            return left.is(Kind.TEXT) && right.is(Kind.TEXT)
                    ? quoted(left.text() + right.text())
                    : call("joined", of(left), of(right));
        }
        if (type == Integer.class && !sign.equals("/")) {
            return call(name + "Whole", of(left), of(right));
        }
        return Types.isNumber(type)
                ? converted(call(name, of(left), of(right)), BigDecimal.class, type)
                : of(left) + " " + sign + " " + of(right);
    }

    private String among(SyntaxNode node) {
        StringJoiner any = new StringJoiner(" || ");
        for (SyntaxNode value : node.parts().subList(1, node.parts().size())) {
            any.add(comparison("==", node.part(0), value));
        }
        return (node.text().equals("in") ? "" : "!") + call("holds", any.toString());
    }

    private String assignment(SyntaxNode node) {
        SyntaxNode target = node.part(0);
        String sign = node.text().replace("=", "");
        Class<?> result = Types.ofCalculation(sign, target.type(), node.part(1).type());
        if (!target.is(Kind.NAME) || (!sign.isEmpty() && !(CALCULATIONS.containsKey(sign) && Types.isKnown(result)))) {
            return others.apply(node);
        }
        return of(target) + " = "
                + (sign.isEmpty()
                        ? as(target.type(), node.part(1))
                        : converted(calculation(sign, target, node.part(1)), result, target.type()));
    }
}
