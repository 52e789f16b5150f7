package org.passby.engine;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.edition.Clause;
import org.passby.facts.Deadline;
import org.passby.facts.EachMode;
import org.passby.facts.Fact;
import org.passby.facts.Quantity;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.facts.law.Parameter;
import org.passby.facts.law.Unsettled;
import org.passby.model.Adjustment;
import org.passby.model.EditionInfo;
import org.passby.model.Evidence;
import org.passby.model.ParameterInfo;
import org.passby.model.Provision;
import org.passby.model.Step;
import org.passby.model.Term;
import org.passby.model.Trace;

/**
 * What the rules without conditions give: parameters, tables and the like. Those rules run once, and every check starts
 * from their facts, so a parameter can be changed with no compiling.
 */
final class Constants {
    private static final Provision GIVEN =
            new Provision("given", "Given by the scenario", "", Evidence.UNCONFIRMED, "", "", "given", 0);

    private final Set<String> overruled = new HashSet<>();
    private final List<Step> stated;
    private final Map<String, Term> glossary;
    private final List<Step> steps = new ArrayList<>();
    private final Map<@Nullable Object, Object> byKey = new HashMap<>();
    private final Map<String, Quantity> quantities = new HashMap<>();
    private final Map<String, ParameterInfo> parameters = new LinkedHashMap<>();
    private final Map<String, TableBound> bounds = new HashMap<>();
    private final Constants unchanged;
    private final List<String> notes;
    private @Nullable EachMode eachMode;
    private volatile @Nullable Results results;

    /** What some clauses state, with the changes that manifests have made to them. */
    static Constants of(Collection<Clause> clauses, List<Step> stated, EditionInfo edition) {
        Constants constants = new Constants(stated, edition.glossary(), null);
        for (Clause clause : clauses) {
            for (Adjustment change : clause.changes()) {
                ParameterInfo target = Adjuster.target(change, constants.parameters, edition.id());
                if (target.provision().clause().equals(clause.id())) {
                    constants = constants.adjusted(change, edition.id());
                }
            }
        }
        return constants;
    }

    private Constants(List<Step> stated, Map<String, Term> glossary, @Nullable Constants unchanged) {
        this.unchanged = unchanged == null ? this : unchanged;
        this.stated = stated;
        this.glossary = glossary;
        for (Step step : stated) {
            Object read = step.fact() instanceof Parameter parameter ? parameter.asRead() : step.fact();
            // What a change leaves alone stays the very same fact, so that a run which reads no other can be kept.
            Object before =
                    unchanged == null ? null : unchanged.steps.get(steps.size()).fact();
            Object fact = before != null && before.equals(read) ? before : read;
            steps.add(new Step(
                    byKey.computeIfAbsent(Sameness.keyOf(fact), key -> fact),
                    step.provision(),
                    step.inputs(),
                    step.keys()));
            if (fact instanceof Quantity quantity) {
                quantities.put(quantity.label(), quantity);
                if (step.provision().clause().equals(GIVEN.clause())
                        && step.provision().equals(GIVEN)) {
                    overruled.add(quantity.label());
                }
            } else if (fact instanceof EachMode law) {
                eachMode = law;
            }
            ParameterInfo parameter = asParameter(step);
            if (parameter != null) {
                parameters.put(parameter.name(), parameter);
            }
            for (TableBound bound : fact instanceof Table table ? TableBound.of(table) : List.<TableBound>of()) {
                bounds.put(bound.name(), bound);
                parameters.put(
                        bound.name(), new ParameterInfo(bound.name(), bound.value(), bound.unit(), step.provision()));
            }
        }
        this.notes = unchanged == null ? List.of() : partedFrom(unchanged);
    }

    /** The steps that every check starts with. */
    List<Step> steps() {
        return steps;
    }

    /** The results of a trace that starts with them. */
    Results resultsOf(Trace trace) {
        Results start = results;
        if (start == null) {
            start = new Results(steps, glossary);
            results = start;
        }
        return new Results(
                start, trace.steps().subList(steps.size(), trace.steps().size()));
    }

    /** Their facts by their {@link Sameness#keyOf keys}. Not to be changed. */
    Map<@Nullable Object, Object> byKey() {
        return byKey;
    }

    /** Their facts. */
    List<Object> facts() {
        List<Object> facts = new ArrayList<>(steps.size());
        for (Step step : steps) {
            facts.add(step.fact());
        }
        return facts;
    }

    /** What can be changed, by name. */
    Map<String, ParameterInfo> parameters() {
        return parameters;
    }

    @Nullable
    Quantity quantity(String label) {
        return quantities.get(label);
    }

