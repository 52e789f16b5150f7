package org.passby.kie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.drools.model.codegen.ExecutableModelProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieModule;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieContainer;
import org.kie.api.runtime.KieSession;
import org.kie.internal.utils.KieHelper;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Reports;
import org.passby.Rulebook;
import org.passby.document.Folders;
import org.passby.facts.Dossier;
import org.passby.facts.Verdict;
import org.passby.model.CheckOptions;
import org.passby.model.Report;

class KieEditionTest {
    private static final String ID = "r51-03-s8";
    private static final Checker CHECKER = Checker.create();
    private static final KieEdition EDITION = KieEdition.of(ID);
    private static final Dossier CAR = Dossiers.read(Path.of("examples/family-car.yaml"));

    @Test
    void theExportedKjarGivesTheVerdictsOfTheExamples(@TempDir Path folder) throws IOException {
        Path kjar =
                Files.write(folder.resolve("rules.jar"), Rulebook.of(CHECKER).kjar(ID));
        KieServices services = KieServices.get();
        KieModule module =
                services.getRepository().addKieModule(services.getResources().newFileSystemResource(kjar.toFile()));
        KieContainer container = services.newKieContainer(module.getReleaseId());
        List<Verdict> verdicts = new ArrayList<>();

        for (Path example : Folders.files(Path.of("examples"), 1, ".yaml")) {
            Report expected = CHECKER.check(Dossiers.read(example));
            if (expected.edition().regulation().equals("r51")) {
                expected = CHECKER.check(expected.dossier(), ID);
                KieSession session = container.newKieSession();
                KieCheck check = EDITION.watch(session, expected.dossier());
                check.facts().forEach(session::insert);
                session.fireAllRules();
                assertThat(Reports.json(check.report())).as("%s", example).isEqualTo(Reports.json(expected));
                session.dispose();
                verdicts.add(check.report().verdict());
            }
        }

        assertThat(verdicts).contains(Verdict.COMPLIANT, Verdict.NON_COMPLIANT);
        try (FileSystem jar = FileSystems.newFileSystem(kjar)) {
            assertThat(Folders.files(jar.getPath("/"), "limit-table.drl")).hasSize(1);
            assertThat(Files.readString(jar.getPath("META-INF/passby/limit-table.drl.txt")))
                    .contains("@clause");
        }
    }

    @Test
    void aTeamsOwnRulesAndListenersRunBesideOurs() {
        KieBase own = new KieHelper().addContent("""
                package fleet; import org.passby.facts.*;
                rule "House limit" when Quantity(name == "result", value.intValue() > 60)
                then insert(new Fail("pass_by", "Above the house limit.")); insert("seen"); end
                rule "Tidy" when note : String() then delete(note); end
                """, ResourceType.DRL).build(ExecutableModelProject.class);
        KieSession session = EDITION.newKieBase(own.getKiePackages()).newKieSession();
        List<String> fired = new ArrayList<>();
        session.addEventListener(new DefaultAgendaEventListener() {
            @Override
            public void afterMatchFired(AfterMatchFiredEvent event) {
                fired.add(event.getMatch().getRule().getName());
            }
        });

        Report report = EDITION.watch(session, CAR, CheckOptions.defaults().withShift("limit", "5"))
                .report();

        assertThat(fired).contains("House limit", "Tidy", "Result");
        assertThat(report.results().get("limit")).hasToString("73");
        assertThat(report.verdict()).isEqualTo(Verdict.NON_COMPLIANT);
        assertThat(report.decidedBy().orElseThrow().provision().rule()).isEqualTo("House limit");
        assertThat(Reports.text(report)).contains("Above the house limit.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EDITION.watch(session, CAR))
                .withMessageContaining("no facts");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EDITION.watch(own.newKieSession(), CAR))
                .withMessageContaining("lacks the rule");
    }
}
