package org.passby.whatif.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Batches;
import org.passby.Dossiers;
import org.passby.authoring.Scenario;
import org.passby.authoring.ScenarioFiles;
import org.passby.document.Documents;
import org.passby.edition.BuiltIn;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.engine.RuleSet;
import org.passby.facts.Dossier;
import org.passby.model.Cause;
import org.passby.model.Change;
import org.passby.model.CheckOptions;
import org.passby.model.Comparison;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;
import org.passby.model.Shift;
import org.passby.page.Page;
import org.passby.whatif.RecordCopies;

/** The causes of a change: the known ones of the named cases, and their two properties on random dossiers. */
class CausesTest {
    private static final Engine ENGINE = new Engine(BuiltIn.load().catalogue(), new Models(List.of()));
    private static final Comparer COMPARER = new Comparer(ENGINE);
    private static final List<Scenario> NAMED =
            ScenarioFiles.read(List.of(Path.of("tests/scenarios/cases/named.yaml")), Documents::text);
    private static final int CARS = 40;

    private final Map<Set<String>, RuleSet> assembled = new HashMap<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            the cap decides the gear, and the verdict        | r51-03    | r51-asep-2011 | acceleration-cap
            from supplement 1 each side                      | r51-03    | r51-03-s1     | sides
            from supplement 3 gear i pairs with i+2          | r51-03-s2 | r51-03-s3     | slow-gear-below-cap
            from supplement 3 a cold test                    | r51-03-s2 | r51-03-s3     | cold-test
            from supplement 3 the test mass                  | r51-03-s2 | r51-03-s3     | light-test-mass
            from supplement 7 the engine speed               | r51-03-s6 | r51-03-s7     | engine-speed-ceiling
            from supplement 8 cruising louder                | r51-03-s7 | r51-03-s8     | louder-cruising
            """)
    void aNamedCaseIsTracedToItsClauseBothWaysAndAcrossAnyDistance(
            String name, String without, String with, String clause) {
        Dossier dossier = named(name);
        boolean cap = clause.equals("acceleration-cap");
        for (List<String> pair :
                List.of(List.of(without, with), cap ? List.of(with, "r51-03-s8") : List.of("r51-03", "r51-03-s8"))) {
            assertThat(change(dossier, pair.get(0), pair.get(1)).causes())
                    .extracting(Cause::clause)
                    .containsExactly(clause);
            assertThat(change(dossier, pair.get(1), pair.get(0)).causes())
                    .extracting(Cause::clause)
                    .containsExactly(clause);
        }
    }

    @Test
    void theSentenceLeadsFromTheCapThroughTheGearToTheResult() {
        Change change = change(named("the cap decides"), "r51-03", "r51-asep-2011");

        assertThat(change.causes().get(0).values()).containsExactly(new Shift("cap", "2.0", "3.0", "m/s²"));
        assertThat(change.sentence())
                .containsSubsequence(
                        "Annex 3, 3.1.2.1.4.1", "3.0 m/s²", "2.0", "gear 3", "gear 4", "73", "71", "to non-compliant");
    }

    @Test
    void theSameVerdictAndResultHaveNoCause() {
        assertThat(change(named("above the cap, but"), "r51-03", "r51-03-s3").causes())
                .isEmpty();
        assertThat(change(named("the cap decides"), "r51-03", "r51-03").causes())
                .isEmpty();
    }

    @Test
    void aValueThatMovesAloneHasCausesOfItsOwn() {
        // The car has 67 dB(A), and so passes a limit of 68 or of 67.
        Comparison comparison = COMPARER.compareEveryValue(
                Dossiers.read(Path.of("examples/family-car.yaml")),
                List.of("r51-03", "r51-03-s8"),
                CheckOptions.defaults().withShift("limit", "-1"));
        Change change = comparison.changes().get(0);

        assertThat(change.causes()).isEmpty();
        assertThat(change.causesByValue().get("limit")).extracting(Cause::label).containsExactly("limit -1");
        assertThat(change.causesByValue().get("L_stationary"))
                .extracting(Cause::clause)
                .containsExactly("stationary-value");
        assertThat(change.causesByValue()).containsKey("margin").doesNotContainKey("result");
        assertThat(new ComparisonPage(comparison, false).page().text()).containsPattern("margin .* limit -1");
    }

    @Test
    void clausesThatOnlyWorkTogetherAreNamedTogether() {
        Change change = change(named("two gears, weighted"), "r51-02-s4", "r51-asep-2011");

        assertThat(change.causes()).extracting(Cause::clause).contains("limit-table", "limit-check");
        assertEnoughAndNoneSpare(change);
    }

    @ParameterizedTest
    @CsvSource({
        "family-car, r51-02, r51-03, method_a",
        "family-car, r51-03-s8, r51-02, method_a",
        "truck, r51-02, r51-03, method_a",
        "method-a-car, r51-02, r51-03, pass_by",
        "method-a-car, r51-03-s8, r51-02, pass_by"
    })
    void whereTheOtherMethodsTestIsMissingThatIsTheOneCause(String example, String from, String to, String missing) {
        Change change = change(Dossiers.read(Path.of("examples", example + ".yaml")), from, to);

        assertThat(change.causes()).extracting(Cause::label).containsExactly("the test " + missing + " is missing");
        assertThat(change.sentence()).contains("needs " + missing).hasSizeLessThan(250);
        assertThat(new Page(
                                "",
                                new ComparisonPage(
                                                new Comparison(List.of(change.from(), change.to()), List.of(change)),
                                                false)
                                        .sideBySide())
                        .text()
                        .lines()
                        .skip(3))
                .extracting(line -> line.strip().split(" ")[0])
                .isSubsetOf("result", "limit", "margin");
    }

    @Test
    void withBothTestsInTheDossierTheCauseIsTheChangeOfMethod() {
        Dossier car = Dossiers.read(Path.of("examples/family-car.yaml"));
        Dossier both = RecordCopies.with(
                car,
                "method_a",
                Dossiers.read(Path.of("examples/method-a-car.yaml")).methodA());

        assertThat(change(both, "r51-02", "r51-03").causes())
                .extracting(Cause::label)
                .containsExactly("the test pass_by comes in");
        assertThat(change(both, "r51-02-s4", "r51-03").causes())
                .extracting(Cause::label)
                .containsExactly("the test method_a no longer counts");
    }

    @ParameterizedTest
    @CsvSource({"r51-asep-2011, r51-03-s8, 1", "r51-03-s8, r51-03, 2", "r51-03-s2, r51-03-s3, 3"})
    void onRandomDossiersTheCausesGiveTheSecondOutcomeAndNoneIsSpare(String from, String to, long seed) {
        Random random = new Random(seed);
        int changed = 0;
        for (int i = 0; i < CARS; i++) {
            Change change = change(BorderlineCars.next(random), from, to);
            assertThat(change.causes().isEmpty())
                    .isEqualTo(outcome(change.from()).equals(outcome(change.to())));
            if (!change.causes().isEmpty()) {
                assertEnoughAndNoneSpare(change);
                changed++;
            }
        }
        assertThat(changed).as("dossiers that put the property to the test").isGreaterThan(CARS / 10);
    }

    @Test
    void theCausesDoNotDependOnWhatWasComparedBefore() {
        Random random = new Random(4);
        List<Dossier> cars =
                Stream.generate(() -> BorderlineCars.next(random)).limit(CARS).toList();
        List<String> editions = List.of("r51-asep-2011", "r51-03-s8");
        List<List<Cause>> together = new ArrayList<>();
        Batches.map(
                cars.stream(),
                car -> change(car, editions.get(0), editions.get(1)).causes(),
                together::add);

        Comparer fresh = new Comparer(ENGINE);
        for (int i = cars.size() - 1; i >= 0; i--) {
            assertThat(fresh.compare(cars.get(i), editions, CheckOptions.defaults())
                            .changes()
                            .get(0)
                            .causes())
                    .isEqualTo(together.get(i));
        }
    }

    private void assertEnoughAndNoneSpare(Change change) {
        Set<String> causes = change.causes().stream().map(Cause::clause).collect(Collectors.toSet());
        assertThat(outcomeWith(causes, change)).as("with %s", causes).isEqualTo(outcome(change.to()));
        for (String cause : causes) {
            Set<String> fewer =
                    causes.stream().filter(other -> !other.equals(cause)).collect(Collectors.toSet());
            assertThat(outcomeWith(fewer, change))
                    .as("%s without %s", causes, cause)
                    .isNotEqualTo(outcome(change.to()));
        }
    }

    // The search switches clauses on and off in one network. This assembles each mix from its own clauses alone.
    private String outcomeWith(Set<String> swapped, Change change) {
        Edition first = ENGINE.catalogue().edition(change.from().edition().id());
        Edition second = ENGINE.catalogue().edition(change.to().edition().id());
        Map<String, Clause> clauses = new LinkedHashMap<>(first.clauses());
        swapped.forEach(id -> clauses.compute(id, (key, old) -> second.clauses().get(id)));
        try {
            return outcome(assembled
                    .computeIfAbsent(swapped, key -> new RuleSet(first.info(), clauses.values(), ENGINE.models()))
                    .check(change.from().dossier(), false, List.of()));
        } catch (RuleFaultException e) {
            return "no outcome";
        }
    }

    private static String outcome(Report report) {
        boolean broken = report.findings().stream()
                .anyMatch(finding -> finding.provision().clause().matches("unfinished-test|nothing-judged"));
        return broken ? "no outcome" : report.verdict() + " " + report.number("result");
    }

    private static Change change(Dossier dossier, String from, String to) {
        return COMPARER.compare(dossier, List.of(from, to), CheckOptions.defaults())
                .changes()
                .get(0);
    }

    private static Dossier named(String start) {
        return NAMED.stream()
                .filter(scenario -> scenario.name().startsWith(start))
                .findFirst()
                .orElseThrow()
                .dossier();
    }
}
