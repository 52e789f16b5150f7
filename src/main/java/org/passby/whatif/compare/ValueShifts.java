package org.passby.whatif.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.passby.facts.Quantity;
import org.passby.facts.Result;
import org.passby.facts.Selection;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.facts.law.Day;
import org.passby.facts.law.Lookup;
import org.passby.model.Report;
import org.passby.model.Shift;
import org.passby.model.Step;
import org.passby.report.Notation;
import org.passby.report.Spelling;
import org.passby.whatif.TableCell;

/** Tells how a fact that a rule made differs between two reports. */
record ValueShifts(Report from, Report to, Function<String, String> units) {
    static final String GEARS = Selection.RESULT;

    /** The values of a fact that differ; none for a fact that has no value. */
    List<Shift> of(Object fact) {
        if (fact instanceof Quantity quantity) {
            return differing(new Shift(
                    quantity.label(), value(from, quantity), value(to, quantity), units.apply(quantity.name())));
        }
        if (fact instanceof Day day) {
            return differing(new Shift(day.name(), day(from, day), day(to, day), ""));
        }
        if (fact instanceof Table table) {
            return cells(table.name());
        }
        return fact instanceof Selection
                ? ofResult(GEARS)
                : fact instanceof Result result ? ofResult(result.name()) : List.of();
    }

    /** One of the reports' results, if it differs. */
    List<Shift> ofResult(String name) {
        return differing(new Shift(name, shown(from, name), shown(to, name), units.apply(name)));
    }

    static String shown(Report report, String name) {
        Object value = report.results().get(name);
        return value == null ? "" : Spelling.value(value);
    }

    // Of a table's changed cells, only those that this vehicle reads are to the point.
    private List<Shift> cells(String name) {
        Optional<Table> before = table(from, name);
        List<Shift> shifts = new ArrayList<>();
        for (TableCell cell : table(to, name).map(TableCell::allOf).orElse(List.of())) {
            if (isRead(cell)) {
                String old = before.flatMap(cell::in)
                        .map(other -> Spelling.number(other.value()))
                        .orElse("");
                shifts.addAll(differing(new Shift(
                        name + " (" + cell.place() + ")",
                        old,
                        Spelling.number(cell.value()),
                        cell.table().unit())));
            }
        }
        return shifts;
    }

    private boolean isRead(TableCell cell) {
        Table table = cell.table();
        boolean inRow = to.trace().facts(Lookup.class).stream()
                .filter(lookup -> lookup.name().equals(table.name()))
                .allMatch(lookup -> lookup.rows().contains(table.rows().get(cell.row())));
        return inRow
                && to.trace()
                        .quantity(table.columns().name())
                        .map(head -> Text.of(head.value())
                                .equals(table.columns().heads().get(cell.column())))
                        .orElse(true);
    }

    private static Optional<Table> table(Report report, String name) {
        return report.trace().facts(Table.class).stream()
                .filter(table -> table.name().equals(name))
                .findFirst();
    }

    private static String day(Report report, Day wanted) {
        return report.trace().facts(Day.class).stream()
                .filter(day -> day.name().equals(wanted.name()))
                .map(day -> day.day().toString())
                .findFirst()
                .orElse("");
    }

    private static List<Shift> differing(Shift shift) {
        return shift.before().equals(shift.after()) ? List.of() : List.of(shift);
    }

    private static String value(Report report, Quantity wanted) {
        for (Step step : report.trace().steps()) {
            if (step.fact() instanceof Quantity found
                    && found.name().equals(wanted.name())
                    && found.label().equals(wanted.label())) {
                // A value that the rule states, such as 2.0, keeps its digits.
                boolean stated = step.inputs().isEmpty();
                return stated
                        ? Spelling.number(found.value())
                        : new Notation(report.edition()).carried(found.name(), found.value());
            }
        }
        return "";
    }
}
