package org.passby.whatif.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.document.Documents;
import org.passby.facts.Dossier;
import org.passby.model.Cause;

/** A comparison of the UN's regulation with the Union's act names the clause in which they differ. */
class AcrossRegulationsTest {
    private static final Checker CHECKER = Checker.create();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            registration_date: 2026-06-30 | registration_date: 2026-07-01 | phase
            avas: true                    | avas: false                   | avas
            iso_10844_year: 2011          | iso_10844_year: 2014          | track-standard
            """)
    void theClauseThatDiffersIsNamedBothWays(String stated, String changed, String clause) {
        String text = Documents.text(Path.of("examples/eu-car.yaml"));
        Dossier car = Dossiers.parse("car.yaml", text.replace(stated, changed));

        assertThat(CHECKER.compare(car, List.of("r51-03-s6", "eu-540-2014", "r51-03-s6"))
                        .changes())
                .hasSize(2)
                .allSatisfy(change ->
                        assertThat(change.causes()).extracting(Cause::label).containsExactly(clause));
    }
}
