package org.passby.report.json;

import static org.passby.report.json.JsonWriter.each;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Series;
import org.passby.facts.Side;
import org.passby.facts.Verdict;
import org.passby.model.Account;
import org.passby.model.Fault;
import org.passby.model.Relief;
import org.passby.model.Report;
import org.passby.model.Standing;
import org.passby.report.Headline;
import org.passby.report.Program;
import org.passby.report.Reservations;
import org.passby.report.Spelling;

/** A report, as {@code report.schema.json} describes it. */
public record JsonReport(
        String id,
        String edition,
        Standing standing,
        Verdict verdict,
        Decided decidedBy,
        boolean declaredLevel,
        List<Adjusted> adjustments,
        boolean production,
        List<Replaced> replaced,
        List<Granted> reliefs,
        Map<String, Object> results,
        List<JsonFinding> findings,
        List<Selected> selections,
        List<Omitted> omissions,
        List<Advised> advice,
        List<Unconfirmed> unconfirmed,
        List<Ruled> rulings,
        List<Account> notEncoded,
        List<String> notes,
        List<String> warnings,
        String version,
        String rulesDigest) {

    /** What stands in a batch's output in place of a report. It has no line where a whole file is at fault. */
    public record Refused(
            @Nullable Integer line,
            String error,
            String file,
            @Nullable String id,
            List<Fault> faults) {}

    record Decided(
            String headline,
            String reason,
            List<Headline.Figure> figures,
            @Nullable JsonFinding finding) {}

    record Adjusted(
            String name, @Nullable String set, @Nullable String shift) {}

    record Replaced(String key, Optional<String> own, Optional<String> asked, String message) {}

    record Granted(
            String clause,
            String paragraph,
            String name,
            @Nullable BigDecimal gain,
            String ground,
            List<String> keys,
            String source,
            String message) {}

    record Selected(String test, List<Integer> gears, String reason) {}

    record Omitted(String test, int number, @Nullable Side side, String reason) {}

    record Advised(String test, String message) {}

    record Unconfirmed(String clause, String paragraph, String says) {}

    record Ruled(String clause, String paragraph, String ruling) {}

    /** The JSON of a report. */
    public static JsonReport of(Report report) {
        Headline headline = new Headline(report);
        return new JsonReport(
                report.id(),
                report.edition().id(),
                report.edition().standing(),
                report.verdict(),
                new Decided(
                        headline.line(),
                        headline.reason(),
                        headline.figures(),
                        report.decidedBy().map(JsonFinding::of).orElse(null)),
                report.restsOnDeclaredLevel(),
                each(
                        report.adjustments(),
                        it -> new Adjusted(it.name(), it.shift() ? null : it.value(), it.shift() ? it.value() : null)),
                report.isCheckOfProduction(),
                each(
                        report.replaced(),
                        it -> new Replaced(
                                it.key(),
                                Optional.ofNullable(it.own()),
                                Optional.ofNullable(it.asked()),
                                it.describe())),
                each(report.reliefs(), JsonReport::granted),
                report.results(),
                each(report.findings(), JsonFinding::of),
                each(
                        report.selections(),
                        it -> new Selected(
                                it.test(), it.lower() == Series.ANY_GEAR ? List.of() : it.gears(), it.reason())),
                each(
                        report.omissions(),
                        it -> new Omitted(it.row().section(), it.row().number(), it.side(), it.reason())),
                each(report.advice(), it -> new Advised(it.test(), it.message())),
                each(report.unconfirmed(), it -> new Unconfirmed(it.clause(), it.paragraph(), it.says())),
                each(Reservations.rulings(report), it -> new Ruled(it.clause(), it.paragraph(), it.ruling())),
                report.edition().notEncoded(),
                report.notes(),
                report.warnings(),
                Program.version(),
                report.edition().digest());
    }

    private static Granted granted(Relief relief) {
        BigDecimal gain = relief.gain();
        return new Granted(
                relief.provision().clause(),
                relief.provision().paragraph(),
                relief.name(),
                gain == null ? null : JsonFinding.shown(gain),
                relief.ground(),
                relief.keys(),
                Spelling.key(relief.origin()),
                relief.describe());
    }
}
