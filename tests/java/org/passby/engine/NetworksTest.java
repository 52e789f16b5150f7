package org.passby.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kie.api.runtime.rule.AgendaFilter;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.authoring.Scenario;
import org.passby.authoring.ScenarioFiles;
import org.passby.document.Documents;
import org.passby.edition.BuiltIn;
import org.passby.edition.Catalogue;
import org.passby.facts.Dossier;
import org.passby.facts.Fact;
import org.passby.model.Report;
import org.passby.model.Trace;

/** The short cuts of the engine change no result: neither leaving out rules nor using a session again. */
class NetworksTest {
    private static final AgendaFilter ALL = match -> true;

    @Test
    void everyScenarioGivesTheSameFactsOnTheWholeNetworkInANewSession() {
        Catalogue catalogue = BuiltIn.load().catalogue();
        Models models = new Models(List.of());
        Map<String, List<Scenario>> byEdition =
                ScenarioFiles.read(List.of(Path.of("tests/scenarios")), Documents::text).stream()
                        .filter(scenario -> !scenario.edition().equals(Scenario.BY_DATE)
                                && scenario.expected().refused() == null)
                        .collect(Collectors.groupingBy(Scenario::edition));
        assertThat(byEdition).hasSameSizeAs(catalogue.amendments());

        byEdition.forEach((edition, scenarios) -> {
            Networks networks =
                    new Networks(catalogue.edition(edition).clauses().values(), models);
            Network whole = networks.whole();
            Constants constants = Constants.of(
                    List.of(),
                    networks.constantsOf(name -> true),
                    catalogue.edition(edition).info());
            for (Scenario scenario : scenarios) {
                Network.Task task = new Network.Task(
                        scenario.dossier(), Inputs.of(scenario.dossier()), constants.given(scenario.given()), ALL);
                assertThat(described(networks.run(task).trace()))
                        .as("%s (%s)", scenario.name(), edition)
                        .isEqualTo(described(whole.runAfresh(task).trace()));
            }
        });
    }

    @Test
    void aRuleThatEndsInNotFiresInTheFirstCheck() {
        Dossier noRuns = Dossiers.builder()
                .set("phase", 3)
                .set("vehicle.category", "M1")
                .set("vehicle.rated_power_kw", 100)
                .set("vehicle.rated_speed_rpm", 6000)
                .set("vehicle.mass_in_running_order_kg", 1400)
                .set("vehicle.engine_position", "rear")
                .set("pass_by.test_mass_kg", 1400)
                .set("pass_by.gear_control", "locked")
                .build();

        Report report = Checker.create().check(noRuns, "r51-03-s8");

        assertThat(report.findings().stream().map(finding -> finding.provision().clause()))
                .contains("gear-selection")
                .doesNotContain("unfinished-test");
    }

    private static List<String> described(Trace trace) {
        return trace.steps().stream()
                .map(step -> step.provision().rule() + ": " + ((Fact) step.fact()).describe())
                .sorted()
                .toList();
    }
}
