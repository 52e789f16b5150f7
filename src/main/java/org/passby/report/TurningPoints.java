package org.passby.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.Shape;
import org.passby.facts.Finding;
import org.passby.facts.Keys;
import org.passby.facts.Margin;
import org.passby.facts.Omission;
import org.passby.facts.Outstanding;
import org.passby.facts.Reading;
import org.passby.facts.Status;
import org.passby.facts.Text;
import org.passby.facts.Valued;
import org.passby.model.Assessment;
import org.passby.model.Evidence;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.Step;

/** Of all that a report leaves open or rests on, what could turn its verdict. */
final class TurningPoints {
    private static final int MOST_IN_WORDS = 2;
    private static final Pattern SECTION_OF_KEY = Pattern.compile("\\b([a-z_]+)\\.[a-z]");

    /** The share of its bound within which a value is a close call. */
    private static final BigDecimal CLOSE = new BigDecimal("0.01");

    private final Report report;

    TurningPoints(Report report) {
        this.report = report;
    }

    /** In words, each open item on which the vehicle could fail; then the conditions that could void its test. */
    List<SummarySection> openItems() {
        Set<String> conditions = new HashSet<>();
        for (Outstanding item : report.trace().facts(Outstanding.class)) {
            if (item.atWorst() == Status.INVALID) {
                conditions.add(item.message());
            }
        }
        List<String> causes =
                new Headline(report).causes().stream().map(Assessment::message).toList();
        List<Assessment> needed = new ArrayList<>();
        List<Assessment> trusted = new ArrayList<>();
        for (Assessment finding : report.findings()) {
            if (finding.outstanding() && !causes.contains(finding.message())) {
                boolean demanded = finding.status() == Status.MISSING;
                (conditions.contains(finding.message()) && !demanded ? trusted : needed).add(finding);
            }
        }
        return List.of(
                new SummarySection(
                        "Still needed", needed.stream().map(Assessment::message).toList()),
                onTrust(trusted));
    }

    /** Many conditions are told by the sections that would state them. */
    private SummarySection onTrust(List<Assessment> conditions) {
        Set<String> sections = new LinkedHashSet<>();
        List<String> lines = new ArrayList<>();
        for (Assessment condition : conditions) {
            boolean placed = false;
            Matcher key = SECTION_OF_KEY.matcher(condition.message());
            while (conditions.size() > MOST_IN_WORDS && key.find()) {
                if (Shape.of(report.dossier()).field(key.group(1)) != null) {
                    sections.add(Spelling.section(key.group(1)));
                    placed = true;
                }
            }
            if (!placed) {
                lines.add(condition.message());
            }
        }
        if (!sections.isEmpty()) {
            lines.add(0, "Conditions that could void the test are not stated, under " + Text.of(sections) + ".");
        }
        return new SummarySection("On trust", lines);
    }

    /**
     * The rulings that gave the verdict or left out a run, those that shaped a value close to its bound, and the rules
     * behind the verdict for which no text was at hand.
     */
    List<String> readings() {
        Set<String> deciding = new HashSet<>();
        for (Assessment finding : report.deciding()) {
            if (finding.status() != Status.PASS || finding.margin() != null) {
                deciding.add(finding.message());
            }
        }
        Set<Object> behind = report.trace().behind(fact -> fact instanceof Finding each && isAmong(each, deciding));
        Set<Object> close = report.trace()
                .behind(fact -> fact instanceof Finding each && isClose(each.margin()) && isAmong(each, deciding));
        Map<String, String> decisive = new LinkedHashMap<>();
        Map<String, Provision> shaping = new LinkedHashMap<>();
        Set<String> unconfirmed = new LinkedHashSet<>();
        for (Step step : report.trace().steps()) {
            Provision rule = step.provision();
            Object fact = step.fact();
            if (behind.contains(fact) && rule.evidence() == Evidence.UNCONFIRMED) {
                unconfirmed.add(rule.paragraph());
            }
            if (rule.ruling().isEmpty()) {
                continue;
            }
            if (fact instanceof Omission
                    || (fact instanceof Finding each && each.status() != Status.PASS && behind.contains(fact))) {
                decisive.putIfAbsent(rule.ruling(), Spelling.cited(inWords(rule), rule.paragraph()));
            } else if (close.contains(fact) && !passesOn(step)) {
                shaping.putIfAbsent(rule.ruling(), rule);
            }
        }
        shaping.keySet().removeAll(decisive.keySet());
        List<String> lines = new ArrayList<>(decisive.values());
        if (!shaping.isEmpty()) {
            lines.add("The margin is so narrow that a ruling could turn it: see " + byName(shaping.values()) + ".");
        }
        if (!unconfirmed.isEmpty()) {
            lines.add("No text confirms rules of " + String.join("; ", unconfirmed) + ", which led to the verdict.");
        }
        return lines;
    }

    private static String inWords(Provision rule) {
        return "Ruling on “" + rule.rule() + "”: " + rule.ruling();
    }

    private static String byName(Iterable<Provision> rules) {
        List<String> names = new ArrayList<>();
        for (Provision rule : rules) {
            names.add("“" + rule.rule() + "”");
        }
        return Text.of(names);
    }

    // The report may have added a last clause to a finding's sentence.
    private static boolean isAmong(Finding finding, Set<String> messages) {
        return messages.contains(finding.message())
                || (finding.status() == Status.FAIL
                        && messages.stream().anyMatch(message -> SubjectFinder.tells(message, finding)));
    }

    /** A rounded value turns half a step beyond its bound, so a miss by one step is as close as a pass with none. */
    private static boolean isClose(@Nullable Margin margin) {
        if (margin == null) {
            return false;
        }
        BigDecimal halfStep = BigDecimal.valueOf(5, Math.max(margin.value().scale(), 0) + 1);
        return margin.spare().add(halfStep).abs().compareTo(margin.limit().abs().multiply(CLOSE)) <= 0;
    }

    /** Whether a step gave a number that it was given, as a correction of nothing does. */
    private static boolean passesOn(Step step) {
        if (step.fact() instanceof Reading reading) {
            return Keys.stated((Record) reading.row()).values().stream()
                    .anyMatch(stated -> stated instanceof BigDecimal level && level.compareTo(reading.level()) == 0);
        }
        return step.fact() instanceof Valued made
                && step.inputs().stream()
                        .anyMatch(input ->
                                input instanceof Valued given && given.value().compareTo(made.value()) == 0);
    }
}
