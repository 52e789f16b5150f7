package org.passby.whatif.audit;

import java.util.List;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.model.Phrase.Origin;
import org.passby.model.Provision;

/** The numbers and days of a clause's rules that the law has to give. */
public final class RuleNumbers {
    private RuleNumbers() {}

    /** Where each stands, as an audit names it. */
    public static List<Origin> of(Edition edition, Clause clause) {
        Literals literals = new Literals(clause.wording(), edition.info().glossary());
        List<Provision> rules = clause.provisions();
        return rules.stream()
                .flatMap(rule -> literals.of(clause.wording().rules().get(rules.indexOf(rule))).stream()
                        .map(literal -> new Origin(rule, literal.line(), literal.written())))
                .toList();
    }
}
