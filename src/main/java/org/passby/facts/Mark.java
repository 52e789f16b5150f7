package org.passby.facts;

/** Something that holds for one series, such as {@code left out}. It is to a series what a premise is to a dossier. */
public record Mark(String name, Series series) implements InSeries {
    @Override
    public String describe() {
        return series.describe() + ": " + name;
    }
}
