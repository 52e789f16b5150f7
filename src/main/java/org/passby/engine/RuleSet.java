package org.passby.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.passby.document.NaturalOrder;
import org.passby.edition.Clause;
import org.passby.edition.EditionChoice.Chosen;
import org.passby.edition.RuleHeader;
import org.passby.edition.own.OwnTypes;
import org.passby.facts.Dossier;
import org.passby.facts.EachMode;
import org.passby.facts.Fact;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.facts.Verdict;
import org.passby.graph.WhyNot;
import org.passby.model.Adjustment;
import org.passby.model.Assessment;
import org.passby.model.EditionInfo;
import org.passby.model.Explanation;
import org.passby.model.ParameterInfo;
import org.passby.model.Report;
import org.passby.model.Trace;

/** The clauses of an edition, or any mix of clauses, ready to check dossiers. Safe to share between threads. */
public final class RuleSet {
    private static final int MOST_VARIANTS = 1000;

    private final Map<List<Adjustment>, RuleSet> variants = new ConcurrentHashMap<>();
    private final EditionInfo edition;
    private final Set<String> types;
    private final Networks networks;
    private final OpenKeyNotes openKeys;
    private final Collection<Clause> clauses;
    private final OwnTypes ownTypes;
    private final AgendaFilter filter;
    private final Constants constants;
    private final List<Adjustment> adjustments;

    /** It reads the rule files only once it is asked, so a check pays nothing for it. */
    private record Inquiry(Collection<Clause> clauses, OwnTypes types, List<Object> given, Trace trace)
            implements Trace.Gaps {
        @Override
        public Optional<Explanation> whyNot(String subject) {
            return Optional.ofNullable(new WhyNot(clauses, types, Inputs.with(given, trace)).of(subject));
        }
    }

    /** Assembles compiled clauses; reports will name the given edition and use its glossary. */
    public RuleSet(EditionInfo edition, Collection<Clause> clauses, Models models) {
        this.edition = edition;
        this.types = typesRead(clauses);
        this.networks = new Networks(clauses, models);
        this.openKeys = new OpenKeyNotes(clauses, models);
        this.clauses = clauses;
        this.ownTypes = models.types();
        this.filter = match -> true;
        this.constants = Constants.of(clauses, networks.constantsOf(name -> true), edition);
        this.adjustments = List.of();
    }

    private RuleSet(
            RuleSet whole,
            Set<String> types,
            AgendaFilter filter,
            OpenKeyNotes openKeys,
            Constants constants,
            List<Adjustment> adjustments) {
        this.edition = whole.edition;
        this.types = types;
        this.networks = whole.networks;
        this.openKeys = openKeys;
        this.clauses = whole.clauses;
        this.ownTypes = whole.ownTypes;
        this.filter = filter;
        this.constants = constants;
        this.adjustments = adjustments;
    }

    /**
     * Some of these clauses, with the others switched off. Rules only insert, so one that never fires has no effect, and
     * nothing needs assembling.
     */
    public RuleSet only(Collection<Clause> clauses) {
        Set<String> packages = new HashSet<>();
        for (Clause clause : clauses) {
            packages.add(clause.wording().packageName());
        }
        return new RuleSet(
                        this,
                        typesRead(clauses),
                        match -> packages.contains(match.getRule().getPackageName()),
                        openKeys.only(clauses),
                        Constants.of(clauses, networks.constantsOf(packages::contains), edition),
                        List.of())
                .adjusted(adjustments);
    }

    /**
     * These rules with some parameters or tables changed. Nothing needs assembling.
     *
     * @throws org.passby.model.BadInputException if a name is not known, or a value does not fit
     */
    public RuleSet adjusted(List<Adjustment> changes) {
        if (changes.isEmpty()) {
            return this;
        }
        // A batch asks for the same changes with each dossier, and a sweep for each of its steps.
        if (variants.size() > MOST_VARIANTS) {
            variants.clear();
        }
        return variants.computeIfAbsent(List.copyOf(changes), this::with);
    }

    private RuleSet with(List<Adjustment> changes) {
        Constants changed = constants;
        for (Adjustment change : changes) {
            changed = changed.adjusted(change, edition.id());
        }
        List<Adjustment> all = new ArrayList<>(adjustments);
        all.addAll(changes);
        return new RuleSet(this, types, filter, openKeys, changed, List.copyOf(all));
    }

    /** These rules with some facts there from the start. A given quantity takes the place of any that a rule gives. */
    public RuleSet given(List<Fact> facts) {
        return facts.isEmpty() ? this : new RuleSet(this, types, filter, openKeys, constants.given(facts), adjustments);
    }

    /** The parameters and tables, in the order of their paragraphs. */
    public List<ParameterInfo> parameters() {
        return constants.parameters().values().stream()
                .sorted(Comparator.comparing(
                                (ParameterInfo parameter) ->
                                        parameter.provision().paragraph(),
                                NaturalOrder::compare)
                        .thenComparing(parameter -> parameter.provision().clause()))
                .toList();
    }

