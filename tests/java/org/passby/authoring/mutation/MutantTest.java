package org.passby.authoring.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.graph.RuleText;

class MutantTest {
    @Test
    void numbersDatesAndComparisonsChangeOneAtATime() {
        Wording wording = RuleFile.read("c", "e", "c.drl", """
                rule "Other" when then insert(new Quantity("other", 7)); end
                rule "Cap" @clause("3.1") // 9 < 10
                when
                    Dossier(approvalDate < date("2020-12-31"), id == "1")
                    Vehicle(seats == 9, ratedPowerKw >= 40)
                then
                    insert(new Quantity("cap", 2.09B));
                end
                """);
        List<Mutant> mutants = Mutant.of(
                RuleText.allOf(wording, RuleFile.treeOf(wording, OwnTypes.NONE)).get(1));
        assertThat(mutants)
                .extracting(Mutant::replacement)
                .containsExactly("<=", "\"2021-01-01\"", "!=", "10", ">", "41", "2.10B");
        assertThat(mutants)
                .extracting(Mutant::changesConditions)
                .containsExactly(true, true, true, true, true, true, false);
        assertThat(mutants.get(6).describe())
                .isEqualTo("c.drl:7 \"Cap\"  insert(new Quantity(\"cap\", [2.09B → 2.10B]));");
        assertThat(mutants.get(6).wording().text()).contains("2.10B", ">= 40").doesNotContain("Other");
    }
}
