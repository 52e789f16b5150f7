package org.passby.drl;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One node of a rule file's tree. Its {@link Kind} says what its text and its parts are. */
public final class SyntaxNode {
    private final Kind kind;
    private final String text;
    private final int start;
    private final int end;
    private final List<SyntaxNode> parts;
    private @Nullable SyntaxNode parent;
    private Meaning meaning = Meaning.NONE;

    SyntaxNode(Kind kind, String text, int start, int end, List<SyntaxNode> parts) {
        this.kind = kind;
        this.text = text;
        this.start = start;
        this.end = end;
        this.parts = List.copyOf(parts);
        for (SyntaxNode part : parts) {
            // In "value > 1 && < 5" two comparisons share their left side, which belongs to the first.
            if (part.parent == null) {
                part.parent = this;
            }
        }
    }

    /** What kind of node it is. */
    public Kind kind() {
        return kind;
    }

    /** Its name, sign or value. */
    public String text() {
        return text;
    }

    /** The position of its first character. */
    public int start() {
        return start;
    }

    /** The position after its last character. */
    public int end() {
        return end;
    }

    /** The nodes that it is made of, in the order of the text. */
    public List<SyntaxNode> parts() {
        return parts;
    }

    /** One of its parts. */
    public SyntaxNode part(int index) {
        return parts.get(index);
    }

    /** Its last part. */
    public SyntaxNode last() {
        return parts.get(parts.size() - 1);
    }

    /** The node that it is a part of; the file is its own. */
    public SyntaxNode parent() {
        return parent == null ? this : parent;
    }

    /** What it stands for. */
    public Meaning meaning() {
        return meaning;
    }

    void mean(Meaning found) {
        meaning = found;
    }

    /** The class of its value, boxed; {@code Object} if that cannot be told. */
    public Class<?> type() {
        return Types.boxed(meaning.type());
    }

    /** The method or constructor that it calls or reads through, if that can be told. */
    public @Nullable Executable callee() {
        return meaning.callee();
    }

    /** Whether it is of a kind and, if any are given, has one of some texts. */
    public boolean is(Kind wanted, String... texts) {
        boolean found = texts.length == 0;
        for (String candidate : texts) {
            found |= text.equals(candidate);
        }
        return kind == wanted && found;
    }

    /** Whether it is the word {@code null}. */
    public boolean isNull() {
        return is(Kind.KEYWORD, "null");
    }

    /** Whether it names a field of the pattern that it stands in. */
    public boolean isField() {
        return kind == Kind.NAME && meaning.role() == Meaning.Role.FIELD;
    }

    /** The arguments of a call of any kind. */
    public List<SyntaxNode> arguments() {
        return kind == Kind.METHOD ? parts.subList(1, parts.size()) : parts;
    }

    /** Itself and all the nodes beneath it, in the order of the text. */
    public List<SyntaxNode> all() {
        List<SyntaxNode> nodes = new ArrayList<>();
        addTo(nodes);
        return nodes;
    }

    /** Those of {@link #all()} that are of a kind. */
    public List<SyntaxNode> all(Kind wanted) {
        List<SyntaxNode> nodes = all();
        nodes.removeIf(node -> node.kind != wanted);
        return nodes;
    }

    /** The nearest node of a kind that it lies in. */
    public @Nullable SyntaxNode enclosing(Kind wanted) {
        return parent == null || parent.kind == wanted ? parent : parent.enclosing(wanted);
    }

    /** Itself, or what its brackets hold. */
    public SyntaxNode unbracketed() {
        return kind == Kind.BRACKETS ? part(0).unbracketed() : this;
    }

    /** What a binding gives a name to: in {@code x : value * 2 > 1} that is {@code value * 2}. */
    public SyntaxNode bound() {
        SyntaxNode value = part(0);
        while (value.isTest()) {
            value = value.part(0);
        }
        return value;
    }

