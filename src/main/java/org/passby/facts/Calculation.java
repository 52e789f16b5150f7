package org.passby.facts;

/** A side whose levels are carried through to a final level. */
public record Calculation(Side side) implements Fact {
    @Override
    public String describe() {
        return side == Side.LOUDER
                ? "each gear's louder side is calculated"
                : "the " + Text.of(side) + " side is calculated";
    }
}
