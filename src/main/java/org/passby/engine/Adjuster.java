package org.passby.engine;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.passby.document.Nearest;
import org.passby.facts.Table;
import org.passby.facts.law.TableFaults;
import org.passby.facts.law.TableRow;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.Fault;
import org.passby.model.ParameterInfo;

/** Works out what an adjustment makes of a parameter or a table, and refuses one that cannot be meant. */
final class Adjuster {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d{1,9}(\\.\\d{0,9})?|\\.\\d{1,9})");
    private static final Pattern CELL = Pattern.compile("(\\.\\d+){1,2}$");
    private static final Pattern DAYS = Pattern.compile("[+-]?\\d{1,5}");

    private Adjuster() {}

    /** The parameter or the table that an adjustment names. */
    static ParameterInfo target(Adjustment adjustment, Map<String, ParameterInfo> parameters, String edition) {
        String name = parameters.containsKey(adjustment.name())
                ? adjustment.name()
                : CELL.matcher(adjustment.name()).replaceFirst("");
        ParameterInfo target = parameters.get(name);
        if (target == null || !(name.equals(adjustment.name()) || target.value() instanceof Table)) {
            String hint = Nearest.hint(name, parameters.keySet());
            throw refusal(
                    adjustment,
                    edition + " has no parameter or table of this name"
                            + (hint.isEmpty() ? "; passby rules parameters lists them" : hint));
        }
        return target;
    }

    /** The value that takes the target's place. */
    static Object adjusted(ParameterInfo target, Adjustment adjustment) {
        if (target.value() instanceof Table table) {
            return adjusted(table, adjustment);
        }
        return target.value() instanceof LocalDate day
                ? adjusted(day, adjustment)
                : adjusted((BigDecimal) target.value(), adjustment);
    }

    /** The table after a bound has moved, unless that leaves a gap, an overlap or an empty row. */
    static Table sound(Table table, Adjustment adjustment) {
        List<String> faults = TableFaults.of(table);
        if (!faults.isEmpty()) {
            throw refusal(adjustment, "with this bound, " + String.join("; ", faults));
        }
        return table;
    }

    private static Table adjusted(Table table, Adjustment adjustment) {
        boolean whole = adjustment.name().equals(table.name());
        if (whole && !adjustment.shift()) {
            throw refusal(adjustment, "it is a table; shift it, or set one cell, such as " + table.cellName(0, 0));
        }
        boolean found = false;
        List<TableRow> rows = new ArrayList<>();
        for (TableRow row : table.rows()) {
            List<BigDecimal> cells = new ArrayList<>();
            for (BigDecimal cell : row.cells()) {
                boolean hit = whole || adjustment.name().equals(table.cellName(rows.size(), cells.size()));
                cells.add(hit ? adjusted(cell, adjustment) : cell);
                found |= hit;
            }
            rows.add(row.withCells(cells));
        }
        if (!found) {
            String last =
                    table.cellName(rows.size() - 1, table.columns().heads().size() - 1);
            throw refusal(adjustment, "the table's cells run from " + table.cellName(0, 0) + " to " + last);
        }
        return table.withRows(rows);
    }

    private static BigDecimal adjusted(BigDecimal number, Adjustment adjustment) {
        String text = adjustment.value();
        if (!NUMBER.matcher(text).matches()) {
            throw refusal(adjustment, "expected a number such as 2.5, but found \"" + adjustment.value() + "\"");
        }
        return adjustment.shift() ? number.add(new BigDecimal(text)) : new BigDecimal(text);
    }

    private static LocalDate adjusted(LocalDate day, Adjustment adjustment) {
        String found = ", but found \"" + adjustment.value() + "\"";
        if (adjustment.shift()) {
            if (!DAYS.matcher(adjustment.value()).matches()) {
                throw refusal(adjustment, "expected a whole number of days" + found);
            }
            return day.plusDays(Integer.parseInt(adjustment.value()));
        }
        try {
            return LocalDate.parse(adjustment.value());
        } catch (DateTimeParseException e) {
            throw refusal(adjustment, "expected a date such as " + day + found);
        }
    }

    private static BadInputException refusal(Adjustment adjustment, String message) {
        return new BadInputException(List.of(new Fault("", 0, adjustment.name(), message)));
    }
}
