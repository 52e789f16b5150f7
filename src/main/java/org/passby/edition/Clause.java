package org.passby.edition;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.document.Spellings;
import org.passby.model.Adjustment;
import org.passby.model.Provision;

/**
 * A clause as one edition has it: a wording, cited in that edition's numbering.
 *
 * @param provisions one for each of the wording's rules, in the same order
 * @param changes what manifests have set or shifted among its parameters and tables, in order
 */
public record Clause(Wording wording, List<Provision> provisions, List<Adjustment> changes) {
    private static final Pattern CITATION = Pattern.compile("@clause\\s*\\(\\s*\"[^\"]*\"\\s*\\)");
    private static final Pattern EVIDENCE = Pattern.compile("@evidence\\s*\\(\\s*\"\\w*\"\\s*\\)");

    /** The clause's id. */
    public String id() {
        return wording.clause();
    }

    /** The paragraph of its first rule, which stands for the clause. */
    public String paragraph() {
        return provisions.isEmpty() ? "" : provisions.get(0).paragraph();
    }

    /** The file's text with this edition's paragraphs and evidence, since a file cites the edition that wrote it. */
    public String citedText() {
        String[] lines = wording.text().split("\n", -1);
        for (int i = 0; i < wording.rules().size(); i++) {
            Provision provision = provisions.get(i);
            for (int line = wording.rules().get(i).line() - 1;
                    line < wording.rules().get(i).lastLine();
                    line++) {
                lines[line] = CITATION.matcher(lines[line])
                        .replaceAll(Matcher.quoteReplacement("@clause(\"" + provision.paragraph() + "\")"));
                lines[line] = EVIDENCE.matcher(lines[line])
                        .replaceAll("@evidence(\"" + Spellings.spelling(provision.evidence()) + "\")");
            }
        }
        StringBuilder text = new StringBuilder(String.join("\n", lines));
        changes.forEach(change -> text.append("// A manifest changes this: ")
                .append(change.describe())
                .append('\n'));
        return text.toString();
    }
}
