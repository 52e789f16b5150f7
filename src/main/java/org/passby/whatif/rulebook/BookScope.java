package org.passby.whatif.rulebook;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Category;
import org.passby.facts.Premise;
import org.passby.facts.Table;
import org.passby.facts.law.TableRow;
import org.passby.graph.RuleGraph;
import org.passby.graph.RuleText;
import org.passby.model.ParameterInfo;
import org.passby.model.Provision;

/** The rules, parameters and rows of an edition that may bear on a category. */
final class BookScope {
    private final @Nullable Category category;
    private final RuleGraph whole;
    private final RuleGraph own;
    private final Map<String, RuleText> byName = new HashMap<>();

    /** The scope of a category, or with {@code null} of all. */
    BookScope(RuleGraph whole, @Nullable Category category) {
        this.category = category;
        this.whole = whole;
        this.own = category == null ? whole : whole.within(category);
        own.rules()
                .forEach(rule ->
                        byName.put(rule.wording().clause() + "/" + rule.header().name(), rule));
    }

    /** A rule's text; {@code null} if it is left out. */
    @Nullable
    RuleText textOf(Provision rule) {
        return byName.get(rule.clause() + "/" + rule.rule());
    }

    /** Whether a parameter is read only by rules that are left out. */
    boolean isUnread(ParameterInfo parameter) {
        return category != null && !isRead(parameter, own) && isRead(parameter, whole);
    }

    /** A table without the rows of other categories; any other parameter as it is. */
    ParameterInfo sifted(ParameterInfo parameter) {
        if (category == null || !(parameter.value() instanceof Table table)) {
            return parameter;
        }
        Table sifted =
                table.withRows(table.rows().stream().filter(this::canApply).toList());
        return new ParameterInfo(parameter.name(), sifted, parameter.unit(), parameter.provision());
    }

    private boolean canApply(TableRow row) {
        return own.names(Premise.class).contains(row.claim())
                || (row.goesByKeys()
                        && row.criteria().stream()
                                .filter(criterion -> criterion.key().name().equals("vehicle.category"))
                                .allMatch(criterion -> criterion.admits(Objects.requireNonNull(category))));
    }

    private static boolean isRead(ParameterInfo parameter, RuleGraph graph) {
        return graph.rules().stream().anyMatch(rule -> !rule.patterns().isEmpty() && rule.quotes(parameter.name()));
    }
}
