package org.passby.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.document.NaturalOrder;
import org.passby.facts.Done;
import org.passby.facts.Dossier;
import org.passby.facts.Fail;
import org.passby.facts.Finding;
import org.passby.facts.Keys;
import org.passby.facts.Outstanding;
import org.passby.facts.Status;
import org.passby.facts.Superseded;
import org.passby.facts.TestSection;
import org.passby.facts.Verdict;
import org.passby.facts.law.Unclaimed;
import org.passby.model.Assessment;
import org.passby.model.EditionInfo;
import org.passby.model.Evidence;
import org.passby.model.FormerTest;
import org.passby.model.Provision;
import org.passby.model.Step;
import org.passby.model.Trace;

/** The findings of one check, and the verdict that they come to. */
final class Findings {
    private static final List<Status> GRAVEST_FIRST = List.of(
            Status.FAIL, Status.INVALID, Status.MISSING, Status.PASS, Status.NOT_APPLICABLE, Status.NOT_ASSESSED);

    private static final Provision UNFINISHED =
            own("unfinished-test", "A test that the rules leave without an end never passes.");
    private static final Provision UNKNOWN_TEST =
            own("edition-scope", "A test that no rule of the edition reads plays no part.");
    private static final Provision FORMER_TEST =
            own("former-test", "A test that is no longer the law does not stand in for the one that is.");
    private static final Provision NO_LIMIT =
            own("nothing-judged", "A dossier complies only if something was held against a limit.");

    private final List<Assessment> findings = new ArrayList<>();
    private final Set<String> done = new HashSet<>();

    private final List<Step> unsettled;

