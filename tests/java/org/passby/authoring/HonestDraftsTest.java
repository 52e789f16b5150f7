package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Workshop;
import org.passby.model.EditionInfo;
import org.passby.model.Evidence;
import org.passby.model.Standing;

/** A draft claims nothing that is not its own, and its faults stay its own. */
class HonestDraftsTest {
    private static final String CAP = "acceleration-cap";

    @TempDir
    Path folder;

    @Test
    void aChangedRuleDoesNotKeepTheEvidenceOfTheLaw() throws IOException {
        draft("copied", "replace: [" + CAP + "]", CAP, "// As it was.\n" + cap("Any name", "2.0B"));
        draft("changed", "replace: [" + CAP + "]", CAP, cap("Renamed", "2.5B"));
        draft("moved", "delete: [" + CAP + "]\ninsert: [own]", "own", cap("Acceleration cap", "2.5B"));
        draft("attested", "replace: [" + CAP + "]\nconfirm: [" + CAP + "]", CAP, cap("Acceleration cap", "2.5B"));

        assertThat(Workshop.of(folder).drafts())
                .extracting(draft -> draft.id() + " " + evidenceOfCap(draft))
                .containsExactlyInAnyOrder(
                        "copied PRIMARY", "changed UNCONFIRMED", "moved UNCONFIRMED", "attested PRIMARY");
    }

    @Test
    void aFaultCostsOnlyItsDraftAndThoseThatAmendIt() throws IOException {
        draft("sound", "replace: [" + CAP + "]", CAP, cap("Acceleration cap", "2.0B"));
        draft("emptied", "replace: [asep-result]", "asep-result", "// To be written.\n");
        draft("unlisted", "", "forgotten", cap("Acceleration cap", "2.0B"));
        draft("garbled", "replace: [", CAP, cap("Acceleration cap", "2.0B"));
        Files.writeString(folder.resolve("child.yaml"), "id: child\namends: emptied\n");

        Workshop.Sound sound = Workshop.of(folder).sound();

        assertThat(sound.checker().editions())
                .filteredOn(edition -> edition.standing() == Standing.DRAFT)
                .extracting(EditionInfo::id)
                .containsExactly("sound");
        assertThat(sound.leftOut())
                .extracting(Workshop.LeftOut::draft)
                .containsExactlyInAnyOrder("emptied", "unlisted", "garbled", "child");
        assertThat(sound.leftOut())
                .filteredOn(out -> out.draft().equals("emptied"))
                .singleElement()
                .satisfies(
                        out -> assertThat(out.problem().asFault().message()).contains("has no rule", "under delete"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"r41-03", "r41-04", "r41-05"})
    void theFirstScenarioOfATableOfLimitsExpectsALimit(String edition) {
        Workshop.of(folder).newDraft("lower", edition, List.of("motorcycle-limit-table"), List.of());

        assertThat(folder.resolve("scenarios/lower.yaml"))
                .content()
                .containsPattern("verdict: (non_)?compliant.*result: .*limit: ");
    }

    private static Evidence evidenceOfCap(EditionInfo draft) {
        return draft.provisions().stream()
                .filter(rule -> rule.says().equals("The cap."))
                .findFirst()
                .orElseThrow()
                .evidence();
    }

    private static String cap(String name, String value) {
        return """
                rule "%s" @clause("Annex 3, 3.1.2.1.4.1") @evidence("primary") @says("The cap.")
                when then insert(parameter("cap", %s, "m/s²")); end
                """.formatted(name, value);
    }

    private void draft(String id, String keys, String clause, String text) throws IOException {
        Files.writeString(folder.resolve(id + ".yaml"), "id: " + id + "\namends: r51-03-s8\n" + keys + "\n");
        Files.writeString(Files.createDirectory(folder.resolve(id)).resolve(clause + ".drl"), text);
    }
}
