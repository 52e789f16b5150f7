package org.passby.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.passby.model.Evidence;
import org.passby.model.Explanation;
import org.passby.model.Provision;
import org.passby.model.Report;

/** Draws an explanation as a tree. A rule's sentence and a symbol's meaning are given the first time only. */
public final class ExplanationText {
    private final TextPage page = new TextPage();
    private final Set<Provision> quoted = new HashSet<>();
    private final Set<String> meanings = new HashSet<>();
    private final Set<String> explained = new HashSet<>();
    private final int depth;

    private ExplanationText(int depth) {
        this.depth = depth;
    }

    /** The tree down to a depth, under a line that names dossier and edition. */
    public static String of(Report report, Explanation explanation, int depth) {
        ExplanationText text = new ExplanationText(depth);
        String caveat = Words.caveat(report.edition());
        if (!caveat.isEmpty()) {
            text.page.line(caveat);
        }
        text.page.line(report.id() + " under " + report.edition().id()).gap();
        text.draw(explanation, "", "", 0);
        return text.page.toString();
    }

    private void draw(Explanation node, String lead, String trunk, int level) {
        List<Explanation> reasons = level < depth ? node.reasons() : List.of();
        String beside = trunk + (reasons.isEmpty() ? "  " : "│ ");
        if (node.repeated()) {
            String where = explained.contains(node.statement()) ? "above" : "below";
            page.wrapped(lead, beside, node.statement() + " (see" + TextPage.GLUE + where + ")");
            return;
        }
        explained.add(node.statement());
        boolean newSymbol = !node.meaning().isEmpty() && meanings.add(node.meaning());
        String statement = node.statement() + (newSymbol ? ": " + node.meaning() : "");
        Provision rule = node.provision();
        if (rule == null) {
            page.wrapped(lead, beside, statement);
        } else if (quoted.add(rule)) {
            page.wrapped(lead, beside, statement);
            page.wrapped(beside, beside, citation(rule) + " " + rule.says());
            if (!rule.ruling().isEmpty()) {
                page.wrapped(beside, beside, "Ruling: " + rule.ruling());
            }
        } else {
            page.wrapped(lead, beside, statement + " " + citation(rule));
        }
        for (String given : node.given()) {
            page.wrapped(beside, beside + "  ", "Given: " + given);
        }
        for (int i = 0; i < reasons.size(); i++) {
            boolean last = i == reasons.size() - 1;
            draw(reasons.get(i), trunk + (last ? "└ " : "├ "), trunk + (last ? "  " : "│ "), level + 1);
        }
    }

    private static String citation(Provision rule) {
        String doubt = rule.evidence() == Evidence.UNCONFIRMED ? "; unconfirmed" : "";
        return ("[" + rule.paragraph() + doubt + "]").replace(' ', TextPage.GLUE);
    }
}
