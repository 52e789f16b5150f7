package org.passby.drl;

import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.drl.Meaning.Role;

/** Gives each node of a tree its {@link Meaning}, in the order of the text. */
final class Typing {
    private static final Meaning UNKNOWN = Meaning.of(Role.UNKNOWN, Object.class);

    private final Vocabulary vocabulary;
    private Map<String, SyntaxNode> variables = new HashMap<>();
    /** The type of the pattern that is being read. */
    private @Nullable Type fact;

    private @Nullable Type lastFact;

    Typing(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    void read(SyntaxNode node) {
        switch (node.kind()) {
            case RULE, QUERY, NONE, EXISTS, COLLECT, BLOCK, CONTROL, LAMBDA, DECLARE -> enclosed(node);
            case PATTERN -> pattern(node);
            case FROM -> from(node);
            case ACCUMULATE -> accumulate(node);
            case BINDING -> binding(node);
            case ASSIGNMENT -> assignment(node);
            default -> {
                // The test of a branch, as in "if (value > 1) do[loud]", is one on the pattern before it.
                Type outer = fact;
                fact = node.is(Kind.OTHER, "if") ? lastFact : fact;
                node.parts().forEach(this::read);
                fact = outer;
                node.mean(meaningOf(node));
                if (node.is(Kind.DECLARATOR)) {
                    variables.put(node.text(), node);
                }
            }
        }
    }

    // What is named inside is not known outside.
    private void enclosed(SyntaxNode node) {
        Map<String, SyntaxNode> outer = variables;
        variables = new HashMap<>(outer);
        node.parts().forEach(this::read);
        variables = outer;
    }

    private void pattern(SyntaxNode pattern) {
        Type type = vocabulary.type(pattern.text());
        pattern.mean(type == null ? UNKNOWN : Meaning.of(Role.TYPE, type));
        if (pattern.parent().is(Kind.BINDING)) {
            pattern.parent().mean(Meaning.of(Role.VALUE, pattern.meaning().type()));
            variables.put(pattern.parent().text(), pattern.parent());
        }
        fact = pattern.meaning().type();
        pattern.parts().forEach(this::read);
        lastFact = fact;
        fact = null;
        for (SyntaxNode argument : pattern.parts()) {
            // A new name among a query's or a declared type's arguments is a variable that they fill.
            if (argument.is(Kind.NAME)
                    && argument.meaning().role() == Role.UNKNOWN
                    && !(pattern.meaning().type() instanceof Class<?> known && known != Object.class)) {
                argument.mean(Meaning.NONE);
                variables.put(argument.text(), argument);
            }
        }
    }

    private void from(SyntaxNode from) {
        Map<String, SyntaxNode> outer = variables;
        variables = new HashMap<>(outer);
        read(from.part(1));
        variables = outer;
        read(from.part(0));
    }

    private void accumulate(SyntaxNode accumulate) {
        Map<String, SyntaxNode> outer = variables;
        variables = new HashMap<>(outer);
        for (SyntaxNode part : accumulate.parts()) {
            read(part);
            if (part.is(Kind.BINDING)) {
                outer.put(part.text(), part);
            }
        }
        variables = outer;
    }

    private void binding(SyntaxNode binding) {
        SyntaxNode bound = binding.bound();
        read(binding.part(0));
        boolean alternatives = bound.is(Kind.ALL) || bound.is(Kind.ANY);
        List<SyntaxNode> patterns = bound.all(Kind.PATTERN);
        boolean alike = patterns.stream().map(SyntaxNode::text).distinct().count() == 1;
        binding.mean(Meaning.of(
                Role.VALUE,
                (alternatives && alike ? patterns.get(0) : bound).meaning().type()));
        variables.put(binding.text(), binding);
    }

    // The MVEL dialect lets a first assignment declare its variable.
    private void assignment(SyntaxNode assignment) {
        SyntaxNode target = assignment.part(0);
        read(assignment.part(1));
        read(target);
        if (fact == null && target.is(Kind.NAME) && target.meaning().role() == Role.UNKNOWN) {
            variables.put(target.text(), assignment);
            target.mean(Meaning.of(Role.VALUE, assignment.part(1).meaning().type()));
        }
        assignment.mean(Meaning.of(Role.VALUE, target.meaning().type()));
    }

    private Meaning meaningOf(SyntaxNode node) {
        Meaning found = switch (node.kind()) {
            case NAME -> name(node);
            case MEMBER -> member(node);
            case CALL -> call(node);
            case METHOD -> method(node.part(0).meaning().type(), node);
            case NEW -> creation(node);
            case TYPE -> Meaning.of(Role.TYPE, vocabulary.typeOrAny(node.text()));
            default -> Meaning.of(Role.VALUE, typeOf(node));
        };
        return found == null ? UNKNOWN : found;
    }

    private Type typeOf(SyntaxNode node) {
        return switch (node.kind()) {
            case NUMBER -> typeOfNumber(node.text());
            case TEXT -> String.class;
            case KEYWORD -> node.isNull() ? Object.class : boolean.class;
            case COMPARISON, LOGIC, IN -> boolean.class;
            case OPERATOR ->
                Character.isLetter(node.text().charAt(0))
                        ? boolean.class
                        : node.part(0).type();
            case ARITHMETIC ->
                Types.ofCalculation(
                        node.text(), node.part(0).type(), node.part(1).type());
            case UNARY ->
                node.text().equals("!") ? boolean.class : node.part(0).meaning().type();
            case BRACKETS -> node.part(0).meaning().type();
            case CAST -> vocabulary.typeOrAny(node.text());
            case CHOICE -> either(node.part(1), node.part(2));
            case DECLARATOR -> declared(node);
            case GATHERER -> gathered(node);
            case OTHER ->
                node.text().equals("[]") ? Types.element(node.part(0).meaning().type()) : Object.class;
            default -> Object.class;
        };
    }

    // Drools takes a bare name for the field if there is one, and a name before a dot for the variable.
    private @Nullable Meaning name(SyntaxNode node) {
        SyntaxNode definition = variables.get(node.text());
        SyntaxNode parent = node.parent();
        boolean leads = (parent.is(Kind.MEMBER) || parent.is(Kind.METHOD))
                && parent.part(0).equals(node);
        Meaning field = fact == null
                ? null
                : node.text().equals("this") ? Meaning.of(Role.FIELD, fact) : vocabulary.property(fact, node.text());
        if (field != null && field.role() != Role.TYPE && !(leads && definition != null)) {
            return field.as(Role.FIELD);
        }
        if (definition != null) {
            return new Meaning(
                    Role.VARIABLE,
                    definition.meaning().type(),
                    null,
                    definition.is(Kind.NAME) ? null : definition,
                    null);
        }
        Type type = vocabulary.type(node.text());
        return type == null ? vocabulary.constant(node.text()) : Meaning.of(Role.TYPE, type);
    }

    private @Nullable Meaning member(SyntaxNode node) {
        Meaning owner = node.part(0).meaning();
        if (owner.role() == Role.UNKNOWN) {
            Type type = vocabulary.type(qualifiedName(node));
            return type == null ? null : Meaning.of(Role.TYPE, type);
        }
        if (node.text().equals("class")) {
            return Meaning.of(Role.VALUE, Class.class);
        }
        Meaning found = vocabulary.property(owner.type(), node.text());
        // The constant of a declared enum.
        return found == null && owner.role() == Role.TYPE && owner.type() instanceof Types.Declared
                ? owner.as(Role.VALUE)
                : found;
    }

    private static String qualifiedName(SyntaxNode node) {
        return node.is(Kind.MEMBER)
                ? qualifiedName(node.part(0)) + "." + node.text()
                : node.is(Kind.NAME) ? node.text() : "?";
    }

    private @Nullable Meaning call(SyntaxNode node) {
        Meaning own = fact == null ? null : method(fact, node);
        Meaning helper = vocabulary.call(node.text(), node.arguments());
        return own != null && (own.callee() != null || helper == null) ? own.as(Role.FIELD) : helper;
    }

    private static @Nullable Meaning method(Type owner, SyntaxNode node) {
        return owner instanceof Types.Declared
                ? Members.property(owner, node.text())
                : Members.call(owner, Members.methods(Types.boxed(owner), node.text()), node.arguments());
    }

    private @Nullable Meaning creation(SyntaxNode node) {
        Type type = vocabulary.type(node.text());
        if (type == null) {
            return null;
        }
        Meaning made = type instanceof Class<?> known
                ? Members.call(type, List.of(known.getConstructors()), node.arguments())
                : null;
        return made == null ? Meaning.of(Role.VALUE, type) : made;
    }

    private static Type typeOfNumber(String written) {
        if (written.matches("0[xX].*|[\\d_]+[lLI]?")) {
            boolean small = SyntaxNode.numberOf(written).toBigInteger().bitLength() < Integer.SIZE;
            return small && !written.matches(".*[lL]") ? int.class : long.class;
        }
        return written.endsWith("B") ? BigDecimal.class : double.class;
    }

    private static Type either(SyntaxNode one, SyntaxNode other) {
        if (Types.isNumber(one.type()) && Types.isNumber(other.type())) {
            return Types.ofCalculation("-", one.type(), other.type());
        }
        if (one.isNull() || other.isNull()) {
            return one.isNull() ? other.type() : one.type();
        }
        return one.type() == other.type() ? one.type() : Object.class;
    }

    private static Type declared(SyntaxNode declarator) {
        if (!declarator.part(0).text().equals("var")) {
            return declarator.part(0).meaning().type();
        }
        return declarator.last().meaning().type();
    }

    private static Type gathered(SyntaxNode function) {
        Class<?> argument = function.parts().size() == 1 ? function.part(0).type() : Object.class;
        return switch (function.text()) {
            case "count", "sumL", "minL", "maxL" -> Long.class;
            case "sumI", "minI", "maxI" -> Integer.class;
            case "sumBD", "averageBD" -> BigDecimal.class;
            case "collectList" -> List.class;
            case "collectSet" -> Set.class;
            case "sum", "min", "max" -> argument;
            default -> Object.class;
        };
    }
}
