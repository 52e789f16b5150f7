package org.passby.model;

import java.util.List;

/**
 * What some scenarios came to.
 *
 * @param results one for each scenario and edition, in the order of the files
 * @param rules the rules whose coverage was measured: those of the drafts, or without drafts the built-in ones
 * @param neverFired those of the rules that made no fact in any scenario
 */
public record ScenarioRun(List<ScenarioResult> results, List<Provision> rules, List<Provision> neverFired) {
    /** The results that differ from what was expected. */
    public List<ScenarioResult> failures() {
        return results.stream().filter(result -> !result.passed()).toList();
    }
}
