package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.passby.Checker;
import org.passby.Workshop;
import org.passby.model.Mismatch;
import org.passby.model.ScenarioRun;

/** Runs every scenario of the project against the built-in editions. */
class ScenariosTest {
    private static ScenarioRun run;

    @BeforeAll
    static void runAll() {
        run = Workshop.test(Checker.create(), List.of(Path.of("tests/scenarios")));
    }

    @TestFactory
    Stream<DynamicTest> eachScenarioGivesWhatItExpects() {
        assertThat(run.results()).isNotEmpty();
        return run.results().stream()
                .map(result -> DynamicTest.dynamicTest(
                        result.name() + " (" + result.edition() + ")",
                        () -> assertThat(result.mismatches().stream().map(Mismatch::describe))
                                .as("%s:%d %s (%s)", result.file(), result.line(), result.name(), result.edition())
                                .isEmpty()));
    }

    @Test
    void everyBuiltInRuleFiresInSomeScenario() {
        assertThat(run.rules()).isNotEmpty();
        assertThat(run.neverFired().stream().map(rule -> rule.file() + ":" + rule.line() + " " + rule.rule()))
                .as("rules that fire in no scenario")
                .isEmpty();
    }
}
