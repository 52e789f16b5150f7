package org.passby.edition;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.passby.model.Adjustment;
import org.passby.model.Provision;

/**
 * A clause as one edition has it: a wording, cited in that edition's numbering.
 *
 * @param provisions one for each of the wording's rules, in the same order
 * @param changes what manifests have set or shifted among its parameters and tables, in order
 */
public record Clause(Wording wording, List<Provision> provisions, List<Adjustment> changes) {
    /** The clause's id. */
    public String id() {
        return wording.clause();
    }

    /** The paragraph of its first rule, which stands for the clause. */
    public String paragraph() {
        return provisions.isEmpty() ? "" : provisions.get(0).paragraph();
    }

    /** The edition that wrote one of its rules. */
    public String writerOf(Provision rule) {
        return wording.originOf(wording.rules().get(provisions.indexOf(rule)).line())
                .edition();
    }

    /** Its rules but for those that only give advice. */
    public List<Provision> law() {
        return IntStream.range(0, provisions.size())
                .filter(place -> !wording.rules().get(place).advises())
                .mapToObj(provisions::get)
                .toList();
    }

    /** Its whole text with this edition's paragraphs and evidence, since a file cites the edition that wrote it. */
    public String citedText() {
        return citedText(provisions);
    }

    /** The same with only some of its rules. */
    public String citedText(List<Provision> shown) {
        Set<String> leftOut = provisions.stream()
                .filter(rule -> !shown.contains(rule))
                .map(Provision::rule)
                .collect(Collectors.toSet());
        StringBuilder text = new StringBuilder(
                provisions.isEmpty() ? wording.text() : CitedText.of(wording.text(), provisions, leftOut));
        changes.forEach(change -> text.append("// A manifest changes this: ")
                .append(change.describe())
                .append('\n'));
        return text.toString();
    }
}
