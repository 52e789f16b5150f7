package org.passby.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Omission;
import org.passby.facts.Row;
import org.passby.facts.Side;
import org.passby.model.Report;

/**
 * Runs or readings of one test that did not count, all for the same reason.
 *
 * @param rows names them, such as {@code runs 3-5 and 9 (left)}
 */
public record OmittedRows(String test, String rows, String reason) {
    private record Cause(String test, @Nullable Side side, String reason) {}

    /** A report's omissions, those with the same reason taken together. */
    public static List<OmittedRows> of(Report report) {
        Map<Cause, List<Row>> byCause = new LinkedHashMap<>();
        for (Omission omission : report.omissions()) {
            Cause cause = new Cause(omission.row().section(), omission.side(), omission.reason());
            byCause.computeIfAbsent(cause, key -> new ArrayList<>()).add(omission.row());
        }
        List<OmittedRows> groups = new ArrayList<>();
        byCause.forEach((cause, rows) -> groups.add(new OmittedRows(
                cause.test(),
                Row.named(rows) + (cause.side() == null ? "" : " (" + Spelling.key(cause.side()) + ")"),
                cause.reason())));
        return groups;
    }
}
