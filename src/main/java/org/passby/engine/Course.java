package org.passby.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.facts.Extra;
import org.passby.facts.Finding;
import org.passby.facts.Keys;
import org.passby.facts.NotApplicable;
import org.passby.facts.NotAssessed;
import org.passby.facts.Quantity;
import org.passby.facts.Row;
import org.passby.facts.Window;
import org.passby.facts.law.Day;
import org.passby.model.Step;

/**
 * How a check went, apart from the vehicle's own figures: which keys were stated, which rules fired on which facts, and
 * what they made. The figures are the dossier's values other than its choices and flags, and the quantities, windows and
 * days that were worked out. The words of a remark that bears on no verdict count as figures, since they quote them.
 */
final class Course {
    private final EarlierRun run;
    private final Set<String> shown;

    /** The dossier's facts, and then the fact of each step. Checks of one course have like facts in like places. */
    private final List<Object> facts;

    /** Takes the names of the quantities whose values belong to the course all the same. */
    Course(EarlierRun run, Set<String> shown) {
        this.run = run;
        this.shown = shown;
        this.facts = new ArrayList<>(run.task().facts());
        run.made().forEach(step -> facts.add(step.fact()));
    }

    EarlierRun run() {
        return run;
    }

    List<Object> facts() {
        return facts;
    }

    /** The step that made the fact in a place; {@code null} for one of the dossier. */
    @Nullable
    Step stepAt(int place) {
        int given = run.task().facts().size();
        return place < given ? null : run.made().get(place - given);
    }

    /** Whether the fact in a place may differ between checks of one course. */
    boolean isFigure(int place) {
        Object fact = facts.get(place);
        return place < run.task().facts().size()
                || fact instanceof Day
                || fact instanceof Window
                || fact instanceof NotAssessed
                || fact instanceof NotApplicable
                || (fact instanceof Quantity quantity && !shown.contains(quantity.label()));
    }

    /** A list that is equal for two checks only if they took one course; {@code null} if that cannot be told. */
    @Nullable
    List<Object> outline() {
        Dossier dossier = run.task().dossier();
        // Rows and further vehicles go into a report in more ways than through the rules.
        if (!dossier.furtherVehicles().isEmpty() || facts.stream().anyMatch(Row.class::isInstance)) {
            return null;
        }
        List<Object> outline = new ArrayList<>(4 * facts.size());
        outline.add(run.traits());
        outline.add(dossier.source().fromBase());
        Map<Object, Integer> places = new IdentityHashMap<>(2 * facts.size());
        int given = run.task().facts().size();
        List<Step> made = run.made();
        for (int place = 0; place < facts.size(); place++) {
            if (!(facts.get(place) instanceof Record fact)) {
                return null;
            }
            places.putIfAbsent(fact, place);
            outline.add(isFigure(place) ? withoutFigures(fact) : fact);
            if (place >= given) {
                Step step = made.get(place - given);
                outline.add(step.provision());
                for (Object input : step.inputs()) {
                    outline.add(places.getOrDefault(input, -1));
                }
            }
        }
        return outline;
    }

    private static Object withoutFigures(Record fact) {
        if (fact instanceof Quantity quantity) {
            return quantity.label();
        }
        if (fact instanceof Day day) {
            return List.of(Day.class, day.name());
        }
        if (fact instanceof Window window) {
            return List.of(Window.class, window.name());
        }
        if (fact instanceof Finding remark) {
            return List.of(fact.getClass(), remark.test());
        }
        if (fact instanceof Extra extra) {
            return List.of(Extra.class, extra.name());
        }
        Map<String, Object> keys = Keys.stated(fact);
        keys.replaceAll((key, value) -> (value instanceof Enum<?> || value instanceof Boolean) ? value : "");
        return List.of(fact.getClass(), keys);
    }
}
