package org.passby.graph;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;
import org.passby.drl.Days;
import org.passby.drl.Kind;
import org.passby.drl.Meaning.Role;
import org.passby.drl.Members;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.facts.Keys;
import org.passby.math.Operators;
import org.passby.math.Work;

/**
 * Works out the values in a rule's tree, with the operators and helpers that its compiled form calls. It only explains
 * a check and never decides one, so what it cannot work out is {@link Open}.
 *
 * @param silence what stands for a field that has no value, or whose owner has none; {@code null} for nothing
 */
record Values(Function<SyntaxNode, @Nullable Object> silence) {
    /** The match if a test can hold for it, with the keys on which that hangs; else {@code null}. */
    @Nullable
    Match tested(SyntaxNode test, Match match) {
        Object result = of(test, match);
        if (result instanceof Open open) {
            return match.hangingOn(open.keys());
        }
        return isFalse(result) ? null : match;
    }

    @Nullable
    Object of(SyntaxNode node, Match match) {
        Work.spend(1);
        try {
            return switch (node.kind()) {
                case NUMBER -> as(node.type(), node.number());
                case TEXT, KEYWORD -> node.constant();
                case BRACKETS -> of(node.part(0), match);
                case CAST -> as(node.type(), of(node.part(0), match));
                case NAME -> name(node, match);
                case MEMBER -> member(node, match);
                case CALL, METHOD, NEW -> call(node, match);
                case LOGIC -> logic(node, of(node.part(0), match), of(node.part(1), match));
                case CHOICE -> choice(node, match);
                case UNARY, ARITHMETIC, COMPARISON, IN, OPERATOR -> operation(node, match);
                default -> Open.UNKNOWN;
            };
        } catch (ReflectiveOperationException | RuntimeException beyondTheRule) {
            // It goes on where the rule stopped, so it may calculate with what is not there.
            return Open.UNKNOWN;
        }
    }

    private @Nullable Object name(SyntaxNode node, Match match) throws ReflectiveOperationException {
        if (node.isField()) {
            return node.text().equals("this") ? match.fact() : field(node, match.fact());
        }
        return node.constant() != null ? node.constant() : match.names().getOrDefault(node.text(), Open.UNKNOWN);
    }

    private @Nullable Object member(SyntaxNode node, Match match) throws ReflectiveOperationException {
        SyntaxNode owner = node.part(0);
        return owner.meaning().role() == Role.TYPE
                ? owner.type().getField(node.text()).get(null)
                : field(node, of(owner, match));
    }

    private @Nullable Object field(SyntaxNode node, @Nullable Object owner) throws ReflectiveOperationException {
        Object value = owner;
        if (owner != null && !(owner instanceof Open)) {
            if (node.callee() instanceof Method accessor) {
                Object holder = node.meaning().isAddedKey() ? Keys.ownOf((Record) owner) : owner;
                value = accessor.getDeclaringClass().isInstance(holder) ? accessor.invoke(holder) : null;
            } else {
                value = Matches.isDeclared(owner) ? FieldUtils.readField(owner, node.text(), true) : Open.UNKNOWN;
            }
        }
        Object standIn = value == null || value instanceof Open ? silence.apply(node) : null;
        return standIn == null ? value : standIn;
    }

    // Only what the parser has chosen is called, which is what the list of allowed methods has seen.
    private @Nullable Object call(SyntaxNode node, Match match) throws ReflectiveOperationException {
        boolean onValue = node.is(Kind.METHOD) && node.part(0).meaning().role() != Role.TYPE;
        boolean owned = onValue || node.meaning().role() == Role.FIELD;
        Object owner = onValue ? of(node.part(0), match) : owned ? match.fact() : null;
        if (owned && node.arguments().isEmpty()) {
            return field(node, owner);
        }
        Object[] arguments = all(node.arguments(), match);
        if (node.is(Kind.CALL, "orElse")
                && arguments[0] instanceof Open open
                && !open.keys().isEmpty()) {
            return arguments[1];
        }
        Open open = Open.among(owner, Open.among(arguments));
        Executable callee = node.callee();
        if (open != null || callee == null) {
            return Objects.requireNonNullElse(open, Open.UNKNOWN);
        }
        Object result = callee instanceof Constructor<?> constructor
                ? constructor.newInstance(fitted(callee, arguments))
                : ((Method) callee).invoke(owner, fitted(callee, arguments));
        if (!(result instanceof Record)) {
            Work.count(result);
        }
        return result;
    }

