package org.passby.authoring.lint;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.edition.Amendment;
import org.passby.engine.Engine;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.facts.law.TableRow;
import org.passby.model.ParameterInfo;
import org.passby.model.Problem;
import org.passby.model.RuleFaultException;

/** Warns of a draft's numbers and days that look like slips of the pen, beside those of the edition that it amends. */
public final class ValueCheck {
    private static final BigDecimal MANY_TIMES = BigDecimal.valueOf(5);
    private static final BigDecimal MANY_DECIBELS = BigDecimal.valueOf(9);
    private static final int MANY_YEARS = 20;
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,3})(\\D*)");

    private final Amendment draft;
    private final Map<String, ParameterInfo> before;
    private final Map<String, ParameterInfo> now;
    private final List<Problem> problems;

    private ValueCheck(Engine engine, Amendment draft, String parent, List<Problem> problems) {
        this.draft = draft;
        this.before = parametersOf(engine, parent);
        this.now = parametersOf(engine, draft.id());
        this.problems = problems;
    }

    /** The warnings on some drafts. */
    public static List<Problem> of(Engine engine, List<Amendment> drafts) {
        List<Problem> problems = new ArrayList<>();
        for (Amendment draft : drafts) {
            String parent = draft.manifest().amends();
            try {
                if (parent != null) {
                    ValueCheck check = new ValueCheck(engine, draft, parent, problems);
                    check.now.values().forEach(check::check);
                }
            } catch (RuleFaultException unmade) {
                // Every check under the draft tells of that.
            }
        }
        return problems;
    }

    private static Map<String, ParameterInfo> parametersOf(Engine engine, String edition) {
        Map<String, ParameterInfo> byName = new LinkedHashMap<>();
        engine.rules(edition).parameters().forEach(parameter -> byName.put(parameter.name(), parameter));
        return byName;
    }

    private void check(ParameterInfo parameter) {
        ParameterInfo earlier = before.get(parameter.name());
        Object old = earlier == null ? "" : earlier.value();
        if (parameter.value().equals(old)) {
            return;
        }
        if (parameter.value() instanceof Table table && old instanceof Table former) {
            table.rows().forEach(row -> row(parameter, table, row, former));
        } else if (parameter.value() instanceof LocalDate day) {
            now.values().stream()
                    .filter(other -> isOutOfTurn(parameter.name(), day, other))
                    .findFirst()
                    .ifPresent(other -> warn(
                            parameter,
                            parameter.name(),
                            "{} is {}, but {} is {}",
                            parameter.name(),
                            day,
                            other.name(),
                            other.value()));
        }
        if (isFar(parameter.value(), old, parameter.unit())) {
            warn(
                    parameter,
                    parameter.name(),
                    "{} is {}, far from the {} that it was",
                    parameter.name(),
                    parameter.value(),
                    old);
        }
    }

    // Days whose names differ only in a number come in the order of those numbers.
    private static boolean isOutOfTurn(String name, LocalDate day, ParameterInfo other) {
        Matcher own = NUMBERED.matcher(name);
        Matcher rival = NUMBERED.matcher(other.name());
        return other.value() instanceof LocalDate otherDay
                && own.matches()
                && rival.matches()
                && own.group(1).equals(rival.group(1))
                && own.group(3).equals(rival.group(3))
                && Integer.signum(day.compareTo(otherDay))
                                * Integer.compare(Integer.parseInt(own.group(2)), Integer.parseInt(rival.group(2)))
                        < 0;
    }

    // A level is a logarithm, so it goes by its difference. An allowance of 1 dB may well become 5.
    private static boolean isFar(Object value, Object old, String unit) {
        if (value instanceof LocalDate day && old instanceof LocalDate former) {
            return Math.abs(ChronoUnit.YEARS.between(former, day)) >= MANY_YEARS;
        }
        if (!(value instanceof BigDecimal number && old instanceof BigDecimal former)) {
            return false;
        }
        BigDecimal times = unit.startsWith("dB") ? BigDecimal.TEN : MANY_TIMES;
        BigDecimal smaller = number.abs().min(former.abs());
        return (unit.startsWith("dB") && number.subtract(former).abs().compareTo(MANY_DECIBELS) >= 0)
                || number.signum() * former.signum() < 0
                || (smaller.signum() > 0
                        && smaller.multiply(times).compareTo(number.abs().max(former.abs())) <= 0);
    }

    private void row(ParameterInfo parameter, Table table, TableRow row, Table former) {
        List<BigDecimal> steps = new ArrayList<>();
        for (TableRow old : former.rows()) {
            for (int i = 1; i < old.cells().size(); i++) {
                steps.add(old.cells().get(i).subtract(old.cells().get(i - 1)));
            }
        }
        TableRow twin = former.rows().stream()
                .filter(old -> old.label().equals(row.label()))
                .findFirst()
                .orElse(null);
        for (int i = 0; i < row.cells().size(); i++) {
            BigDecimal cell = row.cells().get(i);
            int column =
                    former.columns().heads().indexOf(table.columns().heads().get(i));
            Object old = twin == null || column < 0 ? "" : twin.cells().get(column);
            if (old instanceof BigDecimal same && same.compareTo(cell) == 0) {
                continue;
            }
            String name = table.cellName(table.rows().indexOf(row), i);
            if (isFar(cell, old, table.unit())) {
                warn(parameter, name, "the row \"{}\" has {}, far from the {} that it had", row.label(), cell, old);
                return;
            } else if (breaksTrend(row.cells(), i, steps)) {
                warn(parameter, name, "the row \"{}\" runs {}, as no row did before", row.label(), row.cells());
                return;
            }
        }
    }

    // A step to or from the cell goes the other way than all did, or is more than twice the longest.
    private static boolean breaksTrend(List<BigDecimal> cells, int place, List<BigDecimal> steps) {
        for (int i = Math.max(place, 1); i <= place + 1 && i < cells.size() && !steps.isEmpty(); i++) {
            BigDecimal step = cells.get(i).subtract(cells.get(i - 1));
            BigDecimal longest =
                    Collections.max(steps).max(Collections.min(steps).negate());
            boolean unseen = step.signum() != 0 && steps.stream().noneMatch(other -> other.signum() == step.signum());
            if (longest.signum() > 0 && (unseen || step.abs().compareTo(longest.add(longest)) > 0)) {
                return true;
            }
        }
        return false;
    }

    private void warn(ParameterInfo parameter, String name, String message, Object... values) {
        String file = parameter.provision().file();
        boolean inRule = draft.wordings().values().stream()
                .flatMap(wording -> wording.rules().stream().map(rule -> wording.originOf(rule.line())))
                .anyMatch(origin ->
                        origin.edition().equals(draft.id()) && origin.file().equals(file));
        problems.add(new Problem(
                        inRule ? file : draft.file() + Amendment.PLACE + "set." + name,
                        parameter.provision().line(),
                        name,
                        Text.fill(message, values),
                        "check it for a slip of the pen")
                .asWarning());
    }
}
