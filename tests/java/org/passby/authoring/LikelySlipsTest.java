package org.passby.authoring;

import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.passby.authoring.DraftFolder.rule;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.model.Problem;

/** Lint warns of what a draft has probably changed by mistake, or left unchanged. */
class LikelySlipsTest {
    private static final String FIGURES = """
            rule "Figures" @clause("1") @says("A gap of 4 m is kept from 1 July 2020.") when then
                insert(parameter("gap", 4, "m"));
                insert(parameter("cap", 2.0B, "m/s²"));
                insert(parameter("loudest", 67, "dB(A)"));
                insert(parameter("step_1_from", date("2020-07-01")));
                insert(parameter("step_2_from", date("2024-07-01")));
                insert(table("levels", "dB(A)", across("step", 1, 2, 3), row(M1, 72, 70, 68), row(N1, 74, 73, 71)));
            end
            """;
    private static final String FAILS = rule(
            "Fails",
            "judge",
            "Stationary() StationaryReading(levelDb > 90)",
            "insert(new Fail(\"stationary\", \"Loud.\"));");
    private static final String ASKS =
            rule("Asks", "judge", "not Stationary()", "insert(new Missing(\"stationary\", \"None.\"));");
    private static final String FEW = rule(
            "Few",
            "judge",
            "List(size < 3) from collect(StationaryReading())",
            "insert(new NotAssessed(\"stationary\", \"Few.\"));");

    @Test
    void eachSlipGetsOneWarningAndASoundChangeNone(@TempDir Path root) {
        Map<String, String> warnings = new LinkedHashMap<>();
        warnings.put(FIGURES.replace("2.0B", "2.5B").replace("70, 68", "70, 67"), "");
        warnings.put(FIGURES.replace("2.0B", "25"), "cap is 25, far from the 2");
        warnings.put(FIGURES.replace("67", "76"), "loudest is 76, far from the 67");
        warnings.put(FIGURES.replace("70, 68", "70, 71"), "runs 72, 70 and 71");
        warnings.put(FIGURES.replace("70, 68", "70, 63"), "runs 72, 70 and 63");
        warnings.put(FIGURES.replace("2024", "2014"), "step_2_from is 2014-07-01, but step_1_from is 2020-07-01");
        warnings.put(FIGURES.replace("2024", "2204"), "far from the 2024-07-01");
        warnings.put(FIGURES.replace("\", 4,", "\", 5,"), "still says 4 m");
        warnings.put(FIGURES.replace("2020-07", "2021-07"), "still says 1 July 2020");
        warnings.put(FIGURES.replace("\nend", "\ninsert(parameter(\"more\", 1)); end"), "its sentence has not");
        warnings.put(FIGURES + FAILS + ASKS + FEW.replace("NotAssessed", "Missing"), "");
        warnings.put(FIGURES + FAILS, "a dossier without it would pass unseen");
        warnings.put(FIGURES + FAILS + ASKS + FEW, "\"Few\" lets a dossier pass");
        DraftFolder drafts = new DraftFolder(root);
        drafts.draft("law", FIGURES);
        Map<String, String> byFile = new LinkedHashMap<>();
        warnings.forEach((rules, warning) -> {
            String id = "change" + byFile.size();
            drafts.write(id + ".yaml", "{id: " + id + ", amends: law, replace: [clause]}");
            byFile.put(drafts.write(id + "/clause.drl", rules).toString(), warning);
        });
        byFile.put(
                drafts.write("set.yaml", "id: set\namends: law\nset: {cap: 0.2}")
                        .toString(),
                "cap is 0.2");

        List<Problem> problems = drafts.workshop().lint();

        assertSoftly(softly -> byFile.forEach((file, warning) -> softly.assertThat(problems)
                .as(file + " " + warning)
                .filteredOn(problem -> problem.file().equals(file))
                .hasSize(warning.isEmpty() ? 0 : 1)
                .allMatch(problem -> problem.warning() && problem.message().contains(warning))));
    }
}
