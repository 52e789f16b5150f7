package org.passby.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Shape;
import org.passby.facts.Dossier;
import org.passby.facts.Finding;
import org.passby.facts.Missing;
import org.passby.facts.Quantity;
import org.passby.facts.Text;
import org.passby.facts.law.DossierValues;
import org.passby.facts.law.Parameter;
import org.passby.facts.law.Requirement;
import org.passby.facts.law.Requirement.Operand;
import org.passby.facts.law.Unsettled;
import org.passby.input.table.KeyUnit;
import org.passby.model.RuleFaultException;
import org.passby.model.Step;

/** Draws the findings from the requirements of one check, each as soon as its value and its bounds are known. */
final class Judge {
    private final Dossier dossier;
    private final Constants constants;
    private final Map<String, Object> named = new HashMap<>();
    private final List<Step> waiting = new ArrayList<>();
    private boolean news;

    Judge(Dossier dossier, Constants constants) {
        this.dossier = dossier;
        this.constants = constants;
        for (Step step : constants.steps()) {
            if (step.fact() instanceof Requirement) {
                note(step);
            }
        }
    }

    /** Takes note of a fact that a rule made. */
    void note(Step step) {
        Object fact = step.fact();
        if (fact instanceof Quantity quantity) {
            named.put(quantity.label(), quantity);
            news = true;
        } else if (fact instanceof Unsettled range) {
            named.putIfAbsent(range.name(), range);
            news = true;
        } else if (fact instanceof Requirement requirement) {
            if (requirement.bounds().isEmpty()) {
                throw fault(step, "requires nothing of " + requirement.subject() + "; add atMost or atLeast");
            }
            waiting.add(step);
            news = true;
        } else if (fact instanceof Parameter parameter) {
            throw fault(
                    step, "states the parameter " + parameter.name() + ", so it can have no conditions and no stage");
        }
    }

    /** Whether a requirement is waiting, and something has come up since the last drawing. */
    boolean hasNews() {
        return news && !waiting.isEmpty();
    }

    /** The findings that can be drawn now, each as a step of the rule that stated the requirement. */
    List<Step> draw() {
        news = false;
        List<Step> drawn = new ArrayList<>();
        for (Iterator<Step> each = waiting.iterator(); each.hasNext(); ) {
            Step step = each.next();
            Requirement requirement = (Requirement) step.fact();
            if (lacking(requirement).isEmpty() || !unstated(requirement, step).isEmpty()) {
                each.remove();
                List<Object> inputs = new ArrayList<>(List.of(requirement));
                Finding finding = finding(requirement, step, inputs);
                if (finding != null) {
                    drawn.add(new Step(finding, step.provision(), List.copyOf(inputs), step.keys()));
                }
            }
        }
        return drawn;
    }

    /** For each requirement that was never settled, a finding that says what it waited for. */
    List<Step> unsettled() {
        List<Step> open = new ArrayList<>();
        for (Step step : waiting) {
            Requirement requirement = (Requirement) step.fact();
            Finding finding = new Missing(
                    requirement.test(),
                    "No rule gave {} for this dossier, so \"{}\" is not settled.",
                    lacking(requirement),
                    step.provision().rule());
            open.add(new Step(finding, step.provision(), List.of(requirement), step.keys()));
        }
        return open;
    }

    private @Nullable Finding finding(Requirement requirement, Step step, List<Object> inputs) {
        List<String> unstated = unstated(requirement, step);
        if (!unstated.isEmpty()) {
            return new Missing(
                    requirement.test(), "{} {} needed, as a number.", unstated, unstated.size() == 1 ? "is" : "are");
        }
        List<Unsettled> ranges = new ArrayList<>();
        String unit = requirement.phrasing().unit();
        for (Operand operand : operands(requirement)) {
            ranges.add(rangeOf(operand, inputs));
            unit = unit.isEmpty() ? unitOf(operand) : unit;
        }
        return new RequirementFinding(requirement, ranges, unit, constants.meaningOf(requirement.subject())).finding();
    }

    // A known number is a range of no width.
    private Unsettled rangeOf(Operand operand, List<Object> inputs) {
        Object found = operand.isKey() ? DossierValues.at(dossier, operand.name()) : operand.number();
        if (found == null) {
            found = Objects.requireNonNull(factNamed(operand.name()));
            inputs.add(found);
        }
        if (found instanceof Unsettled range) {
            return range;
        }
        BigDecimal number = found instanceof Quantity quantity ? quantity.value() : (BigDecimal) found;
        return new Unsettled(operand.name(), number, number, List.of());
    }

    /** The quantities that a requirement still waits for. */
    private List<String> lacking(Requirement requirement) {
        List<String> names = new ArrayList<>();
        for (Operand operand : operands(requirement)) {
            if (!operand.name().isEmpty() && !operand.isKey() && factNamed(operand.name()) == null) {
                names.add(operand.name());
            }
        }
        return names;
    }

    /** What a requirement needs of the dossier, and does not find there as a number. */
    private List<String> unstated(Requirement requirement, Step step) {
        List<String> names = new ArrayList<>();
        for (Operand operand : operands(requirement)) {
            if (operand.isKey() && !(valueAt(operand.name(), step) instanceof BigDecimal)) {
                names.add(operand.name());
            } else if (operand.name().isEmpty() && operand.number() == null) {
                boolean value = requirement.value().equals(operand);
                names.add(value ? requirement.subject() : "The bound of " + requirement.subject());
            }
        }
        return names;
    }

    private @Nullable Object valueAt(String key, Step step) {
        try {
            return DossierValues.at(dossier, key);
        } catch (IllegalArgumentException e) {
            throw fault(step, "failed: " + Text.of(e.getMessage()));
        }
    }

    private @Nullable Object factNamed(String name) {
        Object made = named.get(name);
        return made == null ? constants.quantity(name) : made;
    }

    private String unitOf(Operand operand) {
        if (!operand.isKey()) {
            return constants.unitOf(operand.name());
        }
        Field key = Shape.of(dossier).at(operand.name());
        return key == null || key.unit().isEmpty()
                ? KeyUnit.ofKey(operand.name()).symbol()
                : key.unit();
    }

    /** Whether the judge may take a requirement's value, or one of its bounds, from a fact. */
    static boolean reads(Requirement requirement, Object fact) {
        String name = fact instanceof Quantity quantity
                ? quantity.label()
                : fact instanceof Unsettled range ? range.name() : null;
        return operands(requirement).stream()
                .anyMatch(operand -> operand.isKey()
                        ? fact instanceof Dossier
                        : operand.name().equals(name));
    }

    private static List<Operand> operands(Requirement requirement) {
        List<Operand> operands = new ArrayList<>(3);
        operands.add(requirement.value());
        for (Requirement.Bound bound : requirement.bounds()) {
            operands.add(bound.limit());
        }
        return operands;
    }

    private static RuleFaultException fault(Step step, String what) {
        return new RuleFaultException("rule " + Recorder.name(step.provision()) + " " + what);
    }
}
