package org.passby.whatif.rulebook;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.drl.DrlFile;
import org.passby.drl.SyntaxNode;
import org.passby.edition.Clause;
import org.passby.model.Phrase;
import org.passby.model.Phrase.Origin;
import org.passby.model.Provision;

/**
 * A rule's tree.
 *
 * @param numbers those numbers of its clause that the law has to give
 */
record RuleTree(Clause clause, Provision rule, DrlFile file, List<Origin> numbers) {
    SyntaxNode root() {
        return file.rules().get(clause.provisions().indexOf(rule));
    }

    /** A number as the rule has it. One that only counts is plain words. */
    Phrase number(SyntaxNode node, String written) {
        Origin origin = originOf(node, written);
        return origin == null ? Phrase.of(written) : Phrase.number(written, origin);
    }

    /** Where a number stands; {@code null} if it is none that the law has to give. */
    @Nullable
    Origin originOf(SyntaxNode node, String written) {
        Origin origin =
                new Origin(rule, clause.wording().originOf(file.lineOf(node)).line(), written);
        return numbers.contains(origin) ? origin : null;
    }

    /** Whether a part of a phrase is a number of this rule's own. */
    boolean isOwn(Phrase.Part part) {
        Origin origin = part.origin();
        return origin != null && origin.rule().equals(rule);
    }

    /** A number without the letter that gives its type. */
    static String written(SyntaxNode number) {
        return number.text().replaceFirst("[A-Za-z]$", "");
    }
}
