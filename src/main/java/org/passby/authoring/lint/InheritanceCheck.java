package org.passby.authoring.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.passby.document.Nearest;
import org.passby.edition.Amendment;
import org.passby.edition.ReservedNames;
import org.passby.facts.Precision;
import org.passby.facts.Quantity;
import org.passby.facts.Table;
import org.passby.facts.law.Day;
import org.passby.graph.NamePatterns;
import org.passby.graph.Product;
import org.passby.graph.Read;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Checks that a draft has not taken away a number that the rules which it inherits depend on. */
final class InheritanceCheck {
    private static final Set<Class<?>> NUMBERS = Set.of(Quantity.class, Precision.class, Table.class, Day.class);

    private InheritanceCheck() {}

    static void check(Amendment draft, EditionNames now, EditionNames before, List<Problem> problems) {
        Set<String> told = new HashSet<>();
        for (RuleText rule : now.graph().rules()) {
            for (Read read : rule.wording().edition().equals(draft.id()) ? List.<Read>of() : rule.reads()) {
                if (read.needed()
                        && NUMBERS.contains(read.type())
                        && NamePatterns.isExact(read.name())
                        && !now.gives(read)
                        && before.gives(read)
                        && !now.graph().providesFor(read.type(), read.name())
                        && told.add(read.name() + isKnown(rule, now))) {
                    Problem lost = lost(draft, read, rule, now, before);
                    // A stored draft cannot have provided for a clause that was built in after it.
                    problems.add(isKnown(rule, now) ? lost : lost.asWarning());
                }
            }
        }
    }

    private static boolean isKnown(RuleText reader, EditionNames edition) {
        return edition.isDrafted(reader)
                || ReservedNames.includes(reader.wording().clause());
    }

    private static Problem lost(Amendment draft, Read read, RuleText reader, EditionNames now, EditionNames before) {
        String message = "no rule gives " + read.name() + " any longer, and the clause "
                + reader.wording().clause() + " needs it";
        Set<String> known = before.graph().names(read.type());
        for (Product product : now.graph().products()) {
            List<String> fresh = product.exactNames().stream()
                    .filter(other -> !known.contains(other))
                    .toList();
            if (product.type() == read.type()
                    && !Nearest.hint(read.name(), fresh).isEmpty()) {
                return product.rule().problem(product.naming(), message, "did you mean " + read.name() + "?");
            }
        }
        return new Problem(
                draft.file(), 0, "", message, "keep a rule that gives it, or replace or delete that clause too");
    }
}
