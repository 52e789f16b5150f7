package org.passby.facts;

/** Takes a finding out of the verdict, because another provision decides in its place. Reports still show it. */
public record Superseded(Finding finding, String reason) implements Fact {
    @Override
    public String describe() {
        return reason;
    }
}
