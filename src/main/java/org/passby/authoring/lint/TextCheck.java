package org.passby.authoring.lint;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.authoring.syntax.Token;
import org.passby.facts.Dossier;
import org.passby.model.Problem;

/** Checks what rules write in quotes, which no compiler looks into: the gaps of messages, and the dossier's keys. */
final class TextCheck {
    private static final String GAP = "{}";

    private TextCheck() {}

    static void check(Stretch stretch, List<Problem> problems) {
        for (int i = 0; i < stretch.tokens().size(); i++) {
            Token name = stretch.at(i);
            if (!name.isWord() || !stretch.at(i + 1).is("(")) {
                continue;
            }
            List<List<Token>> arguments = stretch.at(i + 1).arguments();
            if (stretch.at(i - 1).is("new")) {
                message(stretch, Scope.typeNamed(name.text()), arguments, problems);
            } else if (name.is("fill")
                    && stretch.at(i - 2).is("Text")
                    && !arguments.isEmpty()
                    && isLiteral(arguments.get(0))) {
                gaps(stretch, arguments, 0, problems);
            } else if (name.is("lacking", "denied", "affirmed")) {
                Class<?> owner = stretch.at(i - 1).isDot()
                        ? stretch.scope().typeOf(Scope.valueBefore(stretch.tokens(), i - 1))
                        : stretch.scope().fact();
                arguments.forEach(key -> key(stretch, owner == null ? Scope.UNKNOWN : owner, key, problems));
            } else if (name.is("check", "require") && arguments.size() > 3) {
                checklist(stretch, arguments, problems);
            } else if (name.is("column") && arguments.size() == 2) {
                column(stretch, arguments.get(1), problems);
            }
        }
    }

    private static void message(Stretch stretch, Class<?> type, List<List<Token>> arguments, List<Problem> problems) {
        boolean canonical = type.isRecord() && type.getRecordComponents().length == arguments.size();
        Stream.of(type.getConstructors())
                .filter(TextCheck::takesTemplate)
                .map(constructor -> constructor.getParameterCount() - 2)
                .filter(index -> index < arguments.size() && isLiteral(arguments.get(index)))
                .min(Comparator.naturalOrder())
                .filter(index -> !canonical || gapsIn(arguments.get(index)) > 0)
                .ifPresent(index -> gaps(stretch, arguments, index, problems));
    }

    private static boolean takesTemplate(Constructor<?> constructor) {
        List<Class<?>> types = List.of(constructor.getParameterTypes());
        return types.size() >= 2
                && types.subList(types.size() - 2, types.size()).equals(List.of(String.class, Object[].class));
    }

    private static boolean isLiteral(List<Token> argument) {
        return !argument.isEmpty() && argument.stream().allMatch(token -> token.isString() || token.is("+"));
    }

    private static int gapsIn(List<Token> template) {
        String text =
                template.stream().filter(Token::isString).map(Token::content).collect(Collectors.joining());
        return (text.length() - text.replace(GAP, "").length()) / GAP.length();
    }

    private static void gaps(Stretch stretch, List<List<Token>> arguments, int template, List<Problem> problems) {
        int gaps = gapsIn(arguments.get(template));
        int values = arguments.size() - template - 1;
        if (gaps != values) {
            String message = "the message has " + gaps + " {} for " + values + (values == 1 ? " value" : " values");
            problems.add(
                    stretch.problem(arguments.get(template), message, "write one {} for each value that follows it"));
        }
    }

    private static void checklist(Stretch stretch, List<List<Token>> arguments, List<Problem> problems) {
        Class<?> owner = stretch.scope().typeOf(arguments.get(2));
        for (List<Token> item : arguments.subList(3, arguments.size())) {
            Token.at(item, 1).arguments().stream().limit(1).forEach(key -> key(stretch, owner, key, problems));
        }
    }

    private static void key(Stretch stretch, Class<?> owner, List<Token> argument, List<Problem> problems) {
        if (!owner.isRecord() || argument.size() != 1 || !argument.get(0).isString()) {
            return;
        }
        Class<?> type = owner;
        for (String step : argument.get(0).content().split("\\.", -1)) {
            Map<String, Class<?>> keys = Vocabulary.keys(type);
            Class<?> next = keys.get(step);
            if (next == null) {
                String mend = Vocabulary.mend(step, keys.keySet(), "spell it as a dossier does");
                problems.add(stretch.problem(argument, type.getSimpleName() + " has no key " + step, mend));
                return;
            }
            type = next;
        }
    }

    // The rows come as a list of any kind, so a key of any kind of row will do.
    private static void column(Stretch stretch, List<Token> argument, List<Problem> problems) {
        Set<String> keys = new TreeSet<>();
        for (Class<?> section : Vocabulary.keys(Dossier.class).values()) {
            for (RecordComponent key : section.isRecord() ? section.getRecordComponents() : new RecordComponent[0]) {
                if (key.getGenericType() instanceof java.lang.reflect.ParameterizedType list
                        && list.getActualTypeArguments()[0] instanceof Class<?> row) {
                    keys.addAll(Vocabulary.keys(row).keySet());
                }
            }
        }
        if (argument.size() == 1
                && argument.get(0).isString()
                && !keys.contains(argument.get(0).content())) {
            problems.add(stretch.problem(
                    argument,
                    "no run or reading has this key",
                    Vocabulary.mend(argument.get(0).content(), keys, "spell it as a dossier does")));
        }
    }
}
