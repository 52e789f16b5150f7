package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Rulebook;
import org.passby.Workshop;
import org.passby.facts.Quantity;
import org.passby.model.CheckOptions;
import org.passby.model.Evidence;
import org.passby.model.Provision;
import org.passby.model.Report;

/** The means that keep rules short: a file's notes, extends, needs, revised rules, files of advice and given values. */
class ShortRulesTest {
    private static final String LAW = """
            @clause("4.1")
            @evidence("primary")

            declare Box size : BigDecimal end
            query doubled(BigDecimal x) Quantity(name == "twice", x := value) end

            rule "Base" @says("It is 3.") when then insert(parameter("base", 3)); end

            rule "Car"
            when
                vehicle : Vehicle()
                Quantity(name == "base", base : value > 1 && < 9)
            then
            end

            rule "Twice" extends "Car"
                @clause("4.2")
                @says("The length is doubled.")
            when
            then
                needs(vehicle, "length_m").to("find the size");
                insert(new Quantity("twice", 2 * vehicle.lengthM));
                insert(new Box(base));
            end

            rule "Sum" extends "Twice" @says("Both are added.")
            when
                Box(s : size) doubled(x;)
            then
                insert(new Quantity("sum", s + x + base));
            end

            rule "Old" @says("It goes.") when Vehicle() then insert(new Premise("old")); end
            """;
    private static final String ADVICE = """
            rule "Hint" extends "Car" @clause("4.3") @says("A hint.") when then insert(new Advice("vehicle", "Try {}.", base)); end
            """;
    private static final String REVISION = """
            @clause("5.1")

            rule "New" extends "Car" @says("It is new.") when then insert(new Quantity("new", base)); end

            rule "Sum" @says("One is added.") when Quantity(name == "twice", x : value) then insert(new Quantity("sum", x + 1)); end
            """;

    private static DraftFolder drafts;
    private static Checker checker;

    @BeforeAll
    static void load(@TempDir Path root) {
        drafts = withLaw(root);
        drafts.write("next.yaml", """
                id: next
                amends: trial
                renumber: {"4.2": "5.2"}
                revise: {clause: {replace: [Sum], insert: [New], delete: [Old]}}
                """);
        drafts.write("next/clause.drl", REVISION);
        checker = drafts.checker();
    }

    @Test
    void aRuleIsCitedByItsOwnFileAndTheAmendmentsSince() {
        assertThat(Rulebook.of(checker).clause("next", "clause").provisions())
                .extracting(Provision::rule, Provision::paragraph, Provision::evidence, ShortRulesTest::place)
                .containsExactly(
                        tuple("Base", "4.1", Evidence.PRIMARY, "trial/clause.drl:7"),
                        tuple("Twice", "5.2", Evidence.PRIMARY, "trial/clause.drl:16"),
                        tuple("New", "5.1", Evidence.UNCONFIRMED, "next/clause.drl:3"),
                        tuple("Sum", "5.1", Evidence.UNCONFIRMED, "next/clause.drl:5"),
                        tuple("Hint", "4.3", Evidence.UNCONFIRMED, "trial/clause.advice.drl:1"));
    }

    @Test
    void aCopyOfARevisedClauseStandsAlone(@TempDir Path root) {
        DraftFolder copy = new DraftFolder(root);
        copy.draft(Rulebook.of(checker).clause("next", "clause").text());

        assertThat(Rulebook.of(copy.checker()).clause("trial", "clause").provisions())
                .extracting(rule -> rule.rule() + " " + rule.paragraph())
                .containsExactly("Base 4.1", "Twice 5.2", "New 5.1", "Sum 5.1", "Hint 4.3");
    }

    @Test
    void theDiffLeavesAdviceOut() {
        assertThat(Rulebook.of(checker).diff("trial", "next"))
                .singleElement()
                .satisfies(change ->
                        assertThat(change.latest().text()).contains("Twice").doesNotContain("Hint", "Old"));
    }

