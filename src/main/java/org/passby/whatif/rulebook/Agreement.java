package org.passby.whatif.rulebook;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.model.Audit;
import org.passby.model.Fault;
import org.passby.model.LawText.Figure;
import org.passby.model.Phrase;
import org.passby.model.Provision;
import org.passby.page.Link;
import org.passby.page.Style;
import org.passby.page.Words;

/** Marks the numbers of rules and of a text, as an audit found them. Without an audit it marks none. */
final class Agreement {
    private final Map<Provision, Audit.Entry> rules = new HashMap<>();
    private final Map<String, List<String>> unused = new HashMap<>();
    private final Set<Figure> held = new HashSet<>();

    Agreement(@Nullable Audit audit) {
        for (Audit.Citation citation : audit == null ? List.<Audit.Citation>of() : audit.citations()) {
            unused.put(citation.excerpt().paragraph(), citation.unused());
            for (Audit.Entry entry : citation.rules()) {
                rules.put(entry.rule(), entry);
                entry.numbers().forEach(match -> held.addAll(match.figures()));
            }
        }
    }

    /** A phrase with its marks. */
    Words of(Phrase phrase) {
        return Words.joined("", phrase.parts().stream().map(this::of).toList());
    }

    /** The mark of a number of the text. */
    Style of(Figure figure) {
        if (held.contains(figure)) {
            return Style.AGREES;
        }
        return unusedIn(figure.paragraph()).contains(figure.written()) ? Style.DIFFERS : Style.PLAIN;
    }

    /** A paragraph's thresholds that nothing accounts for. */
    List<String> unusedIn(String paragraph) {
        return unused.getOrDefault(paragraph, List.of());
    }

    /** Where a rule disagrees with the text. */
    List<Fault> faults(Provision rule) {
        return entryOf(rule).map(Audit.Entry::faults).orElse(List.of());
    }

    /** The grounds of a rule's numbers that do not stand in its own paragraph. */
    List<String> elsewhere(Provision rule) {
        return entryOf(rule).stream()
                .flatMap(entry -> entry.numbers().stream())
                .filter(match -> match.figures().stream()
                        .noneMatch(figure -> figure.paragraph().equals(ReadingOrder.paragraphOf(rule))))
                .map(match -> match.stated() ? match.ground() : match.number() + ": " + match.ground())
                .distinct()
                .toList();
    }

    // Of a table's row that the text lacks, no cell can be said to agree.
    private static boolean concerns(Fault fault, Phrase.Origin number) {
        return fault.message().contains(" in a row of ")
                || fault.message().replaceFirst("^rounding to ", "").startsWith(number.written() + " ");
    }

    private Optional<Audit.Entry> entryOf(Provision rule) {
        return Optional.ofNullable(rules.get(rule));
    }

    private Words of(Phrase.Part part) {
        Phrase.Origin origin = part.origin();
        Audit.Entry entry = origin == null ? null : rules.get(origin.rule());
        if (origin == null || entry == null) {
            return (part.kind() == Phrase.Kind.SYMBOL ? Style.SYMBOL : Style.PLAIN).on(part.text());
        }
        // A line may have one number twice, and the text agree with only one of them.
        boolean faulted =
                entry.faults().stream().anyMatch(fault -> fault.line() == origin.line() && concerns(fault, origin));
        return entry.numbers().stream()
                .filter(match -> !faulted
                        && match.line() == origin.line()
                        && match.number().equals(origin.written()))
                .findFirst()
                .map(match -> (match.stated() ? Style.AGREES : Style.PLAIN)
                        .on(part.text())
                        .to(Link.Kind.KEY, (match.stated() ? "The text has " : "") + match.ground(), ""))
                .orElse(Style.DIFFERS.on(part.text()));
    }
}
