package org.passby.whatif.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.Row;
import org.passby.facts.Status;
import org.passby.model.Assessment;
import org.passby.model.Cause;
import org.passby.model.ChangeKind;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.Step;
import org.passby.whatif.Derivations;
import org.passby.whatif.RecordCopies;

/**
 * Two editions that judge a vehicle by different tests. That is then the one cause: the clauses of a whole method would
 * say nothing.
 *
 * @param judging the report whose outcome rests on tests that the other edition does not have
 * @param ignoring the report under that other edition
 */
record MethodGap(Report judging, Report ignoring) {
    private static final String UNKNOWN_TEST = "edition-scope";

    /** The gap between two reports on one dossier, if there is one. */
    static Optional<MethodGap> between(Report from, Report to) {
        return Optional.of(new MethodGap(to, from))
                .filter(MethodGap::isOpen)
                .or(() -> Optional.of(new MethodGap(from, to)).filter(MethodGap::isOpen));
    }

    /**
     * The cause.
     *
     * @param comesIn whether the judging edition is the second
     * @param recheck checks a dossier under the edition that ignores the test
     */
    Cause cause(boolean comesIn, Function<Dossier, Report> recheck) {
        String judged = String.join(" and ", basis(judging));
        String other = String.join(" and ", basis(ignoring));
        String start = judging.edition().id() + " judges the test " + judged + ", but "
                + ignoring.edition().id();
        Optional<Assessment> wanted = other.isEmpty() ? wantedTest(recheck) : Optional.empty();
        if (wanted.isPresent()) {
            String test = wanted.get().test();
            return cause(
                    ignoring,
                    wanted.get().provision(),
                    comesIn ? ChangeKind.DELETED : ChangeKind.INSERTED,
                    start + " needs " + test + ", which is missing from the dossier.",
                    "the test " + test + " is missing");
        }
        return cause(
                judging,
                decidingRule(),
                comesIn ? ChangeKind.INSERTED : ChangeKind.DELETED,
                start + (other.isEmpty() ? " has no such test." : " judges " + other + "."),
                "the test " + judged + (comesIn ? " comes in" : " no longer counts"));
    }

    private static Cause cause(Report report, Provision rule, ChangeKind kind, String sentence, String label) {
        return new Cause(
                rule.clause(),
                rule.paragraph(),
                kind,
                report.edition().id(),
                rule.evidence(),
                rule.says(),
                List.of(),
                sentence,
                label);
    }

    private boolean isOpen() {
        Set<String> basis = basis(judging);
        return !basis.isEmpty() && ignored().containsAll(basis);
    }

    private Set<String> ignored() {
        return ignoring.findings().stream()
                .filter(finding -> finding.provision().clause().equals(UNKNOWN_TEST))
                .map(Assessment::test)
                .collect(Collectors.toSet());
    }

    // An edition says which test it wants when it is shown a dossier without the one that it cannot read.
    private Optional<Assessment> wantedTest(Function<Dossier, Report> recheck) {
        Dossier bare = ignoring.dossier();
        for (String test : ignored()) {
            bare = RecordCopies.with(bare, test, null);
        }
        Set<String> stated = Keys.stated(bare).keySet();
        Set<String> common = judging.findings().stream()
                .filter(Assessment::outstanding)
                .map(Assessment::test)
                .collect(Collectors.toSet());
        // What the verdict lacks comes before what only an approval would need.
        Set<String> lacking = ignoring.deciding().stream().map(Assessment::test).collect(Collectors.toSet());
        return recheck.apply(bare).findings().stream()
                .filter(finding -> finding.outstanding() || finding.status() == Status.MISSING)
                .filter(finding -> !finding.provision().file().isEmpty())
                .filter(finding -> !stated.contains(finding.test()) && !common.contains(finding.test()))
                .min(Comparator.comparing(finding -> !lacking.contains(finding.test())));
    }

    private Provision decidingRule() {
        return judging.trace()
                .quantity(Outcomes.RESULT)
                .flatMap(judging.trace()::originOf)
                .map(Step::provision)
                .orElseGet(() -> judging.deciding().get(0).provision());
    }

    // The tests whose runs lie behind the result; without a result, those that the verdict finds fault with.
    private static Set<String> basis(Report report) {
        Set<String> tests = new TreeSet<>();
        report.trace()
                .quantity(Outcomes.RESULT)
                .ifPresentOrElse(
                        result -> Derivations.behind(report, fact -> fact == result).stream()
                                .filter(Row.class::isInstance)
                                .forEach(row -> tests.add(((Row) row).section())),
                        () -> report.deciding().forEach(finding -> tests.add(finding.test())));
        tests.retainAll(Keys.stated(report.dossier()).keySet());
        return tests;
    }
}
