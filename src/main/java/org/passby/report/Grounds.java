package org.passby.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.passby.model.Provision;
import org.passby.model.Report;

/** The doubtful rules behind a result, in an order that does not depend on the order in which they fired. */
public final class Grounds {
    private static final Comparator<Provision> BY_PLACE = (one, other) -> {
        int byClause = one.clause().compareTo(other.clause());
        return byClause != 0 ? byClause : Integer.compare(one.line(), other.line());
    };

    private Grounds() {}

    /** The rules for which no text was at hand. */
    public static List<Provision> unconfirmed(Report report) {
        List<Provision> rules = new ArrayList<>(report.unconfirmed());
        rules.sort(BY_PLACE);
        return rules;
    }

    /** One rule for each ruling; several rules may state the same one. */
    public static List<Provision> rulings(Report report) {
        List<Provision> rules = new ArrayList<>(report.rulings());
        rules.sort(BY_PLACE);
        Set<String> seen = new HashSet<>();
        rules.removeIf(rule -> !seen.add(rule.ruling()));
        return rules;
    }
}
