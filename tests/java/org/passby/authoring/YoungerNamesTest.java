package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Rulebook;
import org.passby.model.Report;
import org.passby.model.Standing;

/** A stored draft keeps the names that were built in after it. */
class YoungerNamesTest {
    @Test
    void theNameOfAnEditionOrOfAClauseMeansTheDraft(@TempDir Path root) {
        DraftFolder drafts = new DraftFolder(root);
        drafts.write("mine.yaml", "{id: r51-03-s9, amends: r51-03-s8, insert: [microvan]}");
        drafts.write("r51-03-s9/microvan.drl", DraftFolder.giving("mine", "", "1"));
        drafts.write("child.yaml", "{id: child, amends: r51-03-s9}");
        Checker checker = drafts.checker();

        Report named = checker.check(Dossiers.read(Path.of("examples/family-car.yaml")), "r51-03-s9");
        Report dated = checker.check(Dossiers.read(Path.of("examples/family-car.yaml")));

        assertThat(named.edition().standing()).isEqualTo(Standing.DRAFT);
        assertThat(named.edition().digest()).isNotEqualTo(dated.edition().digest());
        assertThat(dated.edition().standing()).isEqualTo(Standing.IN_FORCE);
        assertThat(Rulebook.of(checker).clause("child", "microvan").text()).contains("mine is 1");
    }
}
