package org.passby.drl;

import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.passby.facts.OwnKeys;

/**
 * What a node of the tree stands for.
 *
 * @param type the type of its value, or the type that it names; {@code Object} if that cannot be told
 * @param callee the method or constructor that it calls or reads through
 * @param definition the binding or declarator of the variable that it names
 * @param constant the value of the constant that it names
 */
public record Meaning(
        Role role,
        Type type,
        @Nullable Executable callee,
        @Nullable SyntaxNode definition,
        @Nullable Object constant) {
    static final Meaning NONE = of(Role.VALUE, Object.class);

    /** What a name turns out to be. */
    public enum Role {
        /** Any value that is none of the following. */
        VALUE,
        /** A field or method of the fact that the pattern matches. */
        FIELD,
        VARIABLE,
        TYPE,
        /** Nothing that the reader knows of. */
        UNKNOWN
    }

    static Meaning of(Role role, Type type) {
        return new Meaning(role, type, null, null, null);
    }

    /** Whether it reads a key that a manifest adds to a compiled record, and that Drools knows nothing of. */
    public boolean isAddedKey() {
        return callee != null && OwnKeys.class.isAssignableFrom(callee.getDeclaringClass());
    }

    Meaning as(Role other) {
        return new Meaning(other, type, callee, definition, constant);
    }
}