    @Test
    void aValueKeepsItsDerivationThroughADeclaredFactAndAQuery() {
        Report report = checker.check(
                Dossiers.parse("car.yaml", "vehicle: {category: M1, length_m: 4}"),
                CheckOptions.defaults().withEdition("trial"));
        Quantity sum = report.trace().quantity("sum").orElseThrow();

        assertThat(sum.value()).isEqualByComparingTo("14");
        assertThat(report.trace().originOf(sum).orElseThrow().inputs())
                .contains(report.trace().quantity("twice").orElseThrow())
                .anyMatch(input -> input.getClass().getSimpleName().equals("Box"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dossier: {vehicle: {category: M1}}                                 | trial: {values: {twice: null}, findings: {clause: missing}, says: [vehicle.length_m is needed to find the size., Try 3.]}
            dossier: {vehicle: {category: M1, length_m: 4}}                    | next: {values: {sum: 9, new: 3}, findings: {clause: none}}
            given: {twice: 25}                                                 | next: {values: {sum: 26, new: null}}
            given: {twice: 25, base: 2}, dossier: {vehicle: {category: M1, length_m: 4}} | trial: {values: {twice: 25, sum: 29}}
            given: {twise: 25}                                                 | next: {refused: no rule of next names twise}
            given: {gears to select: true, 'a_wot_test (gear 3)': 1.5}         | r51-03: {values: {'a_wot_test (gear 3)': 1.5}}
            """)
    void aScenarioPasses(String inputs, String expected) {
        Path file = drafts.write("scenarios/one.yaml", "{name: One, " + inputs + ", expect: {" + expected + "}}");

        assertThat(Workshop.test(checker, List.of(file)).results())
                .singleElement()
                .satisfies(result -> assertThat(result.mismatches()).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {replace: [Sun]}             | rule "Sun" @says("S.") when then end                       | next.yaml:1 | did you mean Sum
            {insert: [Sum]}              | rule "Sum" @says("S.") when then end                       | next.yaml:1 | list it under replace
            {delete: [Old]}              | rule "X" @says("S.") when then end                         | next.yaml:1 | list it under replace or insert
            {insert: [X]}                | rule "X" extends "Van" @says("S.") when then end           | next/clause.drl:2 | no rule "Van" stands above
            {insert: [X]}                | rule "X" @says("S.") when v : Vehicle() then needs(v, "lenght_m"); end | next/clause.drl:2 | has no key lenght_m
            {insert: [X]}                | rule "X" @says("S.") when v : Vehicle() then if (v.seats == 2) { needs(v, "length_m"); } end | next/clause.drl:2 | stops nothing
            {insert: [X]}                | rule "X" @says("S.") when then end @evidence("primary")    | next/clause.drl:2 | belongs to no rule
            {insert: [X]}                | rule "X" @says("S.") when run : Run() Counted(x : run.vAa != null) then end | next/clause.drl:2 | write this.run
            {insert: [X, Y]}             | rule "X" when Vehicle(System.exit(0) == null) then end rule "Y" extends "X" @says("S.") when then insert(new Premise("y")); end | next/clause.drl:2 | a draft cannot use
            """)
    void aSlipIsToldWhereItWasWritten(String revision, String rules, String place, String message, @TempDir Path root) {
        DraftFolder slip = withLaw(root);
        slip.write("next.yaml", "{id: next, amends: trial, revise: {clause: " + revision + "}}");
        slip.write("next/clause.drl", "@clause(\"5\")\n" + rules);

        assertThat(slip.workshop().lint())
                .anySatisfy(problem -> assertThat(problem.file().replace('\\', '/') + ":" + problem.line() + " "
                                + problem.message() + " " + problem.mend())
                        .contains(place + " ", message));
    }

    @Test
    void aFileOfAdviceHoldsNoLaw(@TempDir Path root) {
        DraftFolder slip = withLaw(root);
        Path file = slip.write("trial/clause.advice.drl", ADVICE.replace("Advice", "Missing"));

        assertThat(slip.workshop().lint())
                .extracting(problem -> problem.file() + ":" + problem.line() + " " + problem.message())
                .containsExactly(file + ":1 a file of advice inserts nothing but Advice");
    }

    private static DraftFolder withLaw(Path root) {
        DraftFolder folder = new DraftFolder(root);
        folder.draft(LAW);
        folder.write("trial/clause.advice.drl", ADVICE);
        return folder;
    }

    private static String place(Provision rule) {
        return drafts.folder().relativize(Path.of(rule.file())).toString().replace('\\', '/') + ":" + rule.line();
    }
}
