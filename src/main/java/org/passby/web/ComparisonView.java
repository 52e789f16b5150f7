package org.passby.web;

import java.util.List;
import org.passby.model.Cause;
import org.passby.model.Change;
import org.passby.model.Comparison;

/** A comparison with what the workbench needs to show it. */
record ComparisonView(List<ReportView> reports, List<Pair> changes) {
    record Pair(String from, String to, String sentence, List<Cause> causes) {
        static Pair of(Change change) {
            return new Pair(
                    change.from().edition().id(), change.to().edition().id(), change.sentence(), change.causes());
        }
    }

    static ComparisonView of(Comparison comparison) {
        return new ComparisonView(
                comparison.reports().stream().map(ReportView::of).toList(),
                comparison.changes().stream().map(Pair::of).toList());
    }
}
