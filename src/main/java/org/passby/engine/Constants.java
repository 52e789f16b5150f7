package org.passby.engine;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Deadline;
import org.passby.facts.EachMode;
import org.passby.facts.Quantity;
import org.passby.facts.Table;
import org.passby.facts.law.Parameter;
import org.passby.model.Adjustment;
import org.passby.model.ParameterInfo;
import org.passby.model.Step;
import org.passby.model.Term;

/**
 * What the rules without conditions give: parameters, tables and the like. Those rules run once, and every check starts
 * from their facts, so a parameter can be changed with no compiling.
 */
final class Constants {
    private final List<Step> stated;
    private final Map<String, Term> glossary;
    private final List<Step> steps = new ArrayList<>();
    private final Map<@Nullable Object, Object> byKey = new HashMap<>();
    private final Map<String, Quantity> quantities = new HashMap<>();
    private final Map<String, ParameterInfo> parameters = new LinkedHashMap<>();
    private @Nullable EachMode eachMode;

    Constants(List<Step> stated, Map<String, Term> glossary) {
        this.stated = stated;
        this.glossary = glossary;
        for (Step step : stated) {
            Object fact = step.fact() instanceof Parameter parameter ? parameter.asRead() : step.fact();
            steps.add(new Step(
                    byKey.computeIfAbsent(Sameness.keyOf(fact), key -> fact),
                    step.provision(),
                    step.inputs(),
                    step.keys()));
            if (fact instanceof Quantity quantity) {
                quantities.put(quantity.label(), quantity);
            } else if (fact instanceof EachMode law) {
                eachMode = law;
            }
            ParameterInfo parameter = asParameter(step);
            if (parameter != null) {
                parameters.put(parameter.name(), parameter);
            }
        }
    }

    /** The steps that every check starts with. */
    List<Step> steps() {
        return steps;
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

    /** These constants with one change made. */
    Constants adjusted(Adjustment adjustment, String edition) {
        ParameterInfo target = Adjuster.target(adjustment, parameters, edition);
        Object value = Adjuster.adjusted(target, adjustment);
        Object fact = value instanceof Table ? value : new Parameter(target.name(), value, target.unit());
        List<Step> changed = new ArrayList<>(stated.size());
        for (Step step : stated) {
            ParameterInfo parameter = asParameter(step);
            boolean hit = parameter != null && parameter.name().equals(target.name());
            Object moved =
                    hit && step.fact() instanceof Deadline end ? new Deadline(end.name(), (LocalDate) value) : fact;
            changed.add(hit ? new Step(moved, step.provision(), step.inputs(), step.keys()) : step);
        }
        return new Constants(changed, glossary);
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
