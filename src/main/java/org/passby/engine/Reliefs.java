package org.passby.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.passby.facts.Fail;
import org.passby.facts.Margin;
import org.passby.facts.NotAssessed;
import org.passby.facts.law.Requirement;
import org.passby.facts.law.Unclaimed;
import org.passby.model.Assessment;
import org.passby.model.Step;

/** Names the reliefs that would turn a failure, and that only the dossier's silence withholds. */
final class Reliefs {
    private Reliefs() {}

    /** A remark on each such relief, as a step of the rule that offers it. */
    static List<Step> turning(Step failure, List<Step> unclaimed) {
        Fail fail = (Fail) failure.fact();
        List<String> bounds = boundsOf(failure);
        List<Step> remarks = new ArrayList<>();
        List<Step> easing = new ArrayList<>();
        for (Step step : unclaimed) {
            Unclaimed relief = (Unclaimed) step.fact();
            if (relief.waives().equals(fail.test())) {
                remarks.add(remark(fail, step, "not need this test"));
            } else if (bounds.contains(relief.name()) && gainOf(step).signum() > 0) {
                easing.add(step);
            }
        }
        Margin margin = fail.margin();
        BigDecimal excess = margin == null ? null : margin.spare().negate();
        for (Step step : easing) {
            if (excess != null && gainOf(step).compareTo(excess) >= 0) {
                remarks.add(remark(fail, step, "pass"));
            } else if (excess != null && helps(step, easing, excess)) {
                remarks.add(remark(fail, step, "pass together with another relief"));
            }
        }
        return remarks;
    }

    // Only where no relief is enough alone. Those of one clause are alternatives; those of different ones add up.
    private static boolean helps(Step relief, List<Step> all, BigDecimal excess) {
        Map<String, BigDecimal> byClause = new HashMap<>();
        for (Step other : all) {
            if (gainOf(other).compareTo(excess) < 0) {
                byClause.merge(other.provision().clause(), gainOf(other), BigDecimal::max);
            }
        }
        byClause.put(relief.provision().clause(), gainOf(relief));
        return byClause.values().stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .compareTo(excess)
                >= 0;
    }

    private static List<String> boundsOf(Step failure) {
        List<String> names = new ArrayList<>();
        for (Object input : failure.inputs()) {
            if (input instanceof Requirement requirement) {
                names.addAll(requirement.easedBy());
                requirement.bounds().forEach(bound -> names.add(bound.limit().name()));
            }
        }
        return names;
    }

    private static BigDecimal gainOf(Step step) {
        return Objects.requireNonNullElse(((Unclaimed) step.fact()).gain(), BigDecimal.ZERO);
    }

    private static Step remark(Fail fail, Step step, String effect) {
        Unclaimed relief = (Unclaimed) step.fact();
        NotAssessed remark = new NotAssessed(
                fail.test(),
                Assessment.WOULD + "{} ({}), but the dossier does not state {}.",
                effect,
                relief.ground(),
                relief.keys());
        return new Step(remark, step.provision(), List.of(relief, fail), step.keys());
    }
}
