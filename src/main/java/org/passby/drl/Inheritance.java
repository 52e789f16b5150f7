package org.passby.drl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes each rule of a file whole: it gets a copy of the conditions of the rule that it extends. */
final class Inheritance {
    private static final int MOST_INHERITED = 100_000;

    private final Set<String> extended = new HashSet<>();
    private final Map<String, List<SyntaxNode>> conditionsAbove = new HashMap<>();
    private int inherited;

    private Inheritance(SyntaxNode file) {
        file.all(Kind.EXTENDS).forEach(link -> extended.add(link.part(0).text()));
    }

    static SyntaxNode resolve(SyntaxNode file) {
        Inheritance inheritance = new Inheritance(file);
        if (inheritance.extended.isEmpty()) {
            return file;
        }
        List<SyntaxNode> items = new ArrayList<>();
        for (SyntaxNode item : file.parts()) {
            items.add(item.is(Kind.RULE) ? inheritance.whole(item) : item.copy());
        }
        return file.with(Kind.FILE, items);
    }

    /** The name of the rule that one extends. */
    static @Nullable String parentOf(SyntaxNode rule) {
        return rule.part(0).is(Kind.EXTENDS) ? rule.part(0).part(0).text() : null;
    }

    private SyntaxNode whole(SyntaxNode rule) {
        SyntaxNode when = rule.part(rule.parts().size() - 2);
        List<SyntaxNode> conditions = new ArrayList<>(inheritedBy(rule));
        conditions.addAll(when.parts());
        conditionsAbove.put(rule.text(), conditions);
        if (rule.last().parts().isEmpty() && extended.contains(rule.text())) {
            for (SyntaxNode attribute : rule.all(Kind.ATTRIBUTE)) {
                throw new SyntaxException(
                        attribute.start(),
                        "a rule that only lends its conditions never fires",
                        "move this line to the rules that extend it");
            }
            return rule.with(Kind.SHARED, List.of());
        }
        List<SyntaxNode> copies = conditions.stream().map(SyntaxNode::copy).toList();
        return rule.with(
                Kind.RULE,
                rule.parts().stream()
                        .map(part -> part.equals(when) ? when.with(Kind.WHEN, copies) : part.copy())
                        .toList());
    }

    private List<SyntaxNode> inheritedBy(SyntaxNode rule) {
        String parent = parentOf(rule);
        List<SyntaxNode> conditions = parent == null ? List.of() : conditionsAbove.get(parent);
        if (conditions == null) {
            throw new SyntaxException(
                    rule.part(0).start(),
                    "no rule \"" + parent + "\" stands above this one",
                    "a rule extends an earlier rule of its own clause");
        }
        conditions.forEach(condition -> inherited += condition.all().size());
        if (inherited > MOST_INHERITED) {
            throw new SyntaxException(rule.start(), "these rules inherit too much", "split the file into clauses");
        }
        return conditions;
    }
}
