package org.passby.facts;

import java.util.List;

/**
 * How a further vehicle of a production check fared. The engine checks each one alone, by the same rules.
 *
 * @param number its place among all the vehicles drawn, of which the dossier's own is the first
 * @param verdict what its tests come to
 * @param tests the keys of the sections that hold its tests
 * @param summary the messages of the findings that decided its verdict
 */
public record Sample(int number, Verdict verdict, List<String> tests, String summary) implements Fact {
    @Override
    public String describe() {
        return "vehicle " + number + " is " + Text.of(verdict);
    }
}
