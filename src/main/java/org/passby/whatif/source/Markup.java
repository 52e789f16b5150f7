package org.passby.whatif.source;

import java.util.List;
import java.util.regex.Pattern;

/** Strips Markdown, HTML and LaTeX from a paragraph, and keeps its numbers and units. */
final class Markup {
    private record Rewrite(Pattern pattern, String replacement) {
        Rewrite(String pattern, String replacement) {
            this(Pattern.compile(pattern), replacement);
        }
    }

    private static final List<Rewrite> REWRITES = List.of(
            new Rewrite("<sub>([^<]*)</sub>", "_{$1}"),
            new Rewrite("<sup>([^<]*)</sup>", "^{$1}"),
            new Rewrite("</?[a-z]{1,6}/?>", " "),
            new Rewrite("\\\\(?:text|mathrm|mathit|operatorname|underline|bar) ?\\{([^{}]*)}", "$1"),
            new Rewrite("\\\\frac\\{([0-9]+)}\\{([0-9]+)}", "$1/$2"),
            new Rewrite("\\{,}", ","),
            new Rewrite("\\^\\{?\\\\circ}?|º", "°"),
            new Rewrite("\\\\pm", "±"),
            new Rewrite("\\\\leq?\\b", "≤"),
            new Rewrite("\\\\geq?\\b", "≥"),
            new Rewrite("\\\\(?:times|cdot)", "×"),
            new Rewrite("\\\\[,;: ]|\\\\q?quad|[~\\u00a0\\u2009\\u202f]", " "),
            new Rewrite("\\\\(?:left|right)(?:arrow)?|\\$|\\*\\*|\\\\", ""),
            new Rewrite("(?<=/ ?[сcs])(?: ?\\^\\{?2}?|2\\b| ²)", "²"),
            new Rewrite("(?<=см|cm)(?: ?\\^\\{?3}?|3\\b)", "³"),
            new Rewrite("(мин|min)\\.? ?\\^?\\{?[-−–] ?1(?![0-9]|[,.][0-9])}?", "$1⁻¹"),
            new Rewrite("⁻¹(?=\\p{L})", "⁻¹ "),
            new Rewrite(" {2,}", " "));

    private Markup() {}

    static String plain(String text) {
        String plain = text;
        for (Rewrite rewrite : REWRITES) {
            plain = rewrite.pattern().matcher(plain).replaceAll(rewrite.replacement());
        }
        return plain;
    }
}
