package org.passby.whatif.rulebook;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Shape;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.facts.Dossier;
import org.passby.facts.Key;
import org.passby.model.Phrase;
import org.passby.model.Term;
import org.passby.report.KeyLabels;

/**
 * What the fields and variables of one rule stand for.
 *
 * @param parameters the value of each of the edition's parameters
 */
record BookNames(SyntaxNode rule, Map<String, Phrase> parameters, Map<String, Term> glossary) {
    /** A name, with the unit of what it names. */
    record Name(Phrase phrase, String unit, boolean isParameter) {}

    /** A name in camel case, as words. */
    static String inWords(String name) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    /** The one name that a pattern asks for. */
    static Optional<String> askedBy(SyntaxNode pattern) {
        List<SyntaxNode> names = new FactPattern(pattern).texts("name");
        return names.size() == 1 ? Optional.of(names.get(0).text()) : Optional.empty();
    }

    /** What a field, a member or a variable is called. */
    Name of(SyntaxNode node) {
        SyntaxNode definition = node.is(Kind.NAME) ? node.meaning().definition() : null;
        if (definition != null) {
            return meant(definition).orElse(plain(node.text()));
        }
        SyntaxNode pattern = node.isField() ? node.enclosing(Kind.PATTERN) : null;
        if (pattern != null && node.is(Kind.NAME, "this")) {
            return plain(pattern.parent().is(Kind.BINDING) ? pattern.parent().text() : "it");
        }
        return known(node).orElse(plain(inWords(node.text())));
    }

    /** A quantity, or the value of a parameter. */
    Name quantity(String name) {
        Phrase value = parameters.get(name);
        Term term = glossary.get(name);
        return value != null
                ? new Name(value, "", true)
                : new Name(Phrase.symbol(name), term == null ? "" : term.unit(), false);
    }

    /** The key that a text such as {@code vehicle.seats} names. */
    static Optional<Name> key(String path) {
        return Optional.ofNullable(Shape.of(Dossier.class).at(path)).map(BookNames::ofKey);
    }

    /**
     * What a variable is bound to. Empty if that has no name, if the name would stand for two of the rule's values, or
     * if the variable is bound in several alternatives.
     */
    Optional<Name> meant(SyntaxNode definition) {
        boolean twice = rule.all(Kind.BINDING).stream()
                .anyMatch(other ->
                        other.text().equals(definition.text()) && !bound(other).equals(bound(definition)));
        return bound(definition).filter(name -> !twice && (name.isParameter() || !hasNamesake(definition)));
    }

    private boolean hasNamesake(SyntaxNode definition) {
        SyntaxNode value = definition.bound();
        SyntaxNode own = value.is(Kind.PATTERN) ? value : definition.parent();
        Optional<String> name = own.is(Kind.PATTERN) ? askedBy(own) : Optional.empty();
        return rule.all(Kind.PATTERN).stream()
                .filter(other -> !other.equals(own) && other.type() == own.type())
                .anyMatch(other -> name.isPresent()
                        ? askedBy(other).equals(name)
                        : other.all(Kind.NAME).stream()
                                .anyMatch(
                                        field -> field.isField() && field.text().equals(value.text())));
    }

    private static Name ofKey(Field key) {
        return new Name(Phrase.symbol(KeyLabels.name(key)), key.unit(), false);
    }

    private Optional<Name> bound(SyntaxNode definition) {
        if (!definition.is(Kind.BINDING)) {
            return Optional.empty();
        }
        SyntaxNode value = definition.bound();
        if (value.is(Kind.PATTERN)) {
            return askedBy(value).map(name -> new Name(Phrase.symbol(name), "", false));
        }
        return value.isField() && value.is(Kind.NAME) ? known(value) : Optional.empty();
    }

    private Optional<Name> known(SyntaxNode field) {
        SyntaxNode pattern = field.isField() ? field.enclosing(Kind.PATTERN) : null;
        if (pattern != null && field.is(Kind.NAME, "value", "day")) {
            return askedBy(pattern).map(this::quantity);
        }
        return Optional.ofNullable(keyOf(field)).map(BookNames::ofKey);
    }

    private static @Nullable Field keyOf(SyntaxNode field) {
        Class<?> owner = field.callee() == null ? Object.class : field.callee().getDeclaringClass();
        if (!hasKeys(owner)) {
            return null;
        }
        return Shape.of(owner).allFields().stream()
                .filter(key -> key.name().replace("_", "").equalsIgnoreCase(field.text()))
                .findFirst()
                .orElse(null);
    }

    /** Whether a type is a part of the dossier. */
    static boolean hasKeys(Class<?> type) {
        return type.isRecord()
                && Arrays.stream(type.getRecordComponents()).anyMatch(part -> part.isAnnotationPresent(Key.class));
    }

    private static Name plain(String name) {
        return new Name(Phrase.symbol(name), "", false);
    }
}
