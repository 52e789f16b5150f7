package org.passby.whatif.fleet;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.passby.facts.Verdict;
import org.passby.model.FleetShares;
import org.passby.model.Sales;
import org.passby.model.SweepResult;
import org.passby.model.VerdictCounts;

/** A fleet's counts, as JSON has them. */
public record ShareJson(
        long vehicles,
        long refused,
        Counts verdicts,
        Weighted weighted,
        Percent percent,
        Range failingPercent,
        Map<String, Counts> categories,
        Map<String, Counts> rows,
        Map<String, Group> groups,
        Map<String, Counts> margins,
        List<Reason> causes,
        List<String> editions,
        List<String> caveats) {

    record Counts(long nonCompliant, long invalidTest, long incomplete, long compliant) {
        Counts(VerdictCounts counts) {
            this(counts.nonCompliant(), counts.invalidTest(), counts.incomplete(), counts.compliant());
        }
    }

    record Weighted(BigDecimal nonCompliant, BigDecimal invalidTest, BigDecimal incomplete, BigDecimal compliant) {
        Weighted(Sales sales) {
            this(sales.nonCompliant(), sales.invalidTest(), sales.incomplete(), sales.compliant());
        }
    }

    /** The share of the sales that could fail. */
    record Range(BigDecimal low, BigDecimal high) {
        Range(Sales sales) {
            this(sales.percent(sales.fewestFailing()), sales.percent(sales.mostFailing()));
        }
    }

    record Group(Counts verdicts, Weighted weighted, Range failingPercent) {}

    record Percent(BigDecimal compliant, BigDecimal nonCompliant, BigDecimal undecided) {}

    record Reason(Verdict verdict, String cause, long vehicles, String first) {}

    record Swept(String parameter, List<Step> steps) {}

    /** With several lists, a step's value is an array. */
    record Step(Object value, String label, @JsonUnwrapped ShareJson shares) {}

    /** One fleet's counts. */
    public static ShareJson of(FleetShares fleet) {
        VerdictCounts all = fleet.verdicts();
        Map<String, Group> groups = new LinkedHashMap<>();
        fleet.groups()
                .forEach((name, some) -> groups.put(
                        name, new Group(new Counts(some), new Weighted(some.sales()), new Range(some.sales()))));
        return new ShareJson(
                all.total(),
                fleet.refused(),
                new Counts(all),
                new Weighted(all.sales()),
                new Percent(
                        all.percent(all.compliant()), all.percent(all.nonCompliant()), all.percent(all.undecided())),
                new Range(all.sales()),
                groups(fleet.categories()),
                groups(fleet.rows()),
                groups,
                groups(fleet.margins()),
                fleet.reasons().stream()
                        .map(reason -> new Reason(reason.verdict(), reason.kind(), reason.vehicles(), reason.firstId()))
                        .toList(),
                fleet.editions(),
                fleet.caveats());
    }

    /** The counts at each step. */
    public static Record of(SweepResult result) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < result.steps().size(); i++) {
            List<Object> values = result.sweep().points().get(i).values();
            steps.add(new Step(
                    values.size() == 1 ? values.get(0) : values,
                    new SweepLabels(result).of(i),
                    of(result.steps().get(i))));
        }
        return new Swept(String.join(",", result.sweep().names()), steps);
    }

    private static Map<String, Counts> groups(Map<?, VerdictCounts> groups) {
        Map<String, Counts> named = new LinkedHashMap<>();
        groups.forEach((name, counts) -> named.put(name.toString(), new Counts(counts)));
        return named;
    }
}
