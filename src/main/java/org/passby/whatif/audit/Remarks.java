package org.passby.whatif.audit;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.model.Audit.Status;
import org.passby.model.Fault;
import org.passby.model.LawText;
import org.passby.model.LawText.Paragraph;
import org.passby.report.Spelling;
import org.passby.whatif.source.Figure;
import org.passby.whatif.source.SourceText;

/**
 * What is wrong at the paragraphs of a consolidated text, and is no one rule's fault.
 *
 * @param redrafted the paragraphs whose rules a draft rewrote, where its parent's record of the numbers lapses
 */
record Remarks(SourceText text, Accounts accounts, WholeCoverage coverage, Holders holders, Set<String> redrafted) {
    List<Fault> all() {
        List<Fault> faults = new ArrayList<>();
        for (LawText.Slip slip : text.text().slips()) {
            if (!accounts.acknowledgesSlipAt(slip.paragraph())) {
                faults.add(at(slip.paragraph(), slip.message() + "; if the text is so, say it under slips"));
            }
        }
        for (Paragraph paragraph : text.text().paragraphs()) {
            coverage.unused(paragraph).stream()
                    .map(figure -> "has " + figure.written() + ", which no rule has and no manifest entry names")
                    .distinct()
                    .forEach(message -> faults.add(at(paragraph.citation(), message)));
            miscounts(paragraph).forEach(message -> faults.add(at(paragraph.citation(), message)));
        }
        for (Accounts.Entry entry : accounts.all()) {
            if (entry.binding() && isLost(entry.paragraph())) {
                faults.add(at(entry.paragraph(), "the manifest accounts for it, but the text does not have it"));
            }
            if (entry.binding() && entry.status() == Status.ENCODED && !accounts.namesItsRules(entry)) {
                faults.add(at(entry.paragraph(), "its entry under encoded_in names no clause of this edition"));
            }
        }
        return List.copyOf(faults);
    }

    /** A paragraph's numbers, as the manifest's {@code numbers} records them. */
    static List<String> numbersOf(List<Figure> figures) {
        return figures.stream()
                .filter(figure -> figure.weighty() || figure.form() == Figure.Form.AMOUNT)
                .map(Figure::plain)
                .toList();
    }

    // Copies differ in where they print a footnote.
    private boolean isLost(String citation) {
        return !citation.endsWith(SourceText.FOOTNOTE)
                && text.text().paragraph(citation).isEmpty();
    }

    private List<String> miscounts(Paragraph paragraph) {
        String citation = paragraph.citation();
        List<String> numbers = numbersOf(text.figures(paragraph));
        String recorded = accounts.numbers().get(citation);
        if (recorded == null) {
            return unevenRepeat(paragraph).stream()
                    .map(message -> message + ", so a changed one could pass unseen; if the text is right, add under"
                            + " numbers: \"" + citation + "\": " + String.join(" ", numbers))
                    .toList();
        }
        if (accounts.inheritsNumbers(citation) && redrafted.contains(citation)) {
            return List.of();
        }
        // Converters flatten a formula, so a record may give each copy's reading.
        return Stream.of(recorded.strip().split("\\s+or\\s+"))
                .map(reading ->
                        DiffUtils.diff(List.of(reading.split("\\s+")), numbers).getDeltas())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow()
                .stream()
                .map(Remarks::difference)
                .toList();
    }

    private static String difference(AbstractDelta<String> delta) {
        return "has " + listed(delta.getTarget().getLines()) + " where the manifest records "
                + listed(delta.getSource().getLines()) + ", at its number "
                + (delta.getTarget().getPosition() + 1);
    }

    private static String listed(List<String> numbers) {
        return numbers.isEmpty() ? "nothing" : String.join(" ", numbers);
    }

    // One of two equal thresholds could become a third of the same paragraph, and each would still be in a rule.
    private Optional<String> unevenRepeat(Paragraph paragraph) {
        if (coverage.status(paragraph.citation()) != Status.ENCODED) {
            return Optional.empty();
        }
        List<Figure> thresholds =
                text.figures(paragraph).stream().filter(Figure::weighty).toList();
        for (Figure figure : thresholds) {
            List<Figure> alike = thresholds.stream()
                    .filter(other -> other.measure() == figure.measure())
                    .toList();
            List<Figure> equal = alike.stream()
                    .filter(other -> other.plain().equals(figure.plain()))
                    .toList();
            int held = equal.stream()
                    .flatMap(same -> holders.of(same).stream())
                    .collect(Collectors.toSet())
                    .size();
            if (equal.size() > 1 && equal.size() != held && alike.size() > equal.size()) {
                return Optional.of("has " + figure.written() + " " + Spelling.count(equal.size(), "time")
                        + " and its rules have it " + Spelling.count(held, "time"));
            }
        }
        return Optional.empty();
    }

    private Fault at(String paragraph, String message) {
        int line = text.find(paragraph).map(Paragraph::line).orElse(0);
        return new Fault(text.text().source(), line, paragraph, message);
    }
}
