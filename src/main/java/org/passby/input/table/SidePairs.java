package org.passby.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.passby.document.Field;
import org.passby.document.Node;
import org.passby.document.ReadingNotes;
import org.passby.document.Shape;
import org.passby.facts.Key;
import org.passby.facts.Side;

/** Joins the rows of a table that has one for each side of a run. */
final class SidePairs {
    static final String LEFT = "left";
    static final String RIGHT = "right";
    static final String LEVEL = "level_db";
    static final Field SIDE = Objects.requireNonNull(Shape.of(SideColumn.class).field("side"));

    /** How many runs a side may lack before the rows of the other are no longer matched with it. */
    private static final int LOOKED_AHEAD = 8;

    private record SideColumn(
            @Key(value = "the microphone's side", headers = "<side>")
            Side side) {}

    private SidePairs() {}

    /** Whether a row of a list holds the level of one side, and says which. */
    static boolean isOneSide(DataRow row, RowList list) {
        return list.takes(LEFT)
                && list.takes(RIGHT)
                && !list.takes(LEVEL)
                && !list.takes(SIDE.name())
                && row.has(SIDE.name())
                && row.header().has(LEVEL);
    }

    /** The runs. Rows that differ in more than the level stay apart, as each side may have had its own drive. */
    static List<RowValues> join(List<RowValues> rows, RowList list, ReadingNotes remarks) {
        int changes = 0;
        for (int place = 1; place < rows.size(); place++) {
            changes +=
                    rows.get(place).text(SIDE.name()).equals(rows.get(place - 1).text(SIDE.name())) ? 0 : 1;
        }
        boolean alternating = 2 * changes >= rows.size();
        List<RowValues> runs = new ArrayList<>();
        Map<Map<String, String>, Deque<RowValues>> waiting = new HashMap<>();
        for (RowValues row : rows) {
            String side = isOneSide(row.row(), list) ? takeSide(row, list, remarks) : "";
            RowValues partner = null;
            if (!side.isEmpty()) {
                Deque<RowValues> open =
                        waiting.computeIfAbsent(alternating ? Map.of() : row.series(), key -> new ArrayDeque<>());
                partner = open.stream()
                        .limit(LOOKED_AHEAD)
                        .filter(other -> isOtherSide(other, row, side))
                        .findFirst()
                        .orElse(null);
                if (alternating) {
                    open.clear();
                }
                if (partner == null) {
                    open.add(row);
                } else {
                    open.remove(partner);
                }
            }
            if (partner == null) {
                runs.add(row);
            } else {
                for (String key : row.keys()) {
                    if (!partner.keys().contains(key)) {
                        partner.copy(key, row);
                    }
                }
            }
        }
        return runs;
    }

    /** Puts a row's level under its side, and tells which that is. */
    private static String takeSide(RowValues row, RowList list, ReadingNotes remarks) {
        String side = row.text(SIDE.name());
        Field key = Field.among(list.columns(), side);
        row.remove(SIDE.name());
        Node.Entry level = row.remove(LEVEL);
        if (key == null || !List.of(LEFT, RIGHT).contains(side) || row.keys().contains(side)) {
            remarks.fault(row.row().about("expected one level, and whether it is of the left or the right side"));
            return "";
        }
        row.put(key, level == null ? new Node.Entry(side, 0, new Node.Scalar(0, "")) : level);
        return side;
    }

    private static boolean isOtherSide(RowValues first, RowValues second, String side) {
        if (first.keys().contains(side)
                || !(second.count().isEmpty() || second.count().equals(first.count()))) {
            return false;
        }
        // A second row that repeats the speeds speaks for its own side, also where it leaves valid empty.
        boolean whole = second.measurements().keySet().stream().anyMatch(key -> !key.equals(side));
        boolean spoilt = second.text(ValidMarks.VALID).equals("false");
        if ((whole || spoilt) && spoilt != first.text(ValidMarks.VALID).equals("false")) {
            return false;
        }
        return second.keys().stream()
                .allMatch(key -> first.text(key).isEmpty()
                        || second.text(key).isEmpty()
                        || first.text(key).equals(second.text(key)));
    }
}
