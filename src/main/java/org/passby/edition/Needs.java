package org.passby.edition;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.edition.Need.Test;

/** Finds what a rule's conditions need. What it does not understand it leaves out, so every need is a true one. */
final class Needs {
    private static final Pattern ELEMENT = Pattern.compile("\\b(not|forall|new|or|if|do)\\b|\\|\\||([\\w.]*)\\s*\\(");
    private static final Pattern FROM = Pattern.compile("\\s*from\\b\\s*(collect\\s*\\()?");
    private static final Pattern NOT_EMPTY = Pattern.compile("size (> \\d+|>= [1-9]\\d*)");
    private static final Pattern BINDING = Pattern.compile("^\\w+\\s*:\\s*");
    private static final String LITERAL = "(?:\"[^\"\\\\,]*\"|true|false|(?!Series\\.)[A-Z]\\w*\\.[A-Z][A-Z0-9_]*)";
    private static final Pattern EQUALS = Pattern.compile("(\\w+)\\s*==\\s*(" + LITERAL + ")");
    private static final Pattern AMONG =
            Pattern.compile("(\\w+)\\s+in\\s*\\(\\s*(" + LITERAL + "(?:\\s*,\\s*" + LITERAL + ")*)\\s*\\)");
    private static final Pattern UNSTATED = Pattern.compile("(\\w+)\\s*==\\s*null");
    private static final Pattern STATED = Pattern.compile("(\\w+)\\s*(?:!=\\s*null|[<>]=?\\s*[\\w.]+)");

    private static final Pattern MENTION = Pattern.compile("\"[^\"]*\"|\\b[A-Z]\\w+");
    private static final Pattern LIST = Pattern.compile("listOf\\([^)]*");
    private static final Pattern BOUND = Pattern.compile("(\\w+)\\s*:\\s*([A-Z]\\w+)");

    private Needs() {}

    /** The needs of the text between a rule's {@code when} and {@code then}. */
    static List<Need> of(String conditions) {
        try {
            return ofElements(conditions);
        } catch (IllegalArgumentException unbalanced) {
            // The rule will not compile, and lint says why.
            return List.of();
        }
    }

    /** The types and names that the facts a rule inserts may have, going by the words that it uses. */
    static List<String> mentions(String conditions, String consequence) {
        Set<String> words = new TreeSet<>();
        MENTION.matcher(consequence)
                .results()
                .forEach(word -> words.add(word.group().replace("\"", "")));
        for (Matcher list = LIST.matcher(conditions); list.find(); ) {
            MENTION.matcher(list.group())
                    .results()
                    .forEach(word -> words.add(word.group().replace("\"", "")));
        }
        for (Matcher bound = BOUND.matcher(conditions); bound.find(); ) {
            if (consequence.contains("insert(" + bound.group(1) + ")")) {
                words.add(bound.group(2));
            }
        }
        if (consequence.contains("check(") || consequence.contains("require(")) {
            words.addAll(List.of("Pass", "Fail", "Invalid", "Outstanding"));
        }
        words.removeIf(word -> word.contains("{}"));
        return List.copyOf(words);
    }

    private static List<Need> ofElements(String conditions) {
        String skeleton = RuleFile.withoutStrings(conditions);
        List<Need> needs = new ArrayList<>();
        Matcher element = ELEMENT.matcher(skeleton);
        boolean negated = false;
        for (int at = 0; element.find(at); ) {
            at = element.end();
            String word = element.group(1);
            if ("not".equals(word) || "forall".equals(word) || "new".equals(word)) {
                negated = true;
            } else if (element.group(2) == null) {
                // With an alternative or a branch, no pattern is sure to be needed.
                return List.of();
            } else {
                int close = closing(skeleton, at);
                Matcher from = FROM.matcher(skeleton).region(close + 1, skeleton.length());
                String name = element.group(2);
                String inside = conditions.substring(at, close);
                at = close + 1;
                if (from.lookingAt()) {
                    if (!negated
                            && from.group(1) != null
                            && NOT_EMPTY.matcher(inside.strip()).matches()) {
                        needs.addAll(of(conditions.substring(from.end(), closing(skeleton, from.end()))));
                    }
                } else if (!negated && name.equals("groupby")) {
                    needs.addAll(of(split(inside, ";").get(0)));
                } else if (!negated && name.matches("[A-Z]\\w*")) {
                    needs.addAll(ofPattern(name, inside));
                }
                negated = false;
            }
        }
        return List.copyOf(needs);
    }

    private static List<Need> ofPattern(String type, String constraints) {
        List<Need> needs = new ArrayList<>(List.of(new Need(type, List.of())));
        for (String constraint : split(constraints, ",")) {
            List<Test> tests = testsOf(BINDING.matcher(constraint).replaceFirst(""));
            if (!tests.isEmpty()) {
                needs.add(new Need(type, tests));
            }
        }
        return needs;
    }

    /** Tests of which one passes whenever the constraint holds; none if there are no such. */
    private static List<Test> testsOf(String constraint) {
        if (RuleFile.withoutStrings(constraint).contains("?")) {
            return List.of();
        }
        List<Test> tests = new ArrayList<>();
        for (String alternative : split(constraint, "||")) {
            String first = split(alternative, "&&").get(0);
            boolean bracketed =
                    first.startsWith("(") && closing(RuleFile.withoutStrings(first), 1) == first.length() - 1;
            List<Test> own = bracketed ? testsOf(first.substring(1, first.length() - 1)) : testsOfComparison(first);
            if (own.isEmpty()) {
                return List.of();
            }
            tests.addAll(own);
        }
        return List.copyOf(tests);
    }

    private static List<Test> testsOfComparison(String comparison) {
        for (Pattern pattern : List.of(EQUALS, AMONG)) {
            Matcher match = pattern.matcher(comparison);
            if (match.matches()) {
                return split(match.group(2), ",").stream()
                        .map(literal -> new Test(match.group(1), valueOf(literal)))
                        .toList();
            }
        }
        Matcher unstated = UNSTATED.matcher(comparison);
        if (unstated.matches()) {
            return List.of(new Test(unstated.group(1), Test.UNSTATED));
        }
        Matcher stated = STATED.matcher(comparison);
        return stated.matches() ? List.of(new Test(stated.group(1), Test.STATED)) : List.of();
    }

    private static String valueOf(String literal) {
        return literal.startsWith("\"")
                ? literal.substring(1, literal.length() - 1)
                : literal.substring(literal.indexOf('.') + 1);
    }

    /** The parts of a text between separators that stand outside all brackets and strings. */
    private static List<String> split(String text, String separator) {
        String skeleton = RuleFile.withoutStrings(text);
        List<String> parts = new ArrayList<>();
        int start = 0;
        int at = 0;
        while (at < skeleton.length()) {
            if (skeleton.startsWith(separator, at)) {
                parts.add(text.substring(start, at).strip());
                start = at + separator.length();
                at = start;
            } else {
                at = skeleton.charAt(at) == '(' ? closing(skeleton, at + 1) + 1 : at + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    /** Where the bracket closes that opened just before a position; the last position if it never does. */
    private static int closing(String skeleton, int from) {
        int depth = 1;
        for (int at = from; at < skeleton.length(); at++) {
            depth += skeleton.charAt(at) == '(' ? 1 : skeleton.charAt(at) == ')' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        throw new IllegalArgumentException("a bracket is not closed");
    }
}
