package org.passby.kie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.drools.model.codegen.ExecutableModelProject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kie.api.KieBase;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.internal.utils.KieHelper;
import org.passby.Dossiers;
import org.passby.Reports;
import org.passby.facts.Dossier;
import org.passby.facts.Fail;
import org.passby.facts.Increase;
import org.passby.facts.Verdict;
import org.passby.model.RuleFaultException;

/** What a program does in its own session counts, or is refused by name. Each rule waits for a word of its own. */
class HostMistakesTest {
    private static final KieEdition EDITION = KieEdition.of("r51-03-s8");
    private static final Dossier CAR = Dossiers.read(Path.of("examples/family-car.yaml"));
    private static final KieBase BASE = EDITION.newKieBase(new KieHelper()
            .addContent("""
            package fleet; import org.passby.facts.*; import java.math.BigDecimal;
            import java.util.concurrent.atomic.AtomicInteger;
            global BigDecimal houseLimit;
            rule "Plain" when String(this == "plain") then insert(new Fail("pass_by", "Ours.")); end
            rule "Early" ruleflow-group "prepare" when String(this == "early") Done()
            then insert(new Fail("pass_by", "Ours.")); end
            rule "Misspelt" ruleflow-group "Judge" when String(this == "misspelt")
            then insert(new Fail("pass_by", "Ours.")); end
            rule "Halter" when String(this == "halt") then drools.halt(); end
            rule "Counter" when count : AtomicInteger(get() < 50000) then count.incrementAndGet(); update(count); end
            rule "Thrower" when String(this == "throw") then throw new NullPointerException("ours"); end
            rule "Prober" when String(this == "probe", substring(99) == "x") then end
            rule "Tardy" when String(this == "tardy") Quantity(name == "result")
            then insert(new Increase("limit", new BigDecimal(-5), "house margin")); end
            rule "Hasty" when String(this == "hasty") then drools.setFocus("prepare"); end
            """, ResourceType.DRL)
            .build(ExecutableModelProject.class)
            .getKiePackages());

    private final KieSession session = BASE.newKieSession();
    private final KieCheck check = EDITION.watch(session, CAR);

    @BeforeEach
    void setTheGlobal() {
        session.setGlobal("houseLimit", BigDecimal.TEN);
    }

    @AfterEach
    void dispose() {
        session.dispose();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFindingFromJavaCounts(boolean late) {
        if (late) {
            assertThat(check.report().verdict()).isEqualTo(Verdict.COMPLIANT);
        }
        session.insert(new Fail("pass_by", "The seal is broken."));

        assertThat(check.report().verdict()).isEqualTo(Verdict.NON_COMPLIANT);
        assertThat(Reports.text(check.report())).contains("The seal is broken.");
    }

    @ParameterizedTest
    @CsvSource({"plain, true", "early, true", "early, false"})
    void aRuleThatMatchesAfterItsTurnCounts(String word, boolean late) {
        if (late) {
            check.fireAllRules();
            session.delete(session.insert("an object of the host's own"));
        }
        session.insert(word);
        check.fireAllRules();

        assertThat(check.report().verdict()).isEqualTo(Verdict.NON_COMPLIANT);
    }

    @Test
    void aFactFromJavaCountsInTime() {
        session.insert(new Increase("limit", new BigDecimal(-5), "house margin"));

        assertThat(check.report().results().get("limit")).hasToString("63");
    }

    @Test
    void aFactFromJavaIsRefusedAfterTheLastStage() {
        check.fireAllRules();
        session.insert(new Increase("limit", new BigDecimal(-5), "house margin"));

        assertRefused("the program inserted", "after the last stage");
    }

    @ParameterizedTest
    @CsvSource({
        "misspelt, Misspelt, Judge is no stage",
        "halt, Halter, halted",
        "throw, Thrower, NullPointerException: ours",
        "probe, Prober, a condition",
        "tardy, Tardy, earlier stage",
        "hasty, prepare, before its turn"
    })
    void aRuleAtFaultIsNamed(String word, String named, String cause) {
        session.insert(word);

        assertRefused(named, cause);
    }

    @Test
    void aRuleThatUsesUpTheFiringsIsNamed() {
        session.insert(new AtomicInteger());

        assertRefused("Counter", "used up the firings");
    }

    @Test
    void anUnsetGlobalIsNamed() {
        assertThatExceptionOfType(RuleFaultException.class)
                .isThrownBy(EDITION.watch(BASE.newKieSession(), CAR)::report)
                .withMessageContainingAll("houseLimit is not set", "Plain");
    }

    @Test
    void aPartOfAnotherDossierIsRefused() {
        session.insert(Dossiers.read(Path.of("examples/sports-car.yaml")).vehicle());

        assertRefused("a Vehicle that is not of the dossier");
    }

    @Test
    void aFailureThatTheHostCaughtStillStands() {
        session.insert("throw");
        assertThatRuntimeException().isThrownBy(session::fireAllRules);

        assertRefused("Thrower");
    }

    @Test
    void aDeletionThatTheHostCaughtStillStands() {
        assertThatRuntimeException().isThrownBy(() -> session.delete(session.insert(CAR.vehicle())));

        assertRefused("the program", "deletes a fact");
    }

    @Test
    void aFilterCannotSwitchTheLawOff() {
        check.facts().forEach(session::insert);
        session.fireAllRules(match -> false);

        assertRefused("kept from firing");
    }

    @Test
    void aGroupThatTheHostFiresItselfCounts() {
        session.insert("misspelt");
        check.fireAllRules();
        session.getAgenda().getAgendaGroup("Judge").setFocus();
        session.fireAllRules();

        assertThat(check.report().verdict()).isEqualTo(Verdict.NON_COMPLIANT);
    }

    // Twice, since a second try must not give a verdict either.
    private void assertRefused(String... words) {
        for (int tries = 0; tries < 2; tries++) {
            assertThatExceptionOfType(RuleFaultException.class)
                    .isThrownBy(check::report)
                    .withMessageContainingAll(words);
        }
    }
}
