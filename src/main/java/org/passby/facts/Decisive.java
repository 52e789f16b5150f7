package org.passby.facts;

/** The calculated side whose values are the vehicle's. */
public record Decisive(Side side) implements Fact {
    @Override
    public String describe() {
        return "the " + Text.of(side) + " side gives the result";
    }
}
