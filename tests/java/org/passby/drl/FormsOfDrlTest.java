package org.passby.drl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.authoring.lint.Lint;
import org.passby.document.Documents;
import org.passby.edition.Amendment;
import org.passby.edition.AmendmentFolder;
import org.passby.edition.BuiltIn;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;

/** A draft may use far more of DRL than the built-in rules do. */
class FormsOfDrlTest {
    private static final String BESIDE = """
            package my.rules;
            import java.util.ArrayList; import java.util.Map; import java.util.HashMap
            function BigDecimal twice(BigDecimal x) { return x.multiply(new BigDecimal(2)); }
            function int half(int x) { return x / 2; }
            declare Box size : int  weight : BigDecimal end
            query slow(int g) Run(gear == g) end
            query gearOf(Run r, Integer g) r := Run(g := gear) end
            rule "Box" @clause("1") @says("A box.") when Dossier() then insert(new Box(2, 1.5B)); end
            rule "Run" @clause("1") @says("A run.") when r : Run(gear == 2)
                then insert(new Counted(r, Series.of("pass_by", "wot", 9))); end
            """;

    @Test
    void eachFormGivesItsValue(@TempDir Path cache) throws IOException {
        Trial.assertAll(forms(), BESIDE, cache);
    }

    @Test
    void lintLetsEachFormPass(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("forms.yaml"), "{id: forms, categories: [M1], insert: [all]}");
        Files.writeString(
                Files.createDirectory(folder.resolve("forms")).resolve("all.drl"), Trial.fileOf(forms(), BESIDE));
        BuiltIn builtIn = BuiltIn.load();
        List<Amendment> drafts = AmendmentFolder.read(
                builtIn.amendments(), List.of(new AmendmentFolder(folder, folder, Path::toString, Documents::text)));

        assertThat(Lint.of(builtIn.catalogue().plus(drafts), drafts)).isEmpty();
    }

    @Test
    void theTranslationKeepsEachRuleOnItsLines() {
        for (Amendment amendment : BuiltIn.load().amendments()) {
            for (Wording wording : amendment.wordings().values()) {
                List<String> lines = RuleFile.treeOf(wording, OwnTypes.NONE)
                        .translated()
                        .lines()
                        .toList();
                assertThat(wording.rules()).as(wording.file()).allSatisfy(rule -> {
                    assertThat(lines.get(rule.line() - 1)).contains("rule \"");
                    assertThat(lines.get(rule.lastLine() - 1)).endsWith("end");
                });
            }
        }
    }

    @Test
    void theCodeFollowsWhatDroolsIsGiven() {
        String rule = "rule \"r\" @says(\"%s\") when Vehicle(category == %s) then end";

        assertThat(code(rule.formatted("One.", "M1")))
                .isEqualTo(code("// Reworded.\n" + rule.formatted("Another.", "Category.M1")))
                .isNotEqualTo(code(rule.formatted("One.", "N1")));
    }

    private static String code(String text) {
        return RuleFile.read("clause", "edition", "clause.drl", "\n" + text).code();
    }

    private static List<Trial> forms() throws IOException {
        return Files.readAllLines(Path.of("tests/drafts/forms.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.replace("\\n", "\n").split("¦"))
                .map(parts -> new Trial(parts[0], parts[1], new BigDecimal(parts[2].strip())))
                .toList();
    }
}
