package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.input.Samples.CSV;
import static org.passby.input.Samples.assertSameAsClean;
import static org.passby.input.Samples.refusal;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.passby.Dossiers;
import org.passby.facts.Dossier;

/** One workbook as a whole dossier. */
class WholeWorkbookTest {
    private static final String VEHICLE = """
            category,m1
            propulsion,Petrol
            Rated power [kW],110
            rated_speed_rpm,5500
            Mass in running order (kg),1490
            max_laden_mass_kg,2020
            length_m,4.62
            engine_position,front
            gearbox,manual
            forward_gears,5
            off_road,no
            seats,
            """;

    private static final String REST = """
            id,car
            approval_date,<c s='1'><v>44256</v></c>
            details.make,Müller
            air_temperature_c,12
            conditions.wind_speed_ms,2.3
            conditions.background_db,43.5
            conditions.calibration_drift_db,0.1
            pass_by.test_mass_kg,1500
            pass_by.gear_control,locked
            """;

    @Test
    void keysOnOneSheet() {
        assertSameAsClean(read("Dossier", "Our car\nkey,value,note\n" + REST + VEHICLE, "pass_by", CSV));
    }

    @Test
    void aSheetForASectionAndOneForTheRuns() {
        assertSameAsClean(read(
                "dossier",
                REST.replace("s='1'", "s='2'") + "columns.Ch. 1,left",
                "Vehicle",
                VEHICLE,
                "Runs",
                CSV.replace("left", "Ch. 1")));
    }

    @Test
    void columnsAreFoundByTheirHeaders() {
        assertThat(read("Car", ",Value,Unit,Key\n,M1,-,category\n,4.62,m,length")
                        .vehicle()
                        .lengthM())
                .isEqualByComparingTo("4.62");
        assertThat(refusal(() -> read("Car", "Key,Value,Unit\ncategory,M1\nlength,15,ft")))
                .contains("Car:3", "expected the unit m");
    }

    @Test
    void daysCountedFrom1904() {
        Map<String, String> parts =
                Workbooks.parts(Map.of("dossier", Workbooks.rows("approval_date,<c s='1'><v>42794</v></c>")));
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));
        assertThat(Dossiers.parse("car.xlsx", Workbooks.zip(parts)).approvalDate())
                .isEqualTo("2021-03-01");
    }

    @Test
    void aListInOneCell() {
        assertThat(read("dossier", "production.approved_gears,3; 4")
                        .production()
                        .approvedGears())
                .containsExactly(3, 4);
    }

    @Test
    void aSheetThatIsNotReadIsNamed() {
        assertThat(read("dossier", "id,car", "Vehicel", VEHICLE).source().warnings())
                .singleElement()
                .asString()
                .startsWith("car.xlsx#Vehicel: ");
    }

    @Test
    void faultsNameSheetRowAndColumn() {
        assertThat(refusal(
                                () -> read(
                                        "dossier",
                                        "vehicle.category,M1\nvehicle.of_road,yes\napproval_date,03/04/2021\ncategory,N1\nLength [ft],15"))
                        .lines())
                .satisfiesExactly(
                        fault -> assertThat(fault)
                                .isEqualTo(
                                        "car.xlsx#dossier:2: column A \"vehicle.of_road\": unknown key; did you mean vehicle.off_road?"),
                        fault -> assertThat(fault)
                                .startsWith(
                                        "car.xlsx#dossier:3: column B (approval_date): \"03/04/2021\" is ambiguous"),
                        fault -> assertThat(fault)
                                .startsWith("car.xlsx#dossier:4: column B (vehicle.category): the key is repeated"),
                        fault -> assertThat(fault)
                                .startsWith("car.xlsx#dossier:5: column A \"Length [ft]\": expected the unit m"));
    }

    @Test
    void twoSheetsForOneList() {
        assertThat(refusal(() -> read("dossier", REST, "pass_by", CSV, "Runs", CSV)))
                .contains("also given by car.xlsx#pass_by");
    }

    @Test
    void runsAloneAreNoDossier() {
        assertThat(refusal(() -> read("Runs", CSV))).contains("--runs");
    }

    private static Dossier read(String... sheets) {
        return Dossiers.parse("car.xlsx", Workbooks.of(sheets));
    }
}
