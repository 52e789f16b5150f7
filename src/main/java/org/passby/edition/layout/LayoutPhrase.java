package org.passby.edition.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text with references in braces. A part in square brackets is left out where one of its values is missing. */
public record LayoutPhrase(String text) {
    private static final Pattern BLANK = Pattern.compile("\\{([^{}]*)}");
    private static final Pattern OPTIONAL = Pattern.compile("\\[([^\\[\\]]*)]");
    private static final Pattern STRAY = Pattern.compile("[{}\\[\\]]");

    /** The phrase for a value, which needs no braces where it is one reference and nothing else. */
    public static LayoutPhrase ofValue(String text) {
        return new LayoutPhrase(text.contains("{") ? text : "{" + text + "}");
    }

    /**
     * Its references, in order.
     *
     * @throws IllegalArgumentException if one is misspelt, or a brace or a bracket has no partner
     */
    public List<Reference> references() {
        String words = OPTIONAL.matcher(BLANK.matcher(text).replaceAll("")).replaceAll("$1");
        if (STRAY.matcher(words).find()) {
            throw new IllegalArgumentException("a brace or a bracket has no partner in \"" + text + "\"");
        }
        return BLANK.matcher(text)
                .results()
                .map(blank -> Reference.parse(blank.group(1)))
                .toList();
    }

    /**
     * The text with its values, unless one outside brackets is missing.
     *
     * @param values gives a value from its reference and the words that follow it
     */
    public Optional<String> fill(BiFunction<Reference, String, Optional<String>> values) {
        List<String> parts = new ArrayList<>();
        String[] required = OPTIONAL.split(text, -1);
        Matcher optional = OPTIONAL.matcher(text);
        for (String part : required) {
            Optional<String> filled = fill(part, values);
            if (filled.isEmpty()) {
                return filled;
            }
            parts.add(filled.get());
            if (optional.find()) {
                fill(optional.group(1), values).ifPresent(parts::add);
            }
        }
        return Optional.of(String.join("", parts));
    }

    private static Optional<String> fill(String part, BiFunction<Reference, String, Optional<String>> values) {
        StringBuilder filled = new StringBuilder();
        Matcher blank = BLANK.matcher(part);
        while (blank.find()) {
            Optional<String> value = values.apply(Reference.parse(blank.group(1)), part.substring(blank.end()));
            if (value.isEmpty()) {
                return value;
            }
            blank.appendReplacement(filled, Matcher.quoteReplacement(value.get()));
        }
        return Optional.of(blank.appendTail(filled).toString());
    }
}
