package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.passby.Reports;
import org.passby.model.BadInputException;
import org.passby.model.Explanation;
import org.passby.model.Report;

/** Explanations of values, clauses and verdicts. */
class ExplainerTest {
    private static final Report CAR = Examples.report("family-car");

    private static Stream<Explanation> nodes(Explanation root) {
        return Stream.concat(Stream.of(root), root.reasons().stream().flatMap(ExplainerTest::nodes));
    }

    @Test
    void leadsFromAValueDownToTheDossiersNumbers() {
        Explanation tree = Reports.explanation(CAR, "a_urban");
        assertThat(tree.statement()).isEqualTo("a_urban = 1.10 m/s²");
        assertThat(tree.provision().paragraph()).contains("3.1.2.1.2.3");
        assertThat(nodes(tree).flatMap(node -> node.given().stream()).collect(Collectors.joining(", ")))
                .contains("rated_power_kw = 110", "mass_in_running_order_kg = 1420");
    }

    @ParameterizedTest
    @MethodSource("org.passby.report.Examples#names")
    void explainsEveryResultAndEveryStatementThatItRefersTo(String name) {
        Report report = Examples.report(name);
        for (String value : Stream.concat(report.results().keySet().stream(), Stream.of(Reports.VERDICT))
                .toList()) {
            List<Explanation> all = nodes(Reports.explanation(report, value)).toList();
            assertThat(all).anyMatch(node -> node.provision() != null);
            assertThat(all)
                    .filteredOn(Explanation::repeated)
                    .allMatch(node -> node.reasons().isEmpty());
            assertThat(Reports.explain(report, value)).doesNotContain("org.passby", "null", "{}");
        }
    }

    @Test
    void findsAValueInAnyCaseAndAClauseByItsId() {
        assertThat(Reports.explanation(CAR, "pmr")).isEqualTo(Reports.explanation(CAR, "PMR"));
        assertThat(Reports.explain(CAR, "acceleration-cap")).contains("cap = 2");
    }

    @Test
    void stopsAtTheDepthAskedFor() {
        assertThat(Reports.explain(CAR, "a_urban", 1)).contains("PMR = ");
        assertThat(Reports.explain(CAR, "a_urban", 0)).doesNotContain("PMR = ");
    }

    @Test
    void refusesAnUnknownValueAndListsTheKnownOnes() {
        assertThatThrownBy(() -> Reports.explanation(CAR, "L_urbn"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("L_urbn", "L_urban", "kP");
    }
}
