package org.passby.whatif.fleet;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Shape;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.LimitRow;
import org.passby.facts.Margin;
import org.passby.facts.Replacement;
import org.passby.facts.Status;
import org.passby.facts.TestSection;
import org.passby.facts.Verdict;
import org.passby.facts.law.Lookup;
import org.passby.model.Assessment;
import org.passby.model.FleetShares;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.VehicleOutcome;
import org.passby.whatif.Caveats;
import org.passby.whatif.KeyPhrases;

/** Boils a report down to what a fleet's summary needs. */
public final class VehicleOutcomes {
    private static final String RESULT = "result";
    private static final String LIMIT = "limit";

    /** The quantities whose values an outcome takes from a report. */
    static final Set<String> SHOWN = Set.of(RESULT, LIMIT);

    private static final Pattern KEY = Pattern.compile("\\b([a-z_]+)\\.([a-z][a-z0-9_]*)");

    private VehicleOutcomes() {}

    /** The outcome of a report. */
    public static VehicleOutcome of(Report report) {
        return of(report, null);
    }

    /** The same in a fleet that may be grouped by a dotted key. */
    public static VehicleOutcome of(Report report, @Nullable String by) {
        return Labels.of(report.dossier(), by).on(ofKind(report));
    }

    /** What all like vehicles share of it: the outcome without {@link Labels}. */
    static VehicleOutcome ofKind(Report report) {
        Dossier dossier = report.dossier();
        List<String> warnings = report.warnings();
        // With an open row there is no one limit, but a verdict that holds under all was held against the nearest.
        Optional<BigDecimal> result = report.number(RESULT);
        Optional<BigDecimal> limit = report.number(LIMIT).or(() -> heldAgainst(report));
        // Where results are declared, none stands for the rest, so the figures are those of the one that decided.
        Optional<Margin> deciding =
                result.isEmpty() && !report.edition().ownResults().isEmpty()
                        ? report.decidedBy().map(Assessment::margin)
                        : Optional.empty();
        return new VehicleOutcome(
                "",
                "",
                Keys.categoryOf(dossier),
                row(report).or(() -> deciding.map(Margin::subject)).orElse(""),
                report.edition().id(),
                report.verdict(),
                deciding.map(Margin::value).or(() -> result).orElse(null),
                deciding.map(Margin::limit).or(() -> limit).orElse(null),
                deciding.map(Margin::spare)
                        .or(() -> limit.flatMap(bound -> result.map(bound::subtract)))
                        .orElse(null),
                reasons(report),
                Caveats.of(report),
                report.replaced().stream().map(Replacement::describe).toList(),
                warnings.subList(Set.copyOf(dossier.source().warnings()).size(), warnings.size()),
                BigDecimal.ONE,
                subject(dossier),
                "");
    }

    private static String subject(Dossier dossier) {
        if (dossier.vehicle() != null) {
            return FleetShares.VEHICLE;
        }
        return Keys.stated(Keys.ownOf(dossier)).entrySet().stream()
                .filter(section ->
                        Keys.isDeclared(section.getValue().getClass()) && !(section.getValue() instanceof TestSection))
                .map(section -> section.getKey().replace('_', ' '))
                .findFirst()
                .orElse(FleetShares.ANY_SUBJECT);
    }

    private static Optional<BigDecimal> heldAgainst(Report report) {
        return report.findings().stream()
                .filter(finding -> finding.status() == Status.PASS || finding.status() == Status.FAIL)
                .flatMap(finding -> Stream.ofNullable(finding.margin()))
                .filter(margin -> margin.subject().equals(RESULT) && !margin.minimum())
                .map(Margin::limit)
                .findFirst();
    }

    private static Optional<String> row(Report report) {
        return Stream.concat(
                        report.trace().facts(Lookup.class).stream()
                                .filter(lookup -> lookup.name().equals(LIMIT) && lookup.settled())
                                .map(lookup -> lookup.row().label()),
                        report.trace().facts(LimitRow.class).stream().map(LimitRow::label))
                .findFirst();
    }

    private static List<VehicleOutcome.Reason> reasons(Report report) {
        if (report.verdict() == Verdict.COMPLIANT) {
            return List.of();
        }
        Map<String, VehicleOutcome.Reason> reasons = new LinkedHashMap<>();
        for (Assessment finding : report.deciding()) {
            boolean relievable = report.findings().stream()
                    .anyMatch(remark -> remark.test().equals(finding.test())
                            && remark.message().startsWith(Assessment.WOULD));
            for (String kind : kinds(finding, report.dossier())) {
                reasons.putIfAbsent(kind, new VehicleOutcome.Reason(kind, finding.message(), relievable));
            }
        }
        return List.copyOf(reasons.values());
    }

    private static List<String> kinds(Assessment finding, Dossier dossier) {
        Provision rule = finding.provision();
        String cited = rule.paragraph().isEmpty() ? rule.clause() : rule.paragraph() + " (" + rule.clause() + ")";
        if (finding.status() != Status.MISSING) {
            return List.of((finding.status() == Status.FAIL ? "fail " : "break the conditions of ")
                    + cited
                    + finding.proviso());
        }
        List<String> keys = KEY.matcher(finding.message())
                .results()
                .flatMap(key -> unstated(dossier, key.group(1), key.group(2)).stream())
                .map(key -> "lack " + key)
                .toList();
        if (!keys.isEmpty()) {
            return keys;
        }
        return List.of(
                rule.paragraph().isEmpty()
                        ? "lack anything to judge (" + cited + ")"
                        : "lack what " + cited + " asks for");
    }

    // The key in words, if it is one that the dossier leaves out.
    private static Optional<String> unstated(Dossier dossier, String section, String key) {
        String path = section + "." + key;
        if (section.equals("extra")) {
            return Optional.of(path);
        }
        if (!(Keys.stated(dossier).get(section) instanceof Record stated)
                || Keys.stated(stated).containsKey(key)) {
            return Optional.empty();
        }
        return Optional.ofNullable(Shape.of(stated).field(key))
                .map(field -> field.possible() == null ? path : KeyPhrases.of(field) + " (" + path + ")");
    }
}