    /** How modes are judged apart, if they are. */
    @Nullable
    EachMode eachMode() {
        return eachMode;
    }

    /** The unit of a quantity or a parameter; empty if it has none. */
    String unitOf(String name) {
        ParameterInfo parameter = parameters.get(name);
        return parameter == null ? unitInGlossary(name) : parameter.unit();
    }

    /** What the glossary calls a quantity, or else its name. */
    String meaningOf(String name) {
        Term term = glossary.get(name);
        return term == null ? name : term.means();
    }

    /** These constants with some more facts. A quantity among them takes the place of any that a rule gives. */
    Constants given(List<Fact> facts) {
        List<Step> all = new ArrayList<>(stated);
        for (Fact fact : facts) {
            all.removeIf(step -> fact instanceof Quantity && labelOf(fact).equals(labelOf(step.fact())));
            all.add(new Step(fact, GIVEN, List.of(), List.of()));
        }
        return new Constants(all, glossary, null);
    }

    /** The labels of the quantities that are given, and that no rule may give. */
    Set<String> overruled() {
        return overruled;
    }

    /** The label of the quantity that a fact gives, or leaves open; else empty. */
    static String labelOf(Object fact) {
        Object read = fact instanceof Parameter parameter ? parameter.asRead() : fact;
        return read instanceof Quantity quantity
                ? quantity.label()
                : read instanceof Unsettled range ? range.name() : "";
    }

    /** These constants with one change made. */
    Constants adjusted(Adjustment adjustment, String edition) {
        ParameterInfo named = Adjuster.target(adjustment, parameters, edition);
        Object wanted = Adjuster.adjusted(named, adjustment);
        TableBound bound = bounds.get(named.name());
        ParameterInfo target = bound == null
                ? named
                : Objects.requireNonNull(parameters.get(bound.table().name()));
        Object value = bound == null ? wanted : Adjuster.sound(bound.movedTo((BigDecimal) wanted), adjustment);
        Object fact = value instanceof Table ? value : new Parameter(target.name(), value, target.unit());
        List<Step> changed = new ArrayList<>(stated.size());
        for (Step step : stated) {
            ParameterInfo parameter = asParameter(step);
            boolean hit = parameter != null && parameter.name().equals(target.name());
            Object moved =
                    hit && step.fact() instanceof Deadline end ? new Deadline(end.name(), (LocalDate) value) : fact;
            changed.add(hit ? new Step(moved, step.provision(), step.inputs(), step.keys()) : step);
        }
        return new Constants(changed, glossary, unchanged);
    }

    /** What a reader has to know about the changes. */
    List<String> notes() {
        return notes;
    }

    // The law may state one figure twice, as a parameter and as a table's bound, and a change moves only one.
    private List<String> partedFrom(Constants before) {
        List<String> parted = new ArrayList<>();
        for (ParameterInfo moved : before.parameters.values()) {
            ParameterInfo now = Objects.requireNonNull(parameters.get(moved.name()));
            for (ParameterInfo twin : now.equals(moved) ? List.<ParameterInfo>of() : before.parameters.values()) {
                if (bounds.containsKey(moved.name()) != bounds.containsKey(twin.name())
                        && !twin.unit().isEmpty()
                        && twin.unit().equals(moved.unit())
                        && twin.value().equals(moved.value())
                        && twin.equals(parameters.get(twin.name()))) {
                    parted.add(Text.fill(
                            "{} has moved to {} {}, but {} stays at {}.",
                            moved.name(),
                            now.value(),
                            now.unit(),
                            twin.name(),
                            twin.value()));
                }
            }
        }
        return parted;
    }

    // A plain quantity or a deadline that hangs on no condition is a parameter in all but name.
    private @Nullable ParameterInfo asParameter(Step step) {
        if (step.fact() instanceof Parameter parameter) {
            String unit = parameter.unit().isEmpty() && parameter.value() instanceof BigDecimal
                    ? unitInGlossary(parameter.name())
                    : parameter.unit();
            return new ParameterInfo(parameter.name(), parameter.value(), unit, step.provision());
        }
        if (step.fact() instanceof Quantity quantity && quantity.label().equals(quantity.name())) {
            return new ParameterInfo(
                    quantity.name(), quantity.value(), unitInGlossary(quantity.name()), step.provision());
        }
        if (step.fact() instanceof Deadline end) {
            return new ParameterInfo(end.name().replace(' ', '_') + "_until", end.day(), "", step.provision());
        }
        return step.fact() instanceof Table table
                ? new ParameterInfo(table.name(), table, table.unit(), step.provision())
                : null;
    }

    private String unitInGlossary(String name) {
        Term term = glossary.get(name);
        return term == null ? "" : term.unit();
    }
}
