package org.passby.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Reports;
import org.passby.edition.BuiltIn;
import org.passby.edition.Catalogue;
import org.passby.edition.Clause;
import org.passby.facts.law.Unclaimed;
import org.passby.graph.WhyNot;
import org.passby.model.BadInputException;
import org.passby.model.Explanation;
import org.passby.model.Provision;
import org.passby.model.Report;

/** An explanation of what is not there names the condition that failed. */
class WhyNotTest {
    private static final Checker CHECKER = Checker.builder().build();
    private static final String HOLD = "its conditions hold";

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            rated_power_kw: .*    ¦                            ¦ L_urban  ¦ the dossier does not state vehicle.rated_power_kw
            length_m: .*          ¦                            ¦ L_urban  ¦ the dossier does not state vehicle.length_m
            gear_control: .*      ¦                            ¦ L_urban  ¦ the dossier does not state pass_by.gear_control
            - .test: crs.*        ¦                            ¦ L_urban  ¦ crs, gear 3, left: 0 of the four readings
            wind_speed_ms: [\\d.]+ ¦ wind_speed_ms: 9           ¦ result   ¦ The wind reached 9 m/s
            max_laden_mass_kg: .* ¦ max_laden_mass_kg: 2100    ¦ off-road ¦ did not apply: the dossier does not state vehicle.off_road
            length_m: .*          ¦ off_road: true             ¦ off-road ¦ vehicle.max_laden_mass_kg is 1930, and has to be above 2000
            length_m: .*          ¦ off_road: false            ¦ off-road ¦ vehicle.off_road is false, and has to be true
            length_m: .*          ¦                            ¦ heavy vehicle ¦ vehicle.category is M1, and has to be M3, N2 or N3
            """)
    void theFirstLineNamesTheCause(String line, String other, String subject, String cause) throws IOException {
        assertThat(Reports.explanation(car(line, other == null ? "" : other), subject)
                        .statement())
                .contains(subject, cause);
    }

    @Test
    void eachStepOnTheWayToTheKeyHasItsRule() throws IOException {
        Report report = car("rated_power_kw: .*", "");

        Explanation ratio = Reports.explanation(report, "PMR").reasons().get(0);

        assertThat(ratio.statement()).endsWith("did not apply: no rule gave P_n");
        assertThat(ratio.provision()).extracting(Provision::paragraph).isEqualTo("Annex 3, 3.1.2.1.1");
        assertThat(ratio.reasons())
                .singleElement()
                .satisfies(power -> assertThat(power.statement()).endsWith("state vehicle.rated_power_kw"));
        assertThatThrownBy(() -> Reports.explanation(report, "L_rural")).isInstanceOf(BadInputException.class);
    }

    /** The rules are gone through a second time, without Drools, and that has to give what Drools gave. */
    @ParameterizedTest
    @ValueSource(strings = {"asep-fail", "complete-car", "motorcycle-05", "truck"})
    void aConditionFailsOnlyInTheRulesThatDidNotFire(String example) {
        Report report = CHECKER.check(Dossiers.read(Path.of("examples", example + ".yaml")));
        Catalogue catalogue = BuiltIn.load().catalogue();
        List<Clause> clauses =
                List.copyOf(catalogue.edition(report.edition().id()).clauses().values());
        WhyNot whyNot =
                new WhyNot(clauses, catalogue.types(), Inputs.with(Inputs.of(report.dossier()), report.trace()));
        // A relief that is withheld fails one of its criteria.
        Map<Provision, Boolean> applied = new HashMap<>();
        report.trace()
                .steps()
                .forEach(step ->
                        applied.merge(step.provision(), !(step.fact() instanceof Unclaimed), Boolean::logicalOr));
        List<String> stopped = new ArrayList<>();
        List<String> wronglyStopped = new ArrayList<>();

        for (Clause clause : clauses) {
            Explanation answer = whyNot.of(clause.id());
            for (Explanation rule : answer == null ? List.<Explanation>of() : answer.reasons()) {
                if (!applied.containsKey(rule.provision())) {
                    stopped.add(rule.statement());
                } else if (applied.get(rule.provision()) && !rule.statement().contains(HOLD)) {
                    wronglyStopped.add(rule.statement());
                }
            }
        }

        assertThat(stopped).hasSizeGreaterThan(20);
        assertThat(stopped.stream().filter(words -> words.contains(": its conditions")))
                .isEmpty();
        // What a rule made can rule it out afterwards.
        assertThat(wronglyStopped.stream().filter(words -> !words.contains("ruled out")))
                .isEmpty();
    }

    private static Report car(String line, String other) throws IOException {
        String text = Files.readString(Path.of("examples/family-car.yaml"));
        return CHECKER.check(Dossiers.parse("car.yaml", text.replaceAll(line, other)));
    }
}
