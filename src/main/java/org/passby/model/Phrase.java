package org.passby.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A condition or a formula of a rule, in words and signs. */
public record Phrase(List<Part> parts) {
    /** A phrase with nothing in it. */
    public static final Phrase NONE = new Phrase(List.of());

    /** What a part of a phrase is. */
    public enum Kind {
        WORDS,
        /** The name of a quantity or a key. */
        SYMBOL,
        /** A number or a day that the law has to give. */
        NUMBER
    }

    /** A part. Only a number that stands in a rule's file has an origin. */
    public record Part(Kind kind, String text, @Nullable Origin origin) {}

    /** Where a number stands, and how it is written there. */
    public record Origin(Provision rule, int line, String written) {}

    /** Plain words. */
    public static Phrase of(String words) {
        return words.isEmpty() ? NONE : new Phrase(List.of(new Part(Kind.WORDS, words, null)));
    }

    /** A name. */
    public static Phrase symbol(String name) {
        return new Phrase(List.of(new Part(Kind.SYMBOL, name, null)));
    }

    /** A number or a day. */
    public static Phrase number(String text, @Nullable Origin origin) {
        return new Phrase(List.of(new Part(Kind.NUMBER, text, origin)));
    }

    /** A template with a phrase in place of each {@code {}}. */
    public static Phrase fill(String template, Phrase... phrases) {
        String[] between = template.split("\\{}", -1);
        List<Part> parts = new ArrayList<>(of(between[0]).parts);
        for (int i = 1; i < between.length; i++) {
            parts.addAll(phrases[i - 1].parts);
            parts.addAll(of(between[i]).parts);
        }
        return new Phrase(parts);
    }

    /** Those of some phrases that are not empty, with a separator between them. */
    public static Phrase joined(String separator, List<Phrase> phrases) {
        List<Part> parts = new ArrayList<>();
        for (Phrase phrase : phrases) {
            if (!parts.isEmpty() && !phrase.isEmpty()) {
                parts.addAll(of(separator).parts);
            }
            parts.addAll(phrase.parts);
        }
        return new Phrase(parts);
    }

    /** Whether it says nothing. */
    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** Whether it has a number or a day of the law. */
    public boolean hasNumber() {
        return parts.stream().anyMatch(part -> part.kind() == Kind.NUMBER);
    }

    @Override
    public String toString() {
        return parts.stream().map(Part::text).collect(Collectors.joining());
    }
}
