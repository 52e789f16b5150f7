package org.passby.authoring.lint;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.authoring.syntax.FactPattern;
import org.passby.authoring.syntax.RuleText;
import org.passby.authoring.syntax.Token;

/** The names that one place in a rule can use, and as far as can be told without compiling, their types. */
final class Scope {
    /** Stands for every type that cannot be told. */
    static final Class<?> UNKNOWN = Object.class;

    private final Map<String, Class<?>> variables;
    private final @Nullable Class<?> fact;

    private Scope(Map<String, Class<?>> variables, @Nullable Class<?> fact) {
        this.variables = variables;
        this.fact = fact;
    }

    /** The scope of a rule's actions. */
    static Scope of(RuleText rule) {
        Scope scope = new Scope(new HashMap<>(), null);
        for (List<Token> level : rule.levels()) {
            for (int i = 0; i < level.size(); i++) {
                Token next = Token.at(level, i + 1);
                if (level.get(i).isWord() && next.is(":", ":=", "->")) {
                    scope.variables.put(
                            level.get(i).text(), Token.at(level, i + 2).is("count") ? long.class : UNKNOWN);
                } else if (next.is("->")) {
                    level.get(i).inner().forEach(parameter -> scope.variables.put(parameter.text(), UNKNOWN));
                }
            }
        }
        rule.patterns().forEach(scope::bind);
        Token.levels(rule.actions()).forEach(scope::declare);
        return scope;
    }

    static Class<?> typeNamed(String name) {
        Class<?> type = Vocabulary.type(name);
        return type == null ? UNKNOWN : type;
    }

    /** The scope of a pattern's constraints, which can also name the fact's fields. */
    Scope inside(FactPattern pattern) {
        return new Scope(variables, typeNamed(pattern.type().text()));
    }

    /** The type of the pattern that this scope lies in, if it lies in one. */
    @Nullable
    Class<?> fact() {
        return fact;
    }

    Set<String> variables() {
        return variables.keySet();
    }

    /** The type of a bare name, or of a call of it; {@code null} if nothing has that name here. */
    @Nullable
    Class<?> lookUp(String name, boolean called) {
        Class<?> field = fact == null ? null : name.equals("this") ? fact : Vocabulary.member(fact, name);
        if (field != null) {
            return field;
        }
        if (called) {
            List<Class<?>> results = Vocabulary.helpers(name).stream()
                    .<Class<?>>map(Method::getReturnType)
                    .distinct()
                    .toList();
            return results.isEmpty() ? null : results.size() == 1 ? results.get(0) : UNKNOWN;
        }
        Class<?> variable = variables.get(name);
        return variable == null && Character.isUpperCase(name.charAt(0)) ? Vocabulary.type(name) : variable;
    }

    /** The type of a name with whatever follows it after dots, such as {@code run.level(side)}. */
    Class<?> typeOf(List<Token> value) {
        if (!Token.at(value, 0).isWord()) {
            return UNKNOWN;
        }
        Class<?> type = lookUp(value.get(0).text(), Token.at(value, 1).is("("));
        for (int i = 1; i < value.size() && type != null; i++) {
            Token token = value.get(i);
            if (token.isWord() && value.get(i - 1).isDot()) {
                type = value.get(i - 1).is("#") ? Vocabulary.type(token.text()) : Vocabulary.member(type, token.text());
            } else if (!token.isDot() && !token.is("(")) {
                return UNKNOWN;
            }
        }
        return type == null ? UNKNOWN : type;
    }

    /** The value that ends just before an index: a name with its dots and calls, a number, or a pair of brackets. */
    static List<Token> valueBefore(List<Token> tokens, int end) {
        int start = end - 1;
        while (start > 0) {
            if (tokens.get(start).is("(") && tokens.get(start - 1).isWord()) {
                start--;
            } else if (tokens.get(start - 1).isDot() && start > 1) {
                start -= 2;
            } else {
                break;
            }
        }
        return tokens.subList(Math.max(start, 0), Math.max(end, 0));
    }

    /** The value that starts at an index; see {@link #valueBefore}. */
    static List<Token> valueFrom(List<Token> tokens, int start) {
        int end = start + 1;
        while (Token.at(tokens, end).isDot()
                || Token.at(tokens, end - 1).isDot()
                || (Token.at(tokens, end).is("(") && Token.at(tokens, end - 1).isWord())) {
            end++;
        }
        return tokens.subList(Math.min(start, tokens.size()), Math.min(end, tokens.size()));
    }

    private void bind(FactPattern pattern) {
        Scope inside = inside(pattern);
        if (!pattern.variable().isEmpty()) {
            variables.put(pattern.variable(), typeNamed(pattern.type().text()));
        }
        for (List<Token> constraint : pattern.brackets().arguments()) {
            if (Token.at(constraint, 1).is(":")) {
                List<Token> value = valueFrom(constraint, 2);
                boolean calculated = Token.at(constraint, 2 + value.size()).is("+", "-", "*", "/", "?");
                variables.put(constraint.get(0).text(), calculated ? UNKNOWN : inside.typeOf(value));
            }
        }
    }

    private void declare(List<Token> actions) {
        for (int i = 0; i < actions.size(); i++) {
            if (actions.get(i).isWord() && Token.at(actions, i + 1).is("=")) {
                Token type = Token.at(actions, i - 1);
                variables.putIfAbsent(
                        actions.get(i).text(),
                        type.is("int", "long") ? int.class : type.isCapitalised() ? typeNamed(type.text()) : UNKNOWN);
            }
        }
    }
}
