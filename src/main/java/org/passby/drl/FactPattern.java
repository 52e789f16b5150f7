package org.passby.drl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pattern among a rule's conditions, such as {@code Quantity(name == "cap")}. */
public record FactPattern(SyntaxNode node) {
    /** What a rule wants of a pattern. */
    public enum Use {
        /** It cannot fire without a match. */
        NEEDED,
        /** It is one of several alternatives, or only one branch of the rule needs it. */
        OPTIONAL,
        /** It concludes something from there being no match. */
        ABSENT,
        /** It gathers all the matches. */
        COLLECTED,
        /** It takes the matches {@code from} a value, not from the facts. */
        DRAWN
    }

    /** The patterns beneath a node, in the order of the text. */
    public static List<FactPattern> allIn(SyntaxNode node) {
        return node.all(Kind.PATTERN).stream().map(FactPattern::new).toList();
    }

    /** The pattern that a variable stands for, or in which it is bound; {@code null} for any other node. */
    public static @Nullable FactPattern binding(SyntaxNode variable) {
        SyntaxNode definition = variable.meaning().definition();
        if (definition == null || !definition.is(Kind.BINDING)) {
            return null;
        }
        SyntaxNode pattern = definition.part(0).is(Kind.PATTERN) ? definition.part(0) : definition.parent();
        return pattern.is(Kind.PATTERN) ? new FactPattern(pattern) : null;
    }

    /** The class of its facts; {@code Object} if that cannot be told. */
    public Class<?> type() {
        return node.type();
    }

    /** What the rule wants of it. */
    public Use use() {
        if (source() != null) {
            return Use.DRAWN;
        }
        Use use = Use.NEEDED;
        for (SyntaxNode outer = node.parent(); !outer.is(Kind.WHEN); outer = outer.parent()) {
            if (outer.is(Kind.NONE)) {
                return Use.ABSENT;
            }
            if (outer.is(Kind.COLLECT) || outer.is(Kind.ACCUMULATE)) {
                use = Use.COLLECTED;
            } else if (outer.is(Kind.ANY) && use == Use.NEEDED) {
                use = Use.OPTIONAL;
            }
        }
        return use == Use.NEEDED && followsBranch() ? Use.OPTIONAL : use;
    }

    /** What it draws its matches {@code from}, if not from the facts. */
    public @Nullable SyntaxNode source() {
        SyntaxNode whole = node.parent().is(Kind.BINDING) ? node.parent() : node;
        return whole.parent().is(Kind.FROM) ? whole.parent().part(1) : null;
    }

    /** The tests that all have to hold: its constraints, parted at each {@code &&}, without their bindings. */
    public List<SyntaxNode> tests() {
        List<SyntaxNode> tests = new ArrayList<>();
        for (SyntaxNode constraint : node.parts()) {
            if (!constraint.is(Kind.BINDING)) {
                addParted(constraint, "&&", tests);
            } else if (!constraint.bound().equals(constraint.part(0))) {
                addParted(constraint.part(0), "&&", tests);
            }
        }
        return tests;
    }

    /** The values of which a field must be one, as {@code name == x} or {@code name in (x, y)} demand; else none. */
    public List<SyntaxNode> choices(String... fields) {
        for (SyntaxNode test : tests()) {
            List<SyntaxNode> choices = choicesIn(test, fields);
            if (!choices.isEmpty()) {
                return choices;
            }
        }
        return List.of();
    }

    /** The {@link #choices} for a field, if all of them are texts in quotes. */
    public List<SyntaxNode> texts(String field) {
        List<SyntaxNode> choices = choices(field);
        return choices.stream().allMatch(choice -> choice.is(Kind.TEXT)) ? choices : List.of();
    }

    /** The values of which one test demands that a field be one; none if it lets others pass too. */
    public static List<SyntaxNode> choicesIn(SyntaxNode test, String... fields) {
        List<SyntaxNode> choices = new ArrayList<>();
        for (SyntaxNode alternative : parted(test, "||")) {
            boolean equality = alternative.is(Kind.COMPARISON, "==");
            if ((equality || alternative.is(Kind.IN, "in")) && names(alternative.part(0), fields)) {
                alternative.parts().stream().skip(1).forEach(value -> choices.add(value.unbracketed()));
            } else if (equality && names(alternative.part(1), fields)) {
                choices.add(alternative.part(0).unbracketed());
            } else {
                return List.of();
            }
        }
        return choices;
    }

    /** The operands of a row of {@code &&} or of {@code ||}, without their brackets. */
    public static List<SyntaxNode> parted(SyntaxNode test, String sign) {
        List<SyntaxNode> parts = new ArrayList<>();
        addParted(test, sign, parts);
        return parts;
    }

    private static void addParted(SyntaxNode test, String sign, List<SyntaxNode> parts) {
        if (test.unbracketed().is(Kind.LOGIC, sign)) {
            test.unbracketed().parts().forEach(part -> addParted(part, sign, parts));
        } else {
            parts.add(test.unbracketed());
        }
    }

    private static boolean names(SyntaxNode side, String... fields) {
        SyntaxNode field = side.unbracketed();
        return field.isField() && field.is(Kind.NAME, fields);
    }

    private boolean followsBranch() {
        SyntaxNode conditions = node.enclosing(Kind.WHEN);
        return conditions != null && branchesBefore(conditions);
    }

    private boolean branchesBefore(SyntaxNode condition) {
        if (condition.start() >= node.start() || condition.is(Kind.PATTERN)) {
            return false;
        }
        return condition.is(Kind.OTHER, "do", "break")
                || condition.parts().stream().anyMatch(this::branchesBefore);
    }
}
