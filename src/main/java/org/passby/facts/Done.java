package org.passby.facts;

/** The rules have brought a test to its end. Without this, a test counts as a fault in the rules and never passes. */
public record Done(String test) implements Fact {
    @Override
    public String describe() {
        return "the " + test + " test is worked out";
    }
}