    /** Findings that say the same are one. Joining their long texts to compare them would be slow. */
    private record Said(Finding finding) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Said said
                    && said.finding.message().equals(finding.message())
                    && said.finding.test().equals(finding.test())
                    && said.finding.status() == finding.status();
        }

        @Override
        public int hashCode() {
            return finding.message().hashCode();
        }
    }

    Findings(Network.Outcome outcome, boolean complete) {
        Trace trace = outcome.trace();
        this.unsettled = outcome.unsettled();
        Map<Integer, Step> failures = new LinkedHashMap<>();
        List<Step> unclaimed = new ArrayList<>();
        Map<Finding, Superseded> superseded = new IdentityHashMap<>();
        for (Superseded fact : trace.facts(Superseded.class)) {
            superseded.put(fact.finding(), fact);
        }
        Set<Said> said = new HashSet<>();
        for (Step step : trace.steps()) {
            if (step.fact() instanceof Done end) {
                done.add(end.test());
            } else if (step.fact() instanceof Unclaimed relief && relief.open()) {
                unclaimed.add(step);
            } else if (step.fact() instanceof Finding finding && said.add(new Said(finding))) {
                if (finding instanceof Fail && !superseded.containsKey(finding)) {
                    failures.put(findings.size(), step);
                }
                findings.add(assessment(finding, superseded.get(finding), step.provision(), complete));
            }
        }
        failures.forEach((place, failure) -> nameReliefs(place, Reliefs.turning(failure, unclaimed), said));
    }

    /** Adds the remarks on the reliefs that would turn the failure at a place, which then claims no more than holds. */
    private void nameReliefs(int place, List<Step> remarks, Set<Said> said) {
        List<String> grounds = new ArrayList<>();
        for (Step remark : remarks) {
            Finding finding = (Finding) remark.fact();
            grounds.add(((Unclaimed) remark.inputs().get(0)).ground());
            if (said.add(new Said(finding))) {
                add(finding.test(), finding.status(), finding.message(), remark.provision());
            }
        }
        Assessment failure = findings.get(place);
        if (!grounds.isEmpty() && failure.message().contains(RequirementFinding.EVERY_ROW)) {
            findings.set(place, failure.unlessRelieved(grounds));
        }
    }

    /** The rules' findings with those on what the rules left open, the gravest first. */
    List<Assessment> closing(Dossier dossier, EditionInfo edition, Set<String> typesRead) {
        Map<String, TestSection> tests = Inputs.tests(dossier);
        // A requirement that a reported fault keeps open needs no second report.
        List<Step> open = new ArrayList<>(unsettled);
        open.removeIf(step -> isStopped(((Finding) step.fact()).test(), tests.keySet()));
        for (Step step : open) {
            Finding finding = (Finding) step.fact();
            add(finding.test(), finding.status(), finding.message(), step.provision());
        }
        for (Map.Entry<String, TestSection> test : tests.entrySet()) {
            String key = test.getKey();
            if (!typesRead.contains(test.getValue().getClass().getSimpleName())) {
                add(
                        key,
                        Status.NOT_APPLICABLE,
                        edition.id() + " has no such test, so " + key + " plays no part.",
                        UNKNOWN_TEST);
            } else if (!done.contains(key) && !isStopped(key, tests.keySet())) {
                add(
                        key,
                        Status.MISSING,
                        "The rules gave " + key
                                + " neither a result nor a finding. That is a fault in the rules, not in the dossier.",
                        UNFINISHED);
            }
        }
        for (FormerTest former : edition.formerTests()) {
            askForSuccessor(former, dossier, edition.id());
        }
        if (verdict(findings) == Verdict.COMPLIANT && !heldAgainstLimit()) {
            add("dossier", Status.MISSING, "Nothing in the dossier was held against a limit.", NO_LIMIT);
        }
        findings.sort(Findings::gravestFirst);
        return List.copyOf(findings);
    }

    static Verdict verdict(List<Assessment> findings) {
        Set<Status> statuses = java.util.EnumSet.noneOf(Status.class);
        for (Assessment finding : findings) {
            statuses.add(finding.status());
        }
        if (statuses.contains(Status.FAIL)) {
            return Verdict.NON_COMPLIANT;
        }
        if (statuses.contains(Status.INVALID)) {
            return Verdict.INVALID_TEST;
        }
        return statuses.contains(Status.MISSING) ? Verdict.INCOMPLETE : Verdict.COMPLIANT;
    }

    private static Assessment assessment(
            Finding finding, @Nullable Superseded superseded, Provision rule, boolean complete) {
        if (superseded != null) {
            String message = finding.message() + " " + superseded.reason();
            return new Assessment(finding.test(), Status.NOT_ASSESSED, message, finding.margin(), false, rule);
        }
        boolean outstanding = finding instanceof Outstanding;
        Status status = outstanding && complete ? Status.MISSING : finding.status();
        return new Assessment(finding.test(), status, finding.message(), finding.margin(), outstanding, rule);
    }

    private void askForSuccessor(FormerTest former, Dossier dossier, String edition) {
        Set<String> sections = Keys.stated(dossier).keySet();
        if (sections.contains(former.test()) && Collections.disjoint(sections, former.successors())) {
            String needed = former.successors().get(0);
            String earlier = former.lastEdition() == null
                    ? ""
                    : " To judge the old test by the law of its day, use --edition " + former.lastEdition() + ".";
            add(
                    needed,
                    Status.MISSING,
                    edition + " needs the test " + needed + " in place of " + former.test() + "." + earlier,
                    FORMER_TEST);
        }
    }

    // A fault of the vehicle or of the day's conditions can stop any test.
    private boolean isStopped(String test, Set<String> tests) {
        for (Assessment finding : findings) {
            boolean grave = GRAVEST_FIRST.indexOf(finding.status()) < GRAVEST_FIRST.indexOf(Status.PASS);
            if (grave && !finding.outstanding() && (finding.test().equals(test) || !tests.contains(finding.test()))) {
                return true;
            }
        }
        return false;
    }

    private boolean heldAgainstLimit() {
        for (Assessment finding : findings) {
            if (finding.margin() != null && finding.status() == Status.PASS) {
                return true;
            }
        }
        return false;
    }

    private void add(String test, Status status, String message, Provision rule) {
        findings.add(new Assessment(test, status, message, null, false, rule));
    }

    private static int gravestFirst(Assessment one, Assessment other) {
        int order = GRAVEST_FIRST.indexOf(one.status()) - GRAVEST_FIRST.indexOf(other.status());
        if (order == 0) {
            order = NaturalOrder.compare(
                    one.provision().paragraph(), other.provision().paragraph());
        }
        return order == 0 ? NaturalOrder.compare(one.message(), other.message()) : order;
    }

    private static Provision own(String id, String says) {
        return new Provision(id, id, "", Evidence.UNCONFIRMED, says, "", "", 0);
    }
}
