package org.passby.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Fail;
import org.passby.facts.Finding;
import org.passby.facts.Invalid;
import org.passby.facts.Margin;
import org.passby.facts.Missing;
import org.passby.facts.Pass;
import org.passby.facts.Text;
import org.passby.facts.law.Relation;
import org.passby.facts.law.Requirement;
import org.passby.facts.law.Unsettled;

/**
 * Holds a requirement's value against its bounds, and words the outcome. Where a table leaves a range, the value
 * passes only if it passes at the worst, and fails only if it fails at the best.
 */
final class RequirementFinding {
    /** What a finding says where the dossier leaves the row of a table open. */
    static final String EVERY_ROW = "That holds for every row that could apply";

    private static final int USUAL_DECIMALS = 4;

    private final Requirement requirement;
    private final List<Unsettled> ranges;
    private final String unit;
    private final String meaning;

    /** A value beside one of its bounds. */
    private record Held(Relation relation, Margin margin) {
        boolean kept() {
            return relation.holds(margin.value(), margin.limit());
        }
    }

    /** Takes the range of the value and then that of each bound, their unit, and the value's name in words. */
    RequirementFinding(Requirement requirement, List<Unsettled> ranges, String unit, String meaning) {
        this.requirement = requirement;
        this.ranges = ranges;
        this.unit = unit;
        this.meaning = meaning;
    }

    /** The finding; none for a condition that is kept. */
    @Nullable
    Finding finding() {
        Held worst = tightest(false);
        if (worst.kept()) {
            return requirement.condition() ? null : new Pass(requirement.test(), sentence(worst), worst.margin());
        }
        Held best = tightest(true);
        if (best.kept()) {
            return new Missing(
                    requirement.test(),
                    "{} {} needed: {} {} could be held against {} to {}.",
                    keys(),
                    keys().size() == 1 ? "is" : "are",
                    "the " + meaning + " of",
                    withUnit(Text.of(worst.margin().value())),
                    worst.margin().limit().min(best.margin().limit()),
                    withUnit(Text.of(worst.margin().limit().max(best.margin().limit()))));
        }
        return requirement.condition()
                ? new Invalid(requirement.test(), sentence(best))
                : new Fail(requirement.test(), sentence(best), best.margin());
    }

    private Held tightest(boolean atBest) {
        Held tightest = held(0, atBest);
        for (int i = 1; i < requirement.bounds().size(); i++) {
            Held next = held(i, atBest);
            int order = next.margin().spare().compareTo(tightest.margin().spare());
            if (order < 0 || (order == 0 && !next.kept())) {
                tightest = next;
            }
        }
        return tightest;
    }

    private Held held(int bound, boolean atBest) {
        Relation relation = requirement.bounds().get(bound).relation();
        boolean highValue = relation.isMinimum() == atBest;
        BigDecimal value = highValue ? ranges.get(0).highest() : ranges.get(0).lowest();
        Unsettled range = ranges.get(bound + 1);
        BigDecimal limit = highValue ? range.lowest() : range.highest();
        return new Held(
                relation,
                relation.isMinimum()
                        ? Margin.atLeast(requirement.subject(), value, limit, unit)
                        : Margin.atMost(requirement.subject(), value, limit, unit));
    }

    private String sentence(Held held) {
        String template = requirement.phrasing().sentence();
        if (template.isEmpty()) {
            String subject = requirement.value().isKey()
                            && meaning.equals(requirement.value().name())
                    ? meaning
                    : "The " + meaning;
            template = subject + " of {value} is {side} the " + (held.relation().isMinimum() ? "minimum" : "limit")
                    + " of {bound}.";
        }
        int decimals = decimalsThatTellApart(held.margin());
        String sentence = template.replace("{value}", shown(held.margin().value(), decimals))
                .replace("{bound}", shown(held.margin().limit(), decimals))
                .replace("{side}", side(held));
        return keys().isEmpty() ? sentence : Text.fill("{} {} without {}.", sentence, EVERY_ROW, keys());
    }

    private static String side(Held held) {
        return switch (held.relation()) {
            case AT_MOST -> held.kept() ? "within" : "above";
            case AT_LEAST -> held.kept() ? "not below" : "below";
            case BELOW -> held.kept() ? "below" : "not below";
            case ABOVE -> held.kept() ? "above" : "not above";
        };
    }

    private Set<String> keys() {
        Set<String> keys = new LinkedHashSet<>();
        for (Unsettled range : ranges) {
            keys.addAll(range.keys());
        }
        return keys;
    }

    // "0.5 is above 0.5" would contradict itself.
    private static int decimalsThatTellApart(Margin margin) {
        BigDecimal gap = margin.spare().abs();
        return gap.signum() == 0 ? USUAL_DECIMALS : Math.max(USUAL_DECIMALS, gap.scale() - gap.precision() + 1);
    }

    private String shown(BigDecimal number, int decimals) {
        return withUnit(number.setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
    }

    private String withUnit(String number) {
        return unit.isEmpty() ? number : number + " " + unit;
    }
}
