package org.passby.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.model.Passage;

/** A passage in which some words are marked. A block takes one wherever it takes a plain string. */
public record Words(List<Span> spans) implements CharSequence {

    /** Some words with one mark. */
    public record Span(String text, Style mark, @Nullable Link link) {}

    /** Strings and other passages, end to end. */
    public static Words of(CharSequence... parts) {
        return joined("", List.of(parts));
    }

    /** Those of the parts that are not empty, with a separator between them. */
    public static Words joined(String separator, List<? extends CharSequence> parts) {
        List<Span> spans = new ArrayList<>();
        for (CharSequence part : parts) {
            List<Span> more = (part instanceof Words words ? words : Style.PLAIN.on(part.toString())).spans();
            if (!spans.isEmpty() && !more.isEmpty()) {
                spans.addAll(Style.PLAIN.on(separator).spans());
            }
            spans.addAll(more);
        }
        return new Words(spans);
    }

    /** A diff, with the words that go and those that come marked. */
    public static Words changed(List<Passage> diff) {
        return joined(
                "",
                diff.stream()
                        .map(passage -> switch (passage.kind()) {
                            case KEPT -> Style.PLAIN.on(passage.text());
                            case REMOVED -> Style.REMOVED.on(passage.text());
                            case ADDED -> Style.ADDED.on(passage.text());
                        })
                        .toList());
    }

    /** The same words as a link. */
    public Words to(Link.Kind kind, String target, String scope) {
        List<Span> linked = new ArrayList<>();
        for (Span span : spans) {
            linked.add(new Span(span.text(), span.mark(), new Link(kind, target, scope)));
        }
        return new Words(linked);
    }

    /** The words as plain text has them. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Span span : spans) {
            text.append(
                    switch (span.mark()) {
                        case ASIDE, HINT -> "";
                        case REMOVED -> "[-" + span.text() + "-]";
                        case ADDED -> "{+" + span.text() + "+}";
                        case AGREES -> "[" + span.text() + "]";
                        case DIFFERS -> "[!" + span.text() + "!]";
                        case INDEX -> "_" + span.text().replace(' ', '_');
                        case EXPONENT -> "^(" + span.text() + ")";
                        default -> span.text();
                    });
        }
        return text.toString();
    }

    @Override
    public boolean isEmpty() {
        return spans.isEmpty();
    }

    @Override
    public int length() {
        return toString().length();
    }

    @Override
    public char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().subSequence(start, end);
    }
}
