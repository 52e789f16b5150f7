package org.passby.facts;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.facts.law.Warning;

/**
 * How one of several modes fared when the engine checked it alone, as {@link EachMode} asks.
 *
 * @param name what its runs call it; {@code null} for the runs that name none
 * @param reported whether the rules now see this mode's runs, so that the report has its values
 * @param results its results, by name
 * @param findings what bears on its verdict, what an approval still needs, its margins and its warnings
 * @param advice what to drive next in it
 * @param omissions its runs that did not count
 * @param runs all its runs
 */
public record Mode(
        @Nullable String name,
        boolean reported,
        Map<String, Object> results,
        List<Finding> findings,
        List<Advice> advice,
        List<Omission> omissions,
        List<Run> runs)
        implements Fact {

    /** Its name, or a word for having none. */
    public String title() {
        return name == null ? "(unnamed)" : name;
    }

    /** One of its results, if it was worked out. */
    public @Nullable Object result(String key) {
        return results.get(key);
    }

    /** Whether it has the same finding, as all modes have on the site or the vehicle. */
    public boolean shares(Finding finding) {
        return findings.contains(finding);
    }

    /** Whether some of a run's readings did not count in it. */
    public boolean omits(Run run) {
        return omissions.stream().anyMatch(omission -> omission.row().equals(run));
    }

    /** A finding of its own, reworded to name it. */
    public Finding signed(Finding finding) {
        String message = "Mode " + title() + ": " + finding.message();
        Margin own = finding.margin();
        Margin margin = own == null
                ? null
                : new Margin(
                        describe() + ", " + own.subject(),
                        own.value(),
                        own.limit(),
                        own.spare(),
                        own.unit(),
                        own.minimum());
        return finding instanceof Warning
                ? new Warning(finding.test(), message)
                : Finding.of(finding.status(), finding.test(), message, margin);
    }

    @Override
    public String describe() {
        return "mode " + title();
    }

    // Drools hashes each fact, and the name alone tells these apart.
    @Override
    public boolean equals(Object other) {
        return other instanceof Mode that && Objects.equals(name, that.name);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(name);
    }
}
