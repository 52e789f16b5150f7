package org.passby.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.passby.document.NaturalOrder;
import org.passby.facts.Finding;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;
import org.passby.facts.law.Unclaimed;
import org.passby.model.Assessment;
import org.passby.model.BadInputException;
import org.passby.model.Report;
import org.passby.model.Step;

/** Finds the facts that a user asks to have explained. */
final class SubjectFinder {
    private SubjectFinder() {}

    /** The findings that gave the verdict; for a compliant dossier, those that hold a value against a limit. */
    static List<Object> ofVerdict(Report report) {
        List<Assessment> deciding = new Headline(report).causes();
        if (deciding.isEmpty()) {
            deciding = report.findings().stream()
                    .filter(finding -> finding.margin() != null)
                    .toList();
        }
        List<Object> facts = new ArrayList<>();
        for (Assessment wanted : deciding.isEmpty() ? report.findings() : deciding) {
            facts.addAll(matching(
                    report,
                    step -> step.fact() instanceof Finding finding
                            && step.provision().equals(wanted.provision())
                            && wanted.message().startsWith(finding.message())));
        }
        return facts;
    }

    /** The facts that go by a label such as {@code L_wot (gear 3, left)}, else by a symbol, else by a clause's id. None for a clause that only states its parameters or withholds a relief. */
    static List<Object> named(Report report, String value) {
        boolean applied = !ofClause(
                        report, value, step -> !step.inputs().isEmpty() && !(step.fact() instanceof Unclaimed))
                .isEmpty();
        List<Predicate<Step>> tests = List.of(
                step -> step.fact() instanceof Quantity quantity
                        && quantity.label().equals(value),
                step -> value.equals(StepSentences.symbol(step.fact())),
                step -> step.provision().clause().equals(value) && applied,
                step -> step.fact() instanceof Premise premise && premise.name().equals(value),
                step -> step.fact() instanceof Quantity quantity
                        && quantity.label().equalsIgnoreCase(value),
                step -> value.equalsIgnoreCase(StepSentences.symbol(step.fact())));
        for (Predicate<Step> test : tests) {
            List<Object> facts = matching(report, test);
            if (!facts.isEmpty()) {
                return facts;
            }
        }
        return List.of();
    }

    /** The facts behind one of a clause's findings, which is given by its sentence. */
    static List<Object> ofFinding(Report report, String clause, String sentence) {
        return ofClause(report, clause, step -> step.fact() instanceof Finding finding && tells(sentence, finding));
    }

    /** Whether a report's sentence is that of a rule's finding, to which it may have added. */
    static boolean tells(String sentence, Finding finding) {
        String own = finding.message();
        return sentence.startsWith(own) || sentence.startsWith(own.replaceFirst("\\.$", ", "));
    }

    /** What the steps of a clause made that pass a test. */
    static List<Object> ofClause(Report report, String id, Predicate<Step> test) {
        return matching(report, step -> step.provision().clause().equals(id) && test.test(step));
    }

    private static List<Object> matching(Report report, Predicate<Step> test) {
        return report.trace().steps().stream()
                .filter(test)
                .map(Step::fact)
                .sorted(Comparator.comparing(StepSentences::describe, NaturalOrder::compare))
                .toList();
    }

    static BadInputException unknown(Report report, String value) {
        Set<String> symbols = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        symbols.add(Explainer.VERDICT);
        for (Step step : report.trace().steps()) {
            String symbol = StepSentences.symbol(step.fact());
            if (symbol != null) {
                symbols.add(symbol);
            }
        }
        return new BadInputException(
                report.dossier().source().name(),
                "no value '" + value + "' was worked out under "
                        + report.edition().id() + "; expected one of " + String.join(", ", symbols)
                        + ", or the id of a clause");
    }
}
