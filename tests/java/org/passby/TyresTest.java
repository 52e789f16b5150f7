package org.passby;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.model.Report;

/** A built-in regulation that declares its own sections, and whose subject is no vehicle. */
class TyresTest {
    private static final Checker CHECKER = Checker.create();

    @Test
    void itsRunsComeFromATableUnderOtherHeaders() {
        StringBuilder table = new StringBuilder("Run;Speed (km/h);Track temperature (°C);Left dB(A);Niveau droit\n");
        List.of(71, 73, 75, 77, 83, 85, 87, 89).forEach(speed -> table.append("1;" + speed + ";30;70,7;70,7\n"));
        String text = "tyre: {tyre_class: C1, use: normal, width_mm: 205}\nconditions: {air_temperature_c: 20}";

        Report report = CHECKER.check(CHECKER.loader()
                .withRuns("lab.csv", table.toString().getBytes(UTF_8))
                .parse("d.yaml", text.getBytes(UTF_8)));

        // Ten degrees above 20 °C add 0.3 dB.
        assertThat(report.number("L_R").orElseThrow()).isEqualByComparingTo("71");
        assertThat(report.number("result").orElseThrow()).isEqualByComparingTo("70");
    }

    @Test
    void aRowOfARegisterIsATyreOfItsClass() {
        Dossier tyre = CHECKER.loader().parse("one.csv", "tyre_class,use,level_db\nC3,snow,72\n".getBytes(UTF_8));

        assertThat(Keys.categoryOf(tyre)).isEqualTo("C3");
        assertThat(CHECKER.check(tyre).number("limit").orElseThrow()).isEqualByComparingTo("73");
    }

    @Test
    void aRegisterOfVehiclesMayHaveColumnsThatAreNamedLikeATyresKeys() {
        Dossier car =
                CHECKER.loader().parse("one.csv", "category,seats,use,traction\nM1,5,taxi,front\n".getBytes(UTF_8));

        assertThat(Keys.stated(car)).containsKey("vehicle").doesNotContainKey("tyre");
    }

    @Test
    void theWorkbookReadsLikeTheTemplate() {
        Report yaml = CHECKER.check(CHECKER.loader().parse("t.yaml", Templates.bytes("tyre")));
        Report book = CHECKER.check(CHECKER.loader().parse("t.xlsx", Templates.bytes("tyre-workbook")));

        assertThat(book.results()).isEqualTo(yaml.results()).containsKey("L_R");
    }

    @Test
    void theReportDrawsTheRegression() {
        assertThat(Reports.html(CHECKER.check(Dossiers.read(Path.of("examples/winter-tyre.yaml")))))
                .contains("their regression line");
    }
}
