package org.passby.whatif.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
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
 * @param own whether the amendment wrote the rule, or confirms it
 * @param notes its {@code @unstated} notes
 */
record CitedRule(Provision provision, boolean own, List<Literal> literals, List<Note> notes) {
    private static final Pattern CITATION =
            Pattern.compile("(?:Annex [0-9]+(?:, Appendix(?: [0-9]+)?)?(?:, (?=[0-9]))?)?(?:[0-9]+(?:\\.[0-9]+)*+)?");
    private static final String SEE = "see ";

    /** A note of the form {@code NUMBER: reason}. */
    record Note(String number, String reason) {
        static Note of(String text) {
            int colon = text.indexOf(':');
            return colon < 0
                    ? new Note(text, "")
                    : new Note(
                            text.substring(0, colon).strip(),
                            text.substring(colon + 1).strip());
        }

        boolean declares(Literal literal) {
            String digits = number.replaceAll("^-|B$", "");
            return !reason.isEmpty()
                    && (digits.equals(literal.written())
                            || (digits.matches("[0-9]{1,20}(?:\\.[0-9]{1,20})?")
                                    && new BigDecimal(digits).compareTo(literal.value()) == 0));
        }

        /** The paragraph in which the reason says that the number stands; empty if it names none. */
        String elsewhere() {
            return reason.startsWith(SEE) ? paragraphOf(reason.substring(SEE.length())) : "";
        }
    }

    /** Every rule of an edition. */
    static List<CitedRule> all(Edition edition, Manifest manifest) {
        List<CitedRule> rules = new ArrayList<>();
        for (Clause clause : edition.clauses().values()) {
            Literals literals = new Literals(clause.wording(), edition.info().glossary());
            for (int i = 0; i < clause.provisions().size(); i++) {
                RuleHeader header = clause.wording().rules().get(i);
                boolean own = clause.wording().edition().equals(edition.id())
                        || manifest.confirm().contains(clause.id())
                        || manifest.confirm().contains(header.name());
                rules.add(new CitedRule(
                        clause.provisions().get(i),
                        own,
                        literals.of(header),
                        header.unstated().stream().map(Note::of).toList()));
            }
        }
        return rules;
    }

    /** The paragraph that a citation starts with, without an item such as {@code (a)}. */
    static String paragraphOf(String citation) {
        Matcher paragraph = CITATION.matcher(citation);
        return paragraph.lookingAt() ? paragraph.group() : "";
    }

    /** The paragraph that the rule cites. */
    String paragraph() {
        String paragraph = paragraphOf(provision.paragraph());
        return paragraph.isEmpty() ? provision.paragraph() : paragraph;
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