    private static @Nullable Object[] fitted(Executable callee, @Nullable Object[] arguments) {
        int last = callee.getParameterCount() - 1;
        Object[] fitted = new Object[last + 1];
        if (callee.isVarArgs()) {
            fitted[last] = Array.newInstance(Members.parameter(callee, last), arguments.length - last);
        }
        for (int i = 0; i < arguments.length; i++) {
            Object value = as(Types.boxed(Members.parameter(callee, i)), arguments[i]);
            if (callee.isVarArgs() && i >= last) {
                Array.set(fitted[last], i - last, value);
            } else {
                fitted[i] = value;
            }
        }
        return fitted;
    }

    private @Nullable Object[] all(List<SyntaxNode> nodes, Match match) {
        return nodes.stream().map(node -> of(node, match)).toArray();
    }

    // One side can settle it, however open the other is.
    private static Object logic(SyntaxNode node, @Nullable Object left, @Nullable Object right) {
        boolean either = node.text().equals("||");
        if (either ? Boolean.TRUE.equals(left) || Boolean.TRUE.equals(right) : isFalse(left) || isFalse(right)) {
            return either;
        }
        return Objects.requireNonNullElse(Open.among(left, right), !either);
    }

    private @Nullable Object choice(SyntaxNode node, Match match) {
        Object test = of(node.part(0), match);
        return test instanceof Open ? test : of(node.part(isFalse(test) ? 2 : 1), match);
    }

    private @Nullable Object operation(SyntaxNode node, Match match) {
        Object[] sides = all(node.parts(), match);
        Open open = Open.among(sides);
        if (open != null) {
            return open;
        }
        String sign = node.text().replace("not ", "");
        Object left = sides[0];
        Object result = switch (node.kind()) {
            case UNARY -> unary(node, left);
            case ARITHMETIC -> calculated(node, left, sides[1]);
            case COMPARISON -> compared(sign, beside(sides[1], left), beside(left, sides[1]));
            case IN -> Arrays.stream(sides).skip(1).anyMatch(other -> Operators.same(left, beside(left, other)));
            default ->
                switch (sign) {
                    case "contains" -> contains(left, sides[1]);
                    case "memberOf" -> contains(sides[1], left);
                    case "matches" -> left instanceof String text && text.matches(String.valueOf(sides[1]));
                    default -> Open.UNKNOWN;
                };
        };
        return result instanceof Boolean holds ? holds == sign.equals(node.text()) : result;
    }

    private static @Nullable Object unary(SyntaxNode node, @Nullable Object value) {
        return switch (node.text()) {
            case "!" -> isFalse(value);
            case "-" -> value == null ? null : as(node.type(), Operators.negative(value));
            default -> Open.UNKNOWN;
        };
    }

    private static @Nullable Object calculated(SyntaxNode node, @Nullable Object left, @Nullable Object right) {
        if (node.type() == String.class) {
            return Operators.joined(left, right);
        }
        if (left == null || right == null) {
            return null;
        }
        return as(
                node.type(),
                switch (node.text()) {
                    case "+" -> Operators.plus(left, right);
                    case "-" -> Operators.minus(left, right);
                    case "*" -> Operators.times(left, right);
                    case "/" -> Operators.over(left, right);
                    default -> Operators.modulo(left, right);
                });
    }

    private static boolean compared(String sign, @Nullable Object left, @Nullable Object right) {
        return switch (sign) {
            case "==" -> Operators.same(left, right);
            case "!=" -> !Operators.same(left, right);
            case "<" -> Operators.below(left, right);
            case "<=" -> Operators.upTo(left, right);
            case ">" -> Operators.below(right, left);
            default -> Operators.upTo(right, left);
        };
    }

    private static boolean contains(@Nullable Object whole, @Nullable Object part) {
        return whole instanceof Collection<?> items
                ? items.stream().anyMatch(item -> Operators.same(item, part))
                : whole instanceof String text && part != null && text.contains(part.toString());
    }

    // A text beside a date is a date, and beside a choice it is that choice's name.
    private static @Nullable Object beside(@Nullable Object other, @Nullable Object value) {
        if (other instanceof Enum<?> choice && choice.name().equals(value)) {
            return choice;
        }
        return other instanceof LocalDate && value instanceof String day ? Days.read(day) : value;
    }

    private static boolean isFalse(@Nullable Object value) {
        return value == null || value.equals(false);
    }

    static @Nullable Object as(Class<?> type, @Nullable Object value) {
        if (!(value instanceof Number) || type.isInstance(value)) {
            return value;
        }
        if (type == BigDecimal.class) {
            return Operators.decimal(value);
        }
        if (type == Integer.class) {
            return Operators.whole(value);
        }
        return type == Long.class
                ? (Object) Operators.wide(value)
                : type == Double.class ? Operators.binary(value) : value;
    }
}
