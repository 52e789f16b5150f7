package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.authoring.DraftFolder.rule;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Dossiers;
import org.passby.model.CheckOptions;

/** A report names each key on whose absence a draft's rule hung, and no other. */
class OpenKeysTest {
    private static final String DOSSIER = """
            vehicle: {category: M1, rated_power_kw: 100, forward_gears: 5}
            pass_by: {runs: [{gear: 2, left: 70}, {gear: 3}]}
            """;

    /** Conditions, any test after "then", and how the note ends. */
    private static final List<String[]> CASES = """
            Vehicle(category == M1, offRoad == false)        ¦ ¦ did not apply, because the dossier does not state vehicle.off_road.
            Vehicle(forwardGears == 6, offRoad == false)      ¦ ¦
            Vehicle(seats > 2 && < 6, offRoad)               ¦ ¦ because the dossier does not state vehicle.off_road and vehicle.seats.
            Vehicle(seats > 4 || ratedPowerKw > 50)          ¦ ¦
            Vehicle(seats > 4 || ratedPowerKw > 500)         ¦ ¦ because the dossier does not state vehicle.seats.
            Vehicle(seats not in (4, 5))                     ¦ ¦ applied, although the dossier does not state vehicle.seats.
            Vehicle(!(seats > 4))                            ¦ ¦ applied, although the dossier does not state vehicle.seats.
            not Vehicle(offRoad == true)                     ¦ ¦ applied, although the dossier does not state vehicle.off_road.
            Vehicle(s : seats) exists Run(gear < s)          ¦ ¦ because the dossier does not state vehicle.seats.
            Vehicle(s : seats != null) Run(gear < s * 2)     ¦ ¦ because the dossier does not state vehicle.seats.
            Vehicle(seats != null, t : seats * 2) Run(gear < t) ¦ ¦ because the dossier does not state vehicle.seats.
            Vehicle(s : seats != null) Integer() from range(1, s) ¦ ¦ because the dossier does not state vehicle.seats.
            Dossier(vehicle.seats > 4)                       ¦ ¦ because the dossier does not state vehicle.seats.
            Dossier(approvalDate >= "2024-07-01")            ¦ ¦ because the dossier does not state approval_date.
            Vehicle(seats > 4) or Vehicle(forwardGears == 5) ¦ ¦
            Vehicle(seats > 4) or Vehicle(forwardGears == 6) ¦ ¦ because the dossier does not state vehicle.seats.
            Conditions(windSpeedMs > 3)                      ¦ ¦ because the dossier does not state conditions.wind_speed_ms.
            Extra(name == "towing", flag == true)            ¦ ¦ because the dossier does not state extra.towing.
            Vehicle(MANY)                                     ¦ ¦ applied, although the dossier does not state vehicle.seats.
            seated(4;)                                       ¦ ¦ because the dossier does not state vehicle.seats.
            groupby(r : Run(left > 80); g : r.gear; n : count(r))   ¦ ¦ because the dossier does not state left for every row.
            exists Run(left > 60)                            ¦ ¦
            exists Run(left > 80)                            ¦ ¦ because the dossier does not state left for every row.
            List(size > 1) from collect(Run(left > 60))      ¦ ¦ because the dossier does not state left for every row.
            Vehicle(orElse(lengthM, 4B) > 5)                 ¦ ¦
            Vehicle(armoured == null || armoured == false)   ¦ ¦
            v : Vehicle()                                    ¦ v.seats == 5 ¦ because the dossier does not state vehicle.seats.
            """.replace("MANY", "seats != 1 && ".repeat(30) + "seats != 2")
            .lines()
            .map(line -> line.split("¦", -1))
            .toList();

    @TestFactory
    Stream<DynamicTest> theNoteNamesTheRuleAndItsKeys(@TempDir Path root) {
        StringBuilder rules = new StringBuilder("query seated(Integer n)\nVehicle(seats > n)\nend\n");
        for (String[] each : CASES) {
            String insert = "insert(new Advice(\"vehicle\", \"Seen.\"));";
            rules.append(rule(
                    nameOf(each), "judge", each[0], each[1].isBlank() ? insert : "if (" + each[1] + ") " + insert));
        }
        DraftFolder drafts = new DraftFolder(root);
        drafts.draft(rules.toString());
        List<String> notes = drafts.checker()
                .check(
                        Dossiers.parse("car.yaml", DOSSIER),
                        CheckOptions.defaults().withEdition(DraftFolder.ID))
                .notes();

        return CASES.stream()
                .map(each -> DynamicTest.dynamicTest(each[0].strip(), () -> {
                    List<String> own = notes.stream()
                            .filter(note -> note.contains('"' + nameOf(each) + '"'))
                            .toList();
                    assertThat(own).hasSize(each[2].isBlank() ? 0 : 1).allMatch(note -> note.endsWith(each[2].strip()));
                }));
    }

    private static String nameOf(String[] each) {
        return "case " + CASES.indexOf(each);
    }
}
