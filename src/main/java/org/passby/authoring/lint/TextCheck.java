package org.passby.authoring.lint;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.facts.Dossier;
import org.passby.facts.Text;
import org.passby.graph.Read;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Checks what rules write in quotes, which no compiler looks into: the gaps of messages, and the dossier's keys. */
final class TextCheck {
    /** The methods that give a requirement a bound. */
    private static final String GAP = "{}";

    private static final String SPELLING = "spell it as a dossier does";

    private final RuleText rule;
    private final Lexicon lexicon;
    private final List<Problem> problems;

    private TextCheck(RuleText rule, Lexicon lexicon, List<Problem> problems) {
        this.rule = rule;
        this.lexicon = lexicon;
        this.problems = problems;
    }

    static void check(RuleText rule, Lexicon lexicon, List<Problem> problems) {
        rule.node().all().forEach(new TextCheck(rule, lexicon, problems)::check);
    }

    private void check(SyntaxNode node) {
        List<SyntaxNode> arguments = node.arguments();
        if (node.is(Kind.NEW)) {
            message(node.type(), arguments);
        }
        for (SyntaxNode operand : Read.operandsOf(node)) {
            if (operand.is(Kind.TEXT) && operand.text().contains(".")) {
                operand(node, operand);
            }
        }
        switch (MadeFacts.nameOf(node)) {
            case "Text.fill", "Requirement.saying" -> gaps(arguments, 0);
            case "Keyed.lacking", "Keyed.denied", "Keyed.affirmed" -> {
                SyntaxNode owner = node.is(Kind.METHOD) ? node.part(0) : node.enclosing(Kind.PATTERN);
                arguments.forEach(key -> key(owner == null ? Object.class : owner.type(), key));
            }
            case "Checklist.check", "Checklist.require", "Checklist.advise" ->
                arguments.stream()
                        .skip(3)
                        .filter(item -> item.is(Kind.CALL) && !item.parts().isEmpty())
                        .forEach(item -> key(arguments.get(2).type(), item.part(0)));
            case "Law.needs" ->
                arguments.stream().skip(1).forEach(key -> key(arguments.get(0).type(), key));
            case "Criterion.needing" -> arguments.forEach(key -> key(Dossier.class, key));
            case "Criterion.is" -> words(node);
            case "Readings.column" -> column(arguments.get(1));
            case "Readings.firstStated" -> {
                if (arguments.stream().noneMatch(owner -> has(owner.type(), arguments.get(0)))) {
                    key(node.last().type(), arguments.get(0));
                }
            }
            case "Basis.states" -> column(arguments.get(0));
            default -> {}
        }
    }

    private boolean has(Class<?> owner, SyntaxNode key) {
        return lexicon.keysOf(owner).containsKey(key.text().replaceFirst("\\..*", ""));
    }

    private void operand(SyntaxNode call, SyntaxNode key) {
        Class<?> type = key(Dossier.class, key);
        if (!call.text().equals("where") && Types.isKnown(type) && !Types.isNumber(type)) {
            problems.add(rule.problem(key, "this key holds no number", "use a checklist, as in holds(…), for a flag"));
        }
    }

    // As in: where("vehicle.off_road").is(true)
    private void words(SyntaxNode call) {
        SyntaxNode root = call.part(0).origin();
        while (root.is(Kind.METHOD)) {
            root = root.part(0).origin();
        }
        if (!root.is(Kind.CALL, "where")
                || root.parts().isEmpty()
                || !root.part(0).text().contains(".")) {
            return;
        }
        Class<?> type = new TextCheck(rule, lexicon, new ArrayList<>()).key(Dossier.class, root.part(0));
        List<String> words = type == Boolean.class
                ? List.of("true", "false")
                : Stream.of(type.isEnum() ? type.getEnumConstants() : new Object[0])
                        .map(Text::of)
                        .toList();
        for (SyntaxNode value : call.arguments()) {
            Object given = value.number() == null ? value.constant() : value.number();
            String word = Text.of(given);
            if (given != null && !words.isEmpty() && !words.contains(word)) {
                problems.add(rule.problem(
                        value,
                        root.part(0).text() + " never has this value",
                        Lexicon.mend(word, words, "use one of " + String.join(", ", words))));
            }
        }
    }

    private void message(Class<?> type, List<SyntaxNode> arguments) {
        boolean canonical = type.isRecord() && type.getRecordComponents().length == arguments.size();
        Stream.of(type.getConstructors())
                .filter(TextCheck::takesTemplate)
                .map(constructor -> constructor.getParameterCount() - 2)
                .filter(index -> index < arguments.size() && literal(arguments.get(index)) != null)
                .min(Comparator.naturalOrder())
                .filter(index -> !canonical
                        || String.valueOf(literal(arguments.get(index))).contains(GAP))
                .ifPresent(index -> gaps(arguments, index));
    }

    private static boolean takesTemplate(Constructor<?> constructor) {
        List<Class<?>> types = List.of(constructor.getParameterTypes());
        return types.size() >= 2
                && types.subList(types.size() - 2, types.size()).equals(List.of(String.class, Object[].class));
    }

    private static @Nullable String literal(SyntaxNode text) {
        if (!text.is(Kind.ARITHMETIC, "+")) {
            return text.is(Kind.TEXT) ? text.text() : null;
        }
        String left = literal(text.part(0));
        String right = literal(text.part(1));
        return left == null || right == null ? null : left + right;
    }

    private void gaps(List<SyntaxNode> arguments, int template) {
        String text = literal(arguments.get(template));
        int values = arguments.size() - template - 1;
        int gaps =
                text == null ? values : (text.length() - text.replace(GAP, "").length()) / GAP.length();
        if (gaps != values) {
            String message = "the message has " + gaps + " {} for " + values + (values == 1 ? " value" : " values");
            problems.add(rule.problem(arguments.get(template), message, "write one {} for each value that follows it"));
        }
    }

    /** The type of a key, or {@code Object} if that cannot be told or the key does not exist. */
    private Class<?> key(Class<?> owner, SyntaxNode key) {
        if (!owner.isRecord()
                || !key.is(Kind.TEXT)
                || (owner == Dossier.class && key.text().startsWith("extra."))) {
            return Object.class;
        }
        Class<?> type = owner;
        for (String step : key.text().split("\\.", -1)) {
            Map<String, Class<?>> keys = lexicon.keysOf(type);
            Class<?> next = keys.get(step);
            if (next == null) {
                String mend = Lexicon.mend(step, keys.keySet(), SPELLING);
                problems.add(rule.problem(key, type.getSimpleName() + " has no key " + step, mend));
                return Object.class;
            }
            type = next;
        }
        return Types.boxed(type);
    }

    // The rows come as a list of any kind, so a key of any kind of row will do.
    private void column(SyntaxNode key) {
        if (key.is(Kind.TEXT) && !lexicon.columns().contains(key.text())) {
            problems.add(rule.problem(
                    key, "no run or reading has this key", Lexicon.mend(key.text(), lexicon.columns(), SPELLING)));
        }
    }
}
