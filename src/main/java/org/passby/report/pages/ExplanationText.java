package org.passby.report.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.passby.model.Evidence;
import org.passby.model.Explanation;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.page.TextPage;
import org.passby.report.Spelling;

/** Draws an explanation as a tree. A rule's sentence and a symbol's meaning are given the first time only. */
public final class ExplanationText {
    private final TextPage page = new TextPage();
    private final Set<Provision> quoted = new HashSet<>();
    private final Set<String> meanings = new HashSet<>();
    private final int depth;

    private ExplanationText(int depth) {
        this.depth = depth;
    }

    /** The tree down to a depth, under a line that names dossier and edition. */
    public static String of(Report report, Explanation explanation, int depth) {
        ExplanationText text = new ExplanationText(depth);
        report.replaced().forEach(replacement -> text.page.line(replacement.describe()));
        String caveat = Spelling.caveat(report);
        if (!caveat.isEmpty()) {
            text.page.line(caveat);
        }
        text.page.line(report.id() + " under " + report.edition().id()).gap();
        text.draw(explanation, "", "", 0);
        return text.page.toString();
    }

    private void draw(Explanation node, String lead, String trunk, int level) {
        List<Explanation> same = new ArrayList<>();
        List<Explanation> reasons = new ArrayList<>();
        StringJoiner used = new StringJoiner("; ");
        sort(node, same, reasons, used);
        if (level >= depth) {
            reasons.clear();
        }
        String beside = trunk + (reasons.isEmpty() ? "  " : "│ ");
        boolean newSymbol = !node.meaning().isEmpty() && meanings.add(node.meaning());
        String statement = node.statement() + (newSymbol ? ": " + node.meaning() : "");
        Provision first = node.provision();
        boolean known = first != null && quoted.contains(first);
        page.wrapped(lead, beside, first != null && known ? statement + " " + citation(first) : statement);
        for (Explanation step : same) {
            quote(step, beside);
        }
        if (used.length() > 0 && level < depth) {
            page.wrapped(beside, beside + "  ", "Uses: " + used);
        }
        for (int i = 0; i < reasons.size(); i++) {
            boolean last = i == reasons.size() - 1;
            draw(reasons.get(i), trunk + (last ? "└ " : "├ "), trunk + (last ? "  " : "│ "), level + 1);
        }
    }

    /** Parts a node's reasons into rules that only confirm its statement, branches, and values explained elsewhere. */
    private static void sort(Explanation node, List<Explanation> same, List<Explanation> reasons, StringJoiner used) {
        same.add(node);
        for (Explanation reason : node.reasons()) {
            if (reason.repeated()) {
                used.add(reason.statement());
            } else if (reason.statement().equals(node.statement())) {
                sort(reason, same, reasons, used);
            } else {
                reasons.add(reason);
            }
        }
    }

    private void quote(Explanation step, String beside) {
        Provision rule = step.provision();
        if (rule != null && quoted.add(rule)) {
            page.wrapped(beside, beside, (citation(rule) + " " + rule.says()).strip());
            if (!rule.ruling().isEmpty()) {
                page.wrapped(beside, beside, "Ruling: " + rule.ruling());
            }
        }
        for (String given : step.given()) {
            page.wrapped(beside, beside + "  ", "Given: " + given);
        }
    }

    private static String citation(Provision rule) {
        String doubt = rule.evidence() == Evidence.UNCONFIRMED ? "; unconfirmed" : "";
        return rule.paragraph().isEmpty() ? "" : ("[" + rule.paragraph() + doubt + "]").replace(' ', TextPage.GLUE);
    }
}
