package org.passby.authoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.passby.engine.RuleSet;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.model.Adjustment;
import org.passby.model.ParameterInfo;

/** Writes changes as a manifest's {@code set} and {@code shift}. */
final class ManifestChanges {
    private ManifestChanges() {}

    static String of(RuleSet rules, List<Adjustment> changes) {
        List<Adjustment> sorted =
                changes.stream().sorted(Comparator.comparing(Adjustment::shift)).toList();
        // A manifest names each value once, and shifts after it has set.
        boolean fits = sorted.equals(changes)
                && changes.stream()
                                .map(change -> change.shift() + change.name())
                                .distinct()
                                .count()
                        == changes.size();
        List<Adjustment> stated = fits
                ? changes
                : outcome(rules.parameters(), rules.adjusted(changes).parameters());
        return section("set", stated, false) + section("shift", stated, true);
    }

    private static List<Adjustment> outcome(List<ParameterInfo> before, List<ParameterInfo> after) {
        List<Adjustment> sets = new ArrayList<>(values(after));
        sets.removeAll(values(before));
        return sets;
    }

    private static List<Adjustment> values(List<ParameterInfo> parameters) {
        List<Adjustment> values = new ArrayList<>();
        for (ParameterInfo parameter : parameters) {
            if (parameter.value() instanceof Table table) {
                for (int row = 0; row < table.rows().size(); row++) {
                    for (int column = 0; column < table.columns().heads().size(); column++) {
                        String cell = table.rows().get(row).cells().get(column).toPlainString();
                        values.add(new Adjustment(table.cellName(row, column), false, cell));
                    }
                }
            } else {
                values.add(new Adjustment(parameter.name(), false, Text.of(parameter.value())));
            }
        }
        return values;
    }

    private static String section(String key, List<Adjustment> changes, boolean shifts) {
        StringBuilder lines = new StringBuilder();
        for (Adjustment change : changes) {
            if (change.shift() == shifts) {
                String name = change.name().matches("[\\w.]+") ? change.name() : SavedScenario.quoted(change.name());
                lines.append("  ")
                        .append(name)
                        .append(": ")
                        .append(change.value())
                        .append('\n');
            }
        }
        return lines.isEmpty() ? "" : key + ":\n" + lines;
    }
}
