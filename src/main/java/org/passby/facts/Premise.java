package org.passby.facts;

/** Something that holds for this dossier and that other rules build on, such as {@code light vehicle}. */
public record Premise(String name) implements Fact {
    @Override
    public String describe() {
        return name;
    }
}