    /** Whether it is a binding in a pattern that Drools cannot make, so that its value stands wherever it is used. */
    public boolean isFormula() {
        if (kind != Kind.BINDING || !parent().is(Kind.PATTERN)) {
            return false;
        }
        for (SyntaxNode node : bound().all()) {
            SyntaxNode definition = node.meaning.definition();
            if (definition != null && (!definition.parent().equals(parent) || definition.isFormula())) {
                return true;
            }
        }
        return bound().callee() instanceof Method field && field.getReturnType().isPrimitive() && isDrawnFrom();
    }

    // After "from", Drools would declare the variable as a primitive where it needs an object.
    private boolean isDrawnFrom() {
        SyntaxNode conditions = enclosing(Kind.WHEN);
        return conditions != null
                && enclosing(Kind.ANY) == null
                && conditions.all(Kind.FROM).stream()
                        .map(from -> from.part(1))
                        .filter(source -> !source.is(Kind.COLLECT) && !source.is(Kind.ACCUMULATE))
                        .flatMap(source -> source.all(Kind.NAME).stream())
                        .anyMatch(name -> equals(name.meaning.definition()));
    }

    /** The value that a variable was bound to or declared with; any other node is its own. */
    public SyntaxNode origin() {
        SyntaxNode definition = unbracketed().meaning.definition();
        if (definition == null) {
            return unbracketed();
        }
        return (definition.kind == Kind.BINDING ? definition.bound() : definition.last()).origin();
    }

    /** The value of a number, with any sign and brackets; {@code null} for any other node. */
    public @Nullable BigDecimal number() {
        if (kind == Kind.BRACKETS || is(Kind.UNARY, "-", "+")) {
            BigDecimal inner = part(0).number();
            return inner != null && text.equals("-") ? inner.negate() : inner;
        }
        return kind == Kind.NUMBER ? numberOf(text) : null;
    }

    /** The constant of an enum that it names, or the flag or text that it is; else {@code null}. */
    public @Nullable Object constant() {
        if (kind == Kind.BRACKETS) {
            return part(0).constant();
        }
        if (is(Kind.KEYWORD, "true", "false")) {
            return Boolean.valueOf(text);
        }
        return kind == Kind.TEXT ? text : meaning.constant();
    }

    /** A node of the same text and place, with other parts. */
    SyntaxNode with(Kind otherKind, List<SyntaxNode> otherParts) {
        return new SyntaxNode(otherKind, text, start, end, otherParts);
    }

    /** A twin of itself and all beneath it, for another parent. */
    SyntaxNode copy() {
        return copy(new IdentityHashMap<>());
    }

    private SyntaxNode copy(Map<SyntaxNode, SyntaxNode> copies) {
        SyntaxNode twin = copies.get(this);
        if (twin == null) {
            twin = with(kind, parts.stream().map(part -> part.copy(copies)).toList());
            copies.put(this, twin);
        }
        return twin;
    }

    static BigDecimal numberOf(String written) {
        String digits = written.replace("_", "").toLowerCase(Locale.ROOT);
        if (digits.startsWith("0x")) {
            return new BigDecimal(new BigInteger(digits.substring(2).replace("l", ""), 16));
        }
        boolean suffixed = "bildf".indexOf(digits.charAt(digits.length() - 1)) >= 0;
        return new BigDecimal(digits.substring(0, digits.length() - (suffixed ? 1 : 0)));
    }

    private boolean isTest() {
        // Brackets round "> 1 && < 5" stand after the value that they test.
        return (kind == Kind.BRACKETS && bound().start <= start)
                || kind == Kind.COMPARISON
                || kind == Kind.LOGIC
                || kind == Kind.IN
                || (kind == Kind.OPERATOR && Character.isLetter(text.charAt(0)));
    }

    private void addTo(List<SyntaxNode> nodes) {
        nodes.add(this);
        for (SyntaxNode part : parts) {
            if (Objects.equals(part.parent, this)) {
                part.addTo(nodes);
            }
        }
    }
}
