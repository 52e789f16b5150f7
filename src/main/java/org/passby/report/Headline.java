package org.passby.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Margin;
import org.passby.facts.Proviso;
import org.passby.facts.Status;
import org.passby.facts.Superseded;
import org.passby.facts.Verdict;
import org.passby.model.Assessment;
import org.passby.model.Report;

/** What an engineer reads first: the verdict, and what decided it. */
public final class Headline {

    private final Report report;
    private final @Nullable Assessment deciding;

    /** One of the headline's numbers. */
    public record Figure(String name, String value, String unit) {}

    /** The headline of this report. */
    public Headline(Report report) {
        this.report = report;
        this.deciding = report.decidedBy().orElse(null);
    }

    /** The verdict in capitals. */
    public String verdict() {
        return Spelling.plain(report.verdict()).toUpperCase(Locale.ROOT);
    }

    /** The value that decided, its bound and the margin; none where a sentence has to tell it. */
    public List<Figure> figures() {
        Margin margin = deciding == null ? null : deciding.margin();
        if (deciding == null || margin == null || isBareCount(margin)) {
            return List.of();
        }
        ShownMargin shown = ShownMargin.of(margin).stripped();
        return List.of(
                new Figure(subject(deciding, margin), shown.value().toPlainString(), margin.unit()),
                new Figure(Spelling.bound(margin), shown.bound().toPlainString(), margin.unit()),
                new Figure("margin", shown.signedSpare(), margin.unit()));
    }

    /** What decided: the figures in words, or else the finding's own sentence. */
    public String reason() {
        List<Figure> figures = figures();
        if (figures.isEmpty()) {
            return deciding == null ? "" : bothSides(deciding.message());
        }
        StringJoiner words = new StringJoiner(", ");
        for (Figure figure : figures) {
            words.add(figure.name()
                    + (figure.name().contains(",") ? " = " : " ")
                    + Spelling.withUnit(figure.value(), figure.unit()));
        }
        return words.toString();
    }

    /** The verdict and what decided it, on one line, with all that must not be left out beside them. */
    public String line() {
        String reason = reason();
        return qualified(reason.isEmpty() ? verdict() : verdict() + ": " + reason);
    }

    /** The same without what decided. */
    public String bareLine() {
        return qualified(verdict());
    }

    /** All that has to stand beside the verdict, such as that the level is only declared; empty if nothing does. */
    public String provisos() {
        StringJoiner sentences = new StringJoiner(" ");
        if (report.isCheckOfProduction()) {
            sentences.add("This is a check of production.");
        }
        if (report.restsOnDeclaredLevel()) {
            sentences.add("The level is declared, and was not tested.");
        }
        report.trace().facts(Proviso.class).stream()
                .map(Proviso::message)
                .sorted()
                .forEach(sentences::add);
        report.replaced().forEach(replacement -> sentences.add(replacement.describe()));
        return sentences.toString();
    }

    /** That the dossier's date calls for a later edition than the one that was named; empty if it does not. */
    public String overtaken() {
        return Stream.concat(report.unused().warnings().stream(), report.notes().stream())
                .filter(sentence -> sentence.contains(Report.OVERTAKEN))
                .findFirst()
                .orElse("");
    }

    private String qualified(String start) {
        String more = (provisos() + " " + Spelling.adjustments(report)).strip();
        return more.isEmpty() ? start : start + (start.endsWith(".") ? " " : ". ") + more;
    }

    /** The findings that gave the verdict. A pass needs none, unless it overruled a failure. */
    public List<Assessment> causes() {
        if (report.verdict() != Verdict.COMPLIANT) {
            return report.deciding();
        }
        List<Assessment> causes = new ArrayList<>();
        for (Superseded overruled : report.trace().facts(Superseded.class)) {
            for (Assessment finding : report.findings()) {
                if (overruled.finding().status() == Status.FAIL
                        && finding.status() == Status.NOT_ASSESSED
                        && finding.message().startsWith(overruled.finding().message())
                        && !causes.contains(finding)) {
                    causes.add(finding);
                }
            }
        }
        causes.sort(Comparator.comparingInt(report.findings()::indexOf));
        if (!causes.isEmpty() && deciding != null) {
            causes.add(deciding);
        }
        return causes;
    }

    /** A sentence on one side names no side if the other has the same. */
    private String bothSides(String message) {
        List<String> messages = new ArrayList<>(List.of(message));
        for (Assessment finding : report.deciding()) {
            messages.add(finding.message());
        }
        return BothSides.merged(messages).get(0);
    }

    /** "None, and none allowed" tells a reader nothing. */
    private static boolean isBareCount(Margin margin) {
        return margin.unit().isEmpty()
                && margin.value().signum() == 0
                && margin.limit().signum() == 0;
    }

    /** The report's one result needs no introduction; any other value is named with its test. */
    private String subject(Assessment finding, Margin margin) {
        boolean plain = margin.subject().equals(Report.RESULT);
        for (Assessment other : report.findings()) {
            Margin measured = other.margin();
            plain &= measured == null
                    || !measured.subject().equals(Report.RESULT)
                    || other.test().equals(finding.test());
        }
        return plain ? Report.RESULT : Spelling.section(finding.test()) + ", " + margin.subject();
    }
}
