package org.passby.graph;

import java.util.List;

/**
 * A condition of a rule that fails.
 *
 * @param words what is wrong, as a phrase
 * @param makers the rules that could have given what the condition waits for
 * @param nameless whether that has no name for a reader, so that it goes by its maker
 */
record Obstacle(Sort sort, String words, List<RuleText> makers, boolean nameless) {
    /** Of several rules for one value, the one with the lightest obstacles is the one that was meant for the dossier. */
    enum Sort {
        /** A key that is not stated, or a finding against the test. */
        FAULT(1),
        /** Too few runs, or none that would serve. */
        SHORTAGE(3),
        /** A section or a claim without which a dossier is whole. */
        OPTION(100),
        /** A value that was worked out. */
        OUTCOME(100),
        /** What the dossier states makes it another case. */
        OTHER_CASE(10_000),
        /** No condition can be named. */
        UNTOLD(1_000_000);

        final int weight;

        Sort(int weight) {
            this.weight = weight;
        }

        Obstacle of(String words) {
            return new Obstacle(this, words, List.of(), false);
        }
    }
}
