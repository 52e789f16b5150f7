package org.passby.authoring.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.passby.authoring.syntax.FactPattern;
import org.passby.authoring.syntax.RuleText;
import org.passby.authoring.syntax.Token;
import org.passby.facts.Fact;
import org.passby.facts.Fail;
import org.passby.facts.InSeries;
import org.passby.facts.Invalid;
import org.passby.facts.Outstanding;
import org.passby.facts.Pass;
import org.passby.facts.Row;

/**
 * A fact that a rule can make.
 *
 * @param token where the rule says so
 * @param names the names that it may have; empty if that cannot be told
 * @param tests the tests that it may belong to; empty for any
 */
record Product(RuleText rule, Token token, Class<?> type, List<String> names, List<String> tests) {
    static final String NAME = "name";
    private static final Map<String, List<Class<?>>> CHECKLISTS = Map.of(
            "check", List.of(Invalid.class, Pass.class, Outstanding.class),
            "require", List.of(Fail.class, Pass.class, Outstanding.class));

    /** Everything that a rule can make. */
    static List<Product> of(RuleText rule) {
        List<Product> products = new ArrayList<>();
        for (List<Token> level : Token.levels(rule.actions())) {
            for (int i = 0; i < level.size(); i++) {
                Token name = level.get(i);
                Token brackets = Token.at(level, i + 1);
                List<Class<?>> types = Token.at(level, i - 1).is("new")
                        ? List.of(Scope.typeNamed(name.text()))
                        : CHECKLISTS.getOrDefault(name.text(), List.of());
                for (Class<?> type : types) {
                    if (Fact.class.isAssignableFrom(type)
                            && type.isRecord()
                            && !brackets.inner().isEmpty()) {
                        products.add(of(rule, name, type, brackets));
                    }
                }
            }
        }
        return products;
    }

    /** The tests of which a pattern demands one; empty if any will do. */
    static List<String> testsOf(FactPattern pattern) {
        boolean row = Row.class.isAssignableFrom(Scope.typeNamed(pattern.type().text()));
        return contents(pattern.literals(row ? "section" : "test"));
    }

    static List<String> contents(List<Token> strings) {
        return strings.stream().map(Token::content).toList();
    }

    /** Whether a pattern can match this fact, as far as its type and test tell. */
    boolean suits(Class<?> wanted, List<String> wantedTests) {
        return wanted.isAssignableFrom(type)
                && (tests.isEmpty() || wantedTests.isEmpty() || !Collections.disjoint(tests, wantedTests));
    }

    private static Product of(RuleText rule, Token token, Class<?> type, Token brackets) {
        String firstField = type.getRecordComponents()[0].getName();
        List<String> first = valuesOf(rule, brackets.arguments().get(0));
        List<String> tests = firstField.equals("test") ? first : testOfSeries(brackets);
        if (tests.isEmpty() && (firstField.equals("test") || InSeries.class.isAssignableFrom(type))) {
            tests = rule.patterns().stream()
                    .filter(pattern ->
                            pattern.use() == FactPattern.Use.NEEDED || pattern.use() == FactPattern.Use.COLLECTED)
                    .flatMap(pattern -> testsOf(pattern).stream())
                    .toList();
        }
        return new Product(rule, token, type, firstField.equals(NAME) ? first : List.of(), tests);
    }

    // A text in quotes, or a variable that a condition confines to some.
    private static List<String> valuesOf(RuleText rule, List<Token> argument) {
        if (argument.size() != 1) {
            return List.of();
        }
        Token value = argument.get(0);
        if (value.isString()) {
            return List.of(value.content());
        }
        for (FactPattern pattern : rule.patterns()) {
            for (List<Token> constraint : pattern.brackets().arguments()) {
                if (Token.at(constraint, 0).is(value.text())
                        && Token.at(constraint, 1).is(":")
                        && !Token.at(constraint, 3).is("+")) {
                    return contents(pattern.literals(Token.at(constraint, 2).text()));
                }
            }
        }
        return List.of();
    }

    private static List<String> testOfSeries(Token brackets) {
        for (List<Token> argument : brackets.arguments()) {
            int call = Token.at(argument, 0).is("Series")
                    ? 3
                    : Token.at(argument, 1).is("Series") ? 2 : -1;
            Token test = Token.at(Token.at(argument, call).inner(), 0);
            if (test.isString()) {
                return List.of(test.content());
            }
        }
        return List.of();
    }
}
