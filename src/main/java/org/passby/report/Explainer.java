package org.passby.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.passby.document.NaturalOrder;
import org.passby.facts.Precision;
import org.passby.facts.Valued;
import org.passby.model.Assessment;
import org.passby.model.Explanation;
import org.passby.model.Report;
import org.passby.model.Step;
import org.passby.model.Trace;

/**
 * Turns a check's trace into a tree for a reader. The trace is a graph in which many facts are used twice, so each is
 * explained once, where it is nearest to the top; and what one rule did to several runs is told as one step.
 */
public final class Explainer {
    /** The value that stands for the whole report. */
    public static final String VERDICT = "verdict";

    private static final String BEFORE_SENTENCE = ": ";
    private static final Comparator<Object> READING_ORDER =
            Comparator.comparingInt(Explainer::rank).thenComparing(StepSentences::describe, NaturalOrder::compare);

    private final Trace trace;
    private final StepSentences statements;
    private final Set<Object> explained = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The steps that are told as one, and the branches below them once those are known. */
    private static final class Branch {
        private final List<Step> steps;
        private final List<Branch> reasons = new ArrayList<>();
        private boolean repeated = true;

        Branch(List<Step> steps) {
            this.steps = steps;
        }
    }

    private Explainer(Report report) {
        this.trace = report.trace();
        this.statements = new StepSentences(new Notation(report.edition()));
    }

    /** What to ask for, to have one finding explained without the others of its clause. */
    public static String nameOf(Assessment finding) {
        return finding.provision().clause() + BEFORE_SENTENCE + finding.message();
    }

    /**
     * Explains the verdict, a quantity, one finding, or all that a clause concluded; or else why there is none.
     *
     * @throws BadInputException if the edition knows no such value or clause
     */
    public static Explanation explain(Report report, String value) {
        boolean verdict = value.equals(VERDICT);
        List<Object> facts = verdict ? SubjectFinder.ofVerdict(report) : SubjectFinder.named(report, value);
        String[] finding = value.split(BEFORE_SENTENCE, 2);
        if (facts.isEmpty() && finding.length == 2) {
            facts = SubjectFinder.ofFinding(report, finding[0], finding[1]);
            if (facts.isEmpty()) {
                return explain(report, finding[0]);
            }
        }
        if (facts.isEmpty() && !verdict) {
            Optional<Explanation> whyNot = report.trace().whyNot(value);
            if (whyNot.isPresent()) {
                return whyNot.get();
            }
            facts = SubjectFinder.ofClause(report, value, step -> true);
            if (facts.isEmpty()) {
                throw SubjectFinder.unknown(report, value);
            }
        }
        List<Explanation> trees = new Explainer(report).trees(facts);
        if (!verdict && trees.size() == 1) {
            return trees.get(0);
        }
        String heading = verdict ? new Headline(report).line() : value;
        return new Explanation(heading, "", null, List.of(), trees, false);
    }

    private List<Explanation> trees(List<Object> facts) {
        List<Branch> roots = branches(facts);
        Deque<Branch> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            Branch branch = open.removeFirst();
            if (branch.repeated) {
                continue;
            }
            List<Object> inputs = new ArrayList<>();
            branch.steps.forEach(step -> inputs.addAll(step.inputs()));
            inputs.sort(READING_ORDER);
            for (Branch reason : branches(inputs)) {
                // A number is worth seeing again where it is used; a premise is not.
                if (!reason.repeated || reason.steps.get(0).fact() instanceof Valued) {
                    branch.reasons.add(reason);
                    open.add(reason);
                }
            }
        }
        return roots.stream().map(this::told).toList();
    }

    private List<Branch> branches(List<Object> facts) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<String, Branch> ofRows = new HashMap<>();
        List<Branch> branches = new ArrayList<>();
        for (Object fact : facts) {
            Step step = trace.originOf(fact).orElse(null);
            if (step == null || !seen.add(fact)) {
                continue;
            }
            String likeness = StepSentences.likeness(step);
            Branch branch = likeness == null ? null : ofRows.get(likeness);
            if (branch == null) {
                branch = new Branch(new ArrayList<>());
                branches.add(branch);
            }
            if (likeness != null) {
                ofRows.put(likeness, branch);
            }
            branch.steps.add(step);
            branch.repeated &= !explained.add(fact);
        }
        return branches;
    }

    /** Numbers come first, then the grounds for using them, and their rounding last. */
    private static int rank(Object fact) {
        if (fact instanceof Precision) {
            return 2;
        }
        return fact instanceof Valued ? 0 : 1;
    }

    private Explanation told(Branch branch) {
        Step first = branch.steps.get(0);
        return new Explanation(
                statements.of(branch.steps),
                statements.meaning(first.fact()),
                first.provision(),
                branch.repeated ? List.of() : StepSentences.given(branch.steps),
                branch.reasons.stream().map(this::told).toList(),
                branch.repeated);
    }
}
