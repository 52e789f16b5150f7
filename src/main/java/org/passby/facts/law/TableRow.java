package org.passby.facts.law;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.passby.facts.Category;

/**
 * One row of a table.
 *
 * @param title the row's own name; empty if its criteria name it
 * @param criteria what a vehicle has to meet to fall in it; a row with none is only ever claimed
 * @param claim the premise that puts a vehicle in this row whatever its keys; empty if none does
 * @param cells its value in each column
 */
public record TableRow(String title, List<Criterion> criteria, String claim, List<BigDecimal> cells) {
    private static final Criterion CATEGORY = Criterion.on("vehicle.category").called("", "");

    public TableRow {
        criteria = List.copyOf(criteria);
        cells = List.copyOf(cells);
    }

    static TableRow of(Object... parts) {
        String title = "";
        List<Object> categories = new ArrayList<>();
        List<Criterion> criteria = new ArrayList<>();
        List<BigDecimal> cells = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof Category) {
                categories.add(part);
            } else if (part instanceof Criterion criterion) {
                criteria.add(criterion);
            } else if (part instanceof Number number) {
                cells.add(Known.decimal(number));
            } else if (part instanceof String text) {
                title = text;
            } else {
                throw new IllegalArgumentException("a row takes categories, criteria, a name and numbers, not " + part);
            }
        }
        if (!categories.isEmpty()) {
            criteria.add(0, CATEGORY.is(categories.toArray()));
        }
        return new TableRow(title, criteria, "", cells);
    }

    /** This row, which also takes every vehicle for which a premise holds. */
    public TableRow claimedBy(String premise) {
        return new TableRow(title, criteria, premise, cells);
    }

    /** This row with other values. */
    public TableRow withCells(List<BigDecimal> values) {
        return new TableRow(title, criteria, claim, values);
    }

    /** How reports name it, such as {@code M1, PMR up to 120}. */
    public String label() {
        StringJoiner label = new StringJoiner(", ");
        for (int i = 0; title.isEmpty() && i < criteria.size(); i++) {
            label.add(criteria.get(i).describe());
        }
        return title.isEmpty() ? label.toString() : title;
    }

    /** Whether a vehicle's keys can put it here, and not only a claim. */
    public boolean goesByKeys() {
        return claim.isEmpty() || !criteria.isEmpty();
    }
}
