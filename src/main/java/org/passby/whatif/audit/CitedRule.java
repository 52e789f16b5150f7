package org.passby.whatif.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.edition.Manifest;
import org.passby.edition.RuleHeader;
import org.passby.model.Provision;

/**
 * A rule of the audited edition, with its numbers.
 *
 * @param paragraph the paragraph of the text that it is held against
 * @param own whether the amendment wrote the rule, or confirms it
 * @param notes its {@code @unstated} notes
 */
record CitedRule(Provision provision, String paragraph, boolean own, List<Literal> literals, List<Note> notes) {
    private static final Pattern CITATION =
            Pattern.compile("(?:Annex [0-9]+(?:, Appendix(?: [0-9]+)?)?(?:, (?=[0-9]))?)?(?:[0-9]+(?:\\.[0-9]+)*+)?");
    private static final String SEE = "see ";

    /**
     * A note of the form {@code NUMBER: reason}. A unit after the number tells it from an equal one of the rule.
     *
     * @param elsewhere the paragraph in which the reason says that the number stands; empty if it names none
     */
    record Note(String number, String reason, String elsewhere) {
        // An inherited rule's note refers to the text of the amendment that wrote it, which is not at hand.
        static Note of(String text, boolean inherited) {
            String[] parts = text.split(":", 2);
            String reason = parts.length < 2 ? "" : parts[1].strip();
            boolean refers = reason.startsWith(SEE) && !inherited;
            return new Note(parts[0].strip(), reason, refers ? paragraphOf(reason.substring(SEE.length())) : "");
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
        List<CitedRule> rules = new ArrayList<>();
        for (Clause clause : edition.clauses().values()) {
            Literals literals = new Literals(clause.wording(), edition.info().glossary());
            boolean inherited = !clause.wording().edition().equals(edition.id());
            for (int i = 0; i < clause.provisions().size(); i++) {
                RuleHeader header = clause.wording().rules().get(i);
                Provision rule = clause.provisions().get(i);
                boolean own = !inherited
                        || manifest.confirm().contains(clause.id())
                        || manifest.confirm().contains(header.name());
                rules.add(new CitedRule(
                        rule,
                        inherited && own ? restated(rule, manifest, text) : cited(rule),
                        own,
                        literals.of(header),
                        header.unstated().stream()
                                .map(note -> Note.of(note, inherited))
                                .toList()));
            }
        }
        return rules;
    }

    /** The paragraph that a citation starts with, without an item such as {@code (a)}. */
    static String paragraphOf(String citation) {
        Matcher paragraph = CITATION.matcher(citation);
        return paragraph.lookingAt() ? paragraph.group() : "";
    }

    private static String cited(Provision rule) {
        String paragraph = paragraphOf(rule.paragraph());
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

    /** The note on one of its numbers. */
    Optional<Note> noteOn(Literal literal) {
        return notes.stream().filter(note -> note.declares(literal)).findFirst();
    }

    /** The paragraph in which one of its numbers should stand; empty if it is declared not to be the text's. */
    String homeOf(Literal literal) {
        return noteOn(literal).map(Note::elsewhere).orElse(paragraph());
    }
}