    /**
     * What a dossier comes to under these clauses.
     *
     * @param complete whether everything that an approval needs is demanded
     * @param notes what the report says about the choice of edition
     * @throws RuleFaultException if the rules throw, contradict each other or never stop
     */
    public Report check(Dossier dossier, boolean complete, List<String> notes) {
        return check(dossier, complete, new Chosen(edition.id(), notes));
    }

    Report check(Dossier dossier, boolean complete, Chosen chosen) {
        return check(dossier, complete, chosen, null).report();
    }

    /** A report, and the run behind it. */
    record Checked(Report report, EarlierRun run) {}

    /** Checks a dossier that these clauses may have checked before, under other changes. */
    Checked check(Dossier dossier, boolean complete, Chosen chosen, @Nullable EarlierRun earlier) {
        FurtherVehicles further = furtherVehicles(dossier);
        Network.Task task = taskOf(dossier, further);
        EarlierRun run = networks.after(earlier, task);
        return new Checked(report(task, run.outcome(), complete, further.addedTo(chosen)), run);
    }

    Networks networks() {
        return networks;
    }

    Constants constants() {
        return constants;
    }

    /** The heads of the table whose columns go by a key, such as the phase; none if there is no such table. */
    List<String> columnsBy(String key) {
        for (ParameterInfo parameter : constants.parameters().values()) {
            if (parameter.value() instanceof Table table
                    && table.columns().name().equals(key)) {
                return table.columns().heads();
            }
        }
        return List.of();
    }

    /** A base of these rules and of some others, for another program to run. */
    public KieBase newKieBase(Collection<KiePackage> others) {
        return networks.newBase(others);
    }

    HostedCheck watch(KieSession session, Dossier dossier, boolean complete, Chosen chosen) {
        if (session.getFactCount() > 0) {
            throw new IllegalArgumentException("a check needs a session that has no facts yet");
        }
        FurtherVehicles further = furtherVehicles(dossier);
        Network.Task task = taskOf(dossier, further);
        return new HostedCheck(
                session,
                networks.within(session.getKieBase()),
                task,
                outcome -> report(task, outcome, complete, further.addedTo(chosen)));
    }

    private FurtherVehicles furtherVehicles(Dossier dossier) {
        return new FurtherVehicles(dossier.furtherVehicles().stream()
                .map(further -> check(further, false, List.of()))
                .toList());
    }

    private Network.Task taskOf(Dossier dossier, FurtherVehicles further) {
        EachMode eachMode = constants.eachMode();
        List<Object> facts = eachMode == null ? Inputs.of(dossier) : Modes.factsOf(dossier, eachMode, this::checkAlone);
        facts.addAll(further.samples());
        return new Network.Task(dossier, facts, constants, filter);
    }

    private Report checkAlone(Dossier part) {
        Network.Task task = new Network.Task(part, Inputs.of(part), constants, filter);
        return report(task, networks.run(task), false, new Chosen(edition.id(), List.of()));
    }

    private Report report(Network.Task task, Network.Outcome outcome, boolean complete, Chosen chosen) {
        Dossier dossier = task.dossier();
        Trace trace = outcome.trace();
        List<Assessment> findings = new Findings(outcome, complete).closing(dossier, edition, types);
        List<String> allNotes = new ArrayList<>(edition.notes());
        allNotes.addAll(chosen.notes());
        allNotes.addAll(constants.notes());
        allNotes.addAll(openKeys.on(task.facts(), trace));
        if (!dossier.source().fromBase().isEmpty()) {
            allNotes.add(Text.fill("From the base: {}.", dossier.source().fromBase()));
        }
        UnusedRows unused = new UnusedRows(task.facts(), trace, findings);
        List<String> warnings = new ArrayList<>(chosen.warnings());
        warnings.addAll(unused.warnings());
        if (!unused.later().isEmpty() && Findings.verdict(findings) != Verdict.NON_COMPLIANT) {
            warnings.addAll(LaterRows.warnings(dossier, trace, unused, this::findingsOn));
        }
        Results results = constants.resultsOf(trace);
        return new Report(
                dossier,
                edition,
                Findings.verdict(findings),
                results.byName(),
                findings,
                networks.order().of(trace.provisionsBehind(results.grounds())),
                List.copyOf(allNotes),
                adjustments,
                trace.with(new Inquiry(clauses, ownTypes, task.facts(), trace)),
                new Report.Unused(unused.omissions(), List.copyOf(warnings)));
    }

    private List<Assessment> findingsOn(Dossier dossier) {
        Network.Outcome outcome = networks.run(taskOf(dossier, furtherVehicles(dossier)));
        return new Findings(outcome, false).closing(dossier, edition, types);
    }

    /** Loads every rule's classes, which a first check would otherwise wait for. */
    public void load() {
        networks.whole();
    }

    private static Set<String> typesRead(Collection<Clause> clauses) {
        Set<String> types = new HashSet<>();
        for (Clause clause : clauses) {
            for (RuleHeader rule : clause.wording().rules()) {
                types.addAll(rule.types());
            }
        }
        return types;
    }
}
