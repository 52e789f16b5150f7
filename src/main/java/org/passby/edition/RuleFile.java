package org.passby.edition;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.facts.Dossier;
import org.passby.facts.Key;
import org.passby.facts.Keys;
import org.passby.model.BadInputException;
import org.passby.model.Evidence;
import org.passby.model.Fault;

/** Reads what a rule file says of its rules. Whether they compile is the compiler's business. */
public final class RuleFile {
    private static final String STRING = "\"([^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+)\"";
    private static final Pattern STRING_OR_COMMENT = Pattern.compile(STRING + "|//[^\\n]*|/\\*(?s:.*?)\\*/");
    private static final Pattern NOTE = Pattern.compile("@(\\w+)\\s*\\(\\s*" + STRING + "\\s*\\)");
    private static final Pattern RULE = Pattern.compile("\\brule\\s+(\"[^\"]*\"|\\w+)(?s:.*?)\\bend\\b");
    private static final Pattern STAGE = Pattern.compile("ruleflow-group\\s+\"(\\w*)\"");
    private static final Pattern WHEN = Pattern.compile("\\bwhen\\b");
    private static final Pattern THEN = Pattern.compile("\\bthen\\b");
    private static final Pattern TYPE = Pattern.compile("\\b([A-Z]\\w+)\\s*\\(");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^[ \\t]*package\\s+[\\w.]+[ \\t]*;?");
    private static final int CODE_DIGITS = 16;
    private static final Map<String, String> KEYS = keysOf(Dossier.class, new HashMap<>());

    private RuleFile() {}

    /**
     * The wording that a file's text gives to a clause.
     *
     * @throws BadInputException if a rule names an evidence level or a stage that does not exist
     */
    public static Wording read(String clause, String edition, String file, String content) {
        String text = content.replace("\r\n", "\n").replace('\r', '\n');
        String bare = withoutComments(text);
        String skeleton = withoutStrings(bare);
        List<RuleHeader> rules = new ArrayList<>();
        for (Matcher rule = RULE.matcher(skeleton); rule.find(); ) {
            rules.add(header(file, bare, skeleton, rule));
        }
        String code = Digests.of(clause + "\n" + compilable(text).strip().replaceAll("\\s*\n\\s*", "\n"));
        return new Wording(clause, edition, file, text, code.substring(0, CODE_DIGITS), List.copyOf(rules));
    }

    /** The text with its comments, its notes and any package line blanked, so that every position stays true. */
    public static String compilable(String text) {
        return blank(PACKAGE, blank(NOTE, withoutComments(text)));
    }

    /** The text with the inside of each string blanked. It should have no comments. */
    public static String withoutStrings(String text) {
        return STRING_OR_COMMENT
                .matcher(text)
                .replaceAll(
                        found -> found.group(1) == null ? spaces(found.group()) : '"' + spaces(found.group(1)) + '"');
    }

    /** The line, from 1, on which a position of the text lies. */
    public static int lineAt(String text, int position) {
        return 1
                + (int) text.chars()
                        .limit(position)
                        .filter(letter -> letter == '\n')
                        .count();
    }

    private static String withoutComments(String text) {
        return STRING_OR_COMMENT
                .matcher(text)
                .replaceAll(found ->
                        found.group(1) == null ? spaces(found.group()) : Matcher.quoteReplacement(found.group()));
    }

    private static RuleHeader header(String file, String text, String skeleton, Matcher rule) {
        String body = text.substring(rule.start(), rule.end());
        int line = lineAt(text, rule.start());
        String level = note(body, "evidence");
        Matcher group = STAGE.matcher(body);
        String stage = group.find() ? group.group(1) : "";
        if (!stage.isEmpty() && !Stages.ORDER.contains(stage)) {
            throw fault(file, line, "ruleflow-group", stage, Stages.ORDER);
        }
        List<String> levels = List.of("primary", "secondary", "unconfirmed");
        if (!level.isEmpty() && !levels.contains(level)) {
            throw fault(file, line, "@evidence", level, levels);
        }
        String conditions = THEN.split(skeleton.substring(rule.start(), rule.end()), 2)[0];
        Matcher start = WHEN.matcher(conditions);
        String when = start.find() ? body.substring(start.end(), conditions.length()) : "";
        return new RuleHeader(
                text.substring(rule.start(1), rule.end(1)).replace("\"", ""),
                stage,
                note(body, "clause"),
                level.isEmpty() ? Evidence.UNCONFIRMED : Evidence.valueOf(level.toUpperCase(Locale.ROOT)),
                note(body, "says"),
                note(body, "ruling"),
                notes(body, "unstated"),
                line,
                lineAt(text, rule.end()),
                WORD.matcher(withoutStrings(body))
                        .results()
                        .map(word -> KEYS.get(word.group()))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                TYPE.matcher(conditions)
                        .results()
                        .map(type -> type.group(1))
                        .distinct()
                        .toList(),
                Needs.of(when),
                Needs.mentions(when, body.substring(conditions.length())));
    }

    private static BadInputException fault(String file, int line, String key, String found, List<String> known) {
        String message = "expected one of " + String.join(", ", known) + ", found \"" + found + "\"";
        return new BadInputException(List.of(new Fault(file, line, key, message)));
    }

    private static String note(String rule, String name) {
        return String.join(" ", notes(rule, name));
    }

    private static List<String> notes(String rule, String name) {
        return NOTE.matcher(rule)
                .results()
                .filter(note -> note.group(1).equals(name))
                .map(note -> note.group(2)
                        .replaceAll("\\s+", " ")
                        .replace("\\\"", "\"")
                        .strip())
                .toList();
    }

    private static String blank(Pattern pattern, String text) {
        return pattern.matcher(text).replaceAll(found -> spaces(found.group()));
    }

    private static String spaces(String text) {
        return text.replaceAll("[^\\n]", " ");
    }

    private static Map<String, String> keysOf(Class<?> type, Map<String, String> keys) {
        for (RecordComponent component : type.getRecordComponents()) {
            if (component.isAnnotationPresent(Key.class)) {
                keys.put(component.getName(), Keys.nameOf(component));
                Class<?> inner = component.getGenericType() instanceof java.lang.reflect.ParameterizedType list
                        ? (Class<?>) list.getActualTypeArguments()[0]
                        : component.getType();
                if (inner.isRecord()) {
                    keysOf(inner, keys);
                }
            }
        }
        return keys;
    }
}
