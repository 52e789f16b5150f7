package org.passby.whatif.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.edition.Manifest;
import org.passby.edition.RuleHeader;
import org.passby.model.Fault;
import org.passby.model.Provision;
import org.passby.whatif.source.Measure;
import org.passby.whatif.source.SourceText;

/**
 * A rule of the audited edition, with its numbers.
 *
 * @param paragraph the paragraph of the text that it is held against
 * @param items the lettered items of that paragraph which it cites, by their citations
 * @param own whether the amendment wrote the rule, or confirms it
 * @param notes its {@code @unstated} notes
 */
record CitedRule(
        Provision provision,
        String paragraph,
        List<String> items,
        boolean own,
        List<Literal> literals,
        List<Note> notes) {
    private static final String SEE = "see ";

    /**
     * A note of the form {@code NUMBER: reason}. A unit after the number tells it from an equal one of the rule.
     *
     * @param elsewhere the paragraph in which the reason says that the number stands; empty if it names none
     */
    record Note(String number, String reason, String elsewhere) {
        static Note of(String text, boolean followed) {
            String[] parts = text.split(":", 2);
            String reason = parts.length < 2 ? "" : parts[1].strip();
            boolean refers = reason.startsWith(SEE) && followed;
            return new Note(
                    parts[0].strip(), reason, refers ? Citations.paragraphOf(reason.substring(SEE.length())) : "");
        }

        /** Whether the number stands in a picture, which one copy of the text may spell out and another not. */
        boolean isPictured() {
            return reason.startsWith("in a picture");
        }

        boolean declares(Literal literal) {
            String[] parts = number.split(" ", 2);
            String digits = parts[0].replaceAll("^-|B$", "");
            return !reason.isEmpty()
                    && (parts.length == 1 || Measure.at(parts[1], 0).measure() == literal.measure())
                    && (digits.equals(literal.written())
                            || (digits.matches("[0-9]{1,20}(?:\\.[0-9]{1,20})?")
                                    && new BigDecimal(digits).compareTo(literal.value()) == 0));
        }
    }

    /** Every rule of an edition. */
    static List<CitedRule> all(Edition edition, Manifest manifest, SourceText text) {
        boolean whole = text.isConsolidated();
        List<CitedRule> rules = new ArrayList<>();
        for (Clause clause : edition.clauses().values()) {
            Literals literals = new Literals(clause.wording(), edition.info().glossary());
            for (int i = 0; i < clause.provisions().size(); i++) {
                RuleHeader header = clause.wording().rules().get(i);
                Provision rule = clause.provisions().get(i);
                boolean inherited = !clause.writerOf(rule).equals(edition.id());
                boolean own = whole
                        || !inherited
                        || manifest.confirm().contains(clause.id())
                        || manifest.confirm().contains(header.name());
                rules.add(new CitedRule(
                        rule,
                        inherited && own && !whole ? restated(rule, manifest, text) : cited(rule),
                        whole ? Citations.itemsOf(rule.paragraph()) : List.of(),
                        own,
                        literals.of(header),
                        // An inherited rule's note refers to the text that wrote it, which another amendment lacks.
                        header.unstated().stream()
                                .map(note -> Note.of(note, whole || !inherited))
                                .toList()));
            }
        }
        return rules;
    }

    private static String cited(Provision rule) {
        String paragraph = Citations.paragraphOf(rule.paragraph());
        return paragraph.isEmpty() ? rule.paragraph() : paragraph;
    }

    // An amendment may restate an older rule in another paragraph, which its manifest then says.
    private static String restated(Provision rule, Manifest manifest, SourceText text) {
        return manifest.encodedIn().entrySet().stream()
                .filter(entry -> text.find(cited(rule)).isEmpty()
                        && List.of(entry.getValue().split("[, ]+")).contains(rule.clause()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(cited(rule));
    }

    /** A fault on one of its lines. */
    Fault fault(int line, String message) {
        return new Fault(provision.file(), line, provision.clause(), message);
    }

    /** The note on one of its numbers. */
    Optional<Note> noteOn(Literal literal) {
        return notes.stream().filter(note -> note.declares(literal)).findFirst();
    }

    /** The paragraph in which one of its numbers should stand; empty if it is declared not to be the text's. */
    String homeOf(Literal literal) {
        return noteOn(literal)
                .filter(note -> !note.isPictured())
                .map(Note::elsewhere)
                .orElse(paragraph());
    }
}
