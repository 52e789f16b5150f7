package org.passby.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.facts.Finding;
import org.passby.facts.Increase;
import org.passby.facts.Keys;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;
import org.passby.facts.Source;

/** Finds the reliefs that lie behind a report's findings and results, and where each came from. */
final class GrantedReliefs {
    private final Report report;
    private final Source source;

    private GrantedReliefs(Report report) {
        this.report = report;
        this.source = report.dossier().source();
    }

    static List<Relief> of(Report report) {
        List<Step> granted = report.trace().steps().stream()
                .filter(step -> step.fact() instanceof Increase
                        || (step.fact() instanceof Premise premise
                                && !premise.ground().isEmpty()))
                .toList();
        return granted.isEmpty() ? List.of() : new GrantedReliefs(report).among(granted);
    }

    private List<Relief> among(List<Step> granted) {
        Set<Object> used = report.trace()
                .behind(fact -> (fact instanceof Finding finding && finding.margin() != null)
                        || (fact instanceof Quantity value && report.results().containsKey(value.label())));
        List<Relief> reliefs = new ArrayList<>();
        for (Step step : granted) {
            if (!used.contains(step.fact())) {
                continue;
            }
            if (step.fact() instanceof Increase more && more.value().signum() != 0) {
                reliefs.add(relief(step, more.name(), more.value(), more.ground(), more.keys()));
            } else if (step.fact() instanceof Premise claim) {
                reliefs.add(relief(step, claim.name(), null, claim.ground(), claim.keys()));
            }
        }
        reliefs.sort(Comparator.comparing(Relief::describe));
        return reliefs.stream().distinct().toList();
    }

    private Relief relief(Step step, String name, @Nullable BigDecimal gain, String ground, List<String> criteria) {
        Set<String> keys = new LinkedHashSet<>(criteria);
        if (keys.isEmpty()) {
            addKeysRead(step, keys);
        }
        return new Relief(name, gain, ground, List.copyOf(keys), origin(step, keys), step.provision());
    }

    /** The stated keys that a rule and its premises name. A section of which it names none counts by being there. */
    private void addKeysRead(Step step, Set<String> keys) {
        for (Object input : step.inputs()) {
            if (input instanceof Premise) {
                report.trace().originOf(input).ifPresent(earlier -> addKeysRead(earlier, keys));
            } else if (input instanceof Dossier dossier) {
                keys.addAll(named(step, dossier, ""));
            }
        }
        Keys.stated(report.dossier()).forEach((key, value) -> {
            if (value instanceof Record section && step.inputs().contains(section)) {
                List<String> named = named(step, section, key + ".");
                keys.addAll(named.isEmpty() ? List.of(key) : named);
            }
        });
    }

    private static List<String> named(Step step, Record section, String path) {
        return Keys.stated(section).keySet().stream()
                .filter(step.keys()::contains)
                .map(key -> path + key)
                .toList();
    }

    private Relief.Origin origin(Step step, Set<String> keys) {
        boolean adjusted = report.adjustments().stream()
                .anyMatch(change -> step.inputs().stream()
                        .anyMatch(input ->
                                input instanceof Quantity value && value.name().equals(change.name())));
        if (adjusted || source.replaced().stream().anyMatch(each -> keys.contains(each.key()))) {
            return Relief.Origin.OPTION;
        }
        boolean lent = source.fromBase().stream()
                .anyMatch(key -> keys.stream().anyMatch(own -> key.equals(own) || key.startsWith(own + ".")));
        return lent ? Relief.Origin.BASE : Relief.Origin.DOSSIER;
    }
}
