package org.passby.facts;

import java.util.List;

/**
 * Something that holds for this dossier and that other rules build on, such as {@code light vehicle}. Its name alone
 * tells it from another.
 *
 * @param ground what it is claimed for, if it is a relief; else empty
 * @param keys the dossier's keys that met the criteria of that claim
 */
public record Premise(String name, String ground, List<String> keys) implements Fact {
    /** A premise that is no relief. */
    public Premise(String name) {
        this(name, "", List.of());
    }

    @Override
    public String describe() {
        return name;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Premise that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
