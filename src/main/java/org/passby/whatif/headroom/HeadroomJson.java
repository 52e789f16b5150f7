package org.passby.whatif.headroom;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.passby.facts.Verdict;
import org.passby.model.Headroom;
import org.passby.model.Report;

/** A dossier's headroom, as JSON has it. */
public record HeadroomJson(
        String id,
        String edition,
        Verdict verdict,
        Optional<BigDecimal> levelsDb,
        Optional<Turn> levels,
        List<Turning> keys,
        List<String> steadyKeys) {

    record Turn(BigDecimal value, BigDecimal last, Verdict verdict, String clause, String paragraph, String reason) {
        Turn(Headroom.Turn turn) {
            this(
                    turn.value(),
                    turn.last(),
                    turn.verdict(),
                    turn.rule().clause(),
                    turn.rule().paragraph(),
                    turn.reason());
        }
    }

    record Turning(
            String key, BigDecimal stated, @JsonUnwrapped Turn nearer, Optional<Turn> otherSide) {}

    /** The JSON of a headroom. */
    public static HeadroomJson of(Headroom headroom) {
        List<Turning> keys = new ArrayList<>();
        List<String> steady = new ArrayList<>();
        for (Headroom.Figure figure : headroom.figures()) {
            List<Turn> turns = figure.turns().stream().map(Turn::new).toList();
            if (turns.isEmpty()) {
                steady.add(figure.key());
            } else {
                keys.add(new Turning(
                        figure.key(),
                        figure.stated(),
                        turns.get(0),
                        turns.stream().skip(1).findFirst()));
            }
        }
        Report report = headroom.report();
        Optional<Turn> levels = Optional.ofNullable(headroom.levels()).map(Turn::new);
        return new HeadroomJson(
                report.id(), report.edition().id(), report.verdict(), levels.map(Turn::value), levels, keys, steady);
    }
}
