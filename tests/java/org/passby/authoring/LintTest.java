package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.authoring.DraftFolder.giving;
import static org.passby.authoring.DraftFolder.rule;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Workshop;
import org.passby.model.Problem;

class LintTest {
    private static final String CAP = giving("cap", "", "2.0B");
    private static final String DONE = "insert(new Premise(\"done\"));";

    private DraftFolder drafts;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        drafts = new DraftFolder(root);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Quantity(name == "cap", value <= 2.01)           | 2.01              | write 2.01B
            Quantity(name == "capp")                         | "capp"            | did you mean cap?
            Quantity(name in ("cap", "cab"))                 | "cab"             | did you mean cap?
            Premise(name == "don")                           | "don"             | did you mean done?
            Precision(name == "cap")                         | "cap"             | add a rule that inserts it
            Quantty(name == "cap")                           | Quantty           | did you mean Quantity?
            Vehicle(rated_power_kw > 50)                     | rated_power_kw    | did you mean ratedPowerKw?
            Vehicle(category == Category.M11)                | M11               | did you mean M1?
            Vehicle(gearbox == MANUAL)                       | MANUAL            | write Gearbox.MANUAL
            Vehicle(category in (Category.N1, "M1"))         | "M1"              | did you mean Category.M1?
            Vehicle(category == M11)                         | M11               | did you mean M1?
            Run(test == WOT)                                 | WOT               | write Driving.WOT
            Quantity(name == "Cap")                          | "Cap"             | did you mean cap?
            Quantity(name == "cap" && value > 1) Premise("don" == name) | "don"  | did you mean done?
            Premise(name == "cap")                           | "cap"             | there is a Quantity
            Quantity(name == "cap", side == Side.LEFT)       | Quantity(name == "cap", side == Side.LEFT) | leave side out
            Quantity(name == "cap", value == null)           | value == null     | check the values
            Selection()                                      | Selection()       | add a rule that inserts one
            Series(gear == 3)                                | Series            | match the fact that holds it
            Premise(name == "done")                          | Premise(name == "done") | inserts the first one
            Vehicle(category == M1, category == N1)          | category == N1    | a comma means and
            Vehicle(seats > 4) Vehicle(seats < 3)            | seats < 3         | a comma means and
            Vehicle(seats > 4 && seats < 5)                  | seats < 5         | a comma means and
            Vehicle(seats == null, seats > 4)                | seats > 4         | a comma means and
            Vehicle(ratedPowerKw > 150000)                   | ratedPowerKw > 150000 | check the values
            Vehicle(category == L3)                          | L3                | amend the regulation
            Run(gear == 2.5B)                                | gear == 2.5B      | check the values
            Run(gear > 2) not Run()                          | Run()             | tell the two apart
            Run(gear : gear) Run(gear == gear)               | gear == gear      | a name that no field has
            Dossier(approvalDate > "2030-01-01", approvalDate < date("2020-01-01")) | approvalDate < date("2020-01-01") | a comma means and
            Dossier(approvalDate > "2024-02-30")             | "2024-02-30"      | year, month and day
            Dossier(approvalDate > 2024-07-01)               | approvalDate > 2024-07-01 | a number with a number
            Extra(name == "extra.horn_db")                   | "extra.horn_db"   | write "horn_db"
            Vehicle(ratedPowerKw > "50.5")                   | "50.5"            | write 50.5B without quotes
            Vehicle(offRoad == "yes")                        | "yes"             | true or false
            Vehicle(category == Side.LEFT)                   | category == Side.LEFT | a number with a number
            Vehicle(seats)                                   | seats             | compare it with something
            Vehicle(3 < seats < 6)                           | 3 < seats < 6     | write 3 < seats && seats < 6
            Vehicle((seats > 3 ? 1 : 2) == 1)                | seats > 3 ? 1 : 2 | two rules
            Vehicle(ratedPowerKw ** 2 > 9)                   | ratedPowerKw ** 2 | write power(ratedPowerKw, 2)
            Vehicle(ratedPowerKw > 50kW)                     | Vehicle(ratedPowerKw > 50kW) | with no unit
            Vehicle(p : ratedPowerKw) PassBy(unstableGears contains p) | unstableGears contains p | compare them with ==
            Vehicle(ratedPowerKw.equals(100))                | ratedPowerKw.equals(100) | write ==
            accumulate(Run(g : gear); s : sum(g), c : count(); s / c > 2) | s / c | divide by decimal(c)
            not Run(g : gear) Vehicle(seats > g)             | g                 | outside any not
            Vehicle(forwardGears / 2 > 2)                    | forwardGears / 2  | divide by 2B
            Vehicle(ratedPowerKw / 3 * 3 >= 100)             | ratedPowerKw / 3 * 3 | multiply first
            Vehicle(lacking("lenght_m").size() > 0)          | "lenght_m"        | did you mean length_m?
            Dossier(lacking("vehicle.seat").size() > 0)      | "vehicle.seat"    | did you mean seats?
            Run(section == "passby")                         | "passby"          | did you mean pass_by?
            Vehicle(p : (seats > 2))                         | p : (seats > 2)   | write seats > 2 by itself
            Vehicle(p : within(lengthM, 4, 1))               | p : within(lengthM, 4, 1) | by itself
            accumulate(r : (Run(gear > 1) or Run(left > 70)); c : count()) | Run(gear > 1) or Run(left > 70) | inside one pattern
            Integer() from range(4, 1)                       | range(4, 1)       | lower bound first
            Quantity(name = "cap")                           | name =            | write ==
            Vehicle(p : ratedPowerKw) eval(p > 3)            | eval              | into a pattern
            accumulate(Run(l : left); a : average(l))        | average           | collectList
            Quantity(name == "cap"                           | Quantity(name == "cap" | add the missing )
            Quantity(name == "cap)                           | Quantity(name == "cap) | add the missing "
            Quantity(name == “cap”)                          | Quantity(name == “cap”) | write "
            Quantity(name == "cap" value > 1)                | Quantity(name == "cap" value > 1) | commas go between
            """)
    void aFaultyConditionIsQuotedOnItsLine(String condition, String text, String mend) {
        assertOnlyProblem(rule("faulty", "", condition, DONE) + CAP, 4, text, mend);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            insert(new Quantity("x", 5 / 100 * p));                        | 5 / 100        | divide by 100B
            insert(new Quantity("x", (n + 1) / n));                        | (n + 1) / n    | divide by decimal(n)
            insert(new Quantity("x", p * 1e3));                            | 1e3            | write 1e3B
            insert(new Quantity("x", rond(p, 1)));                         | rond           | did you mean round?
            insert(new Quantity("x", round(p)));                           | round(p)       | docs/vocabulary.md
            insert(new Quantity("x", power_to_mass));                      | power_to_mass  | name a value in a condition
            insert(new Quantity("x", v.ratedPowerKv));                     | ratedPowerKv   | did you mean ratedPowerKw?
            insert(new Quantity("x", round(p, 2.5B)));                     | 2.5B           | in decimals
            insert(new Quantity("x", p * "2"));                            | "2"            | leave the quotes out
            insert(Fail("vehicle", "No."));                                | Fail           | write new Fail
            Fail loud = new Fail("vehicle", "No.");                        | Fail loud = new Fail("vehicle", "No.") | insert(…)
            require("cap").atMost(p);                                      | require("cap").atMost(p) | insert(…)
            p.add(p);                                                      | p.add(p)       | give it a name
            insert(atMost("p", p, p, ""));                                 | atMost("p", p, p, "") | require
            insert(require("cap").measuredIn("m"));                              | require("cap").measuredIn("m") | add .atMost
            insert(require("capp").atMost(p));                             | "capp"         | did you mean cap?
            insert(require("vehicle.seats").atMost("Cap"));                | "Cap"          | did you mean cap?
            insert(require("vehicle.seat").atMost(5));                     | "vehicle.seat" | did you mean seats?
            insert(require("cap").of("passby").atMost(5));                 | "passby"       | did you mean pass_by?
            insert(parameter("x", 2));                                     | parameter("x", 2) | a rule of its own
            insert(new Increase("limit", 1, "none"));                      | "limit"        | add a rule that collects them
            insert(claim("x", "none", v, where("vehicle.ofroad").is(true))); | "vehicle.ofroad" | did you mean off_road?
            insert(claim("x", "none", v, where("vehicle.off_road").is("yes"))); | "yes"     | use one of true, false
            insert(claim("x", "none", v, where("PMR").above(200)));        | "PMR"          | add a rule that inserts it
            insert(new Done("passby"));                                    | "passby"       | did you mean pass_by?
            insert(new Fale("vehicle", "No."));                            | Fale           | did you mean Fail?
            insert(new Fail("vehicle", "{} of {}", p));                    | "{} of {}"     | one {} for each value
            insert(new Missing("vehicle", "None.", p));                    | "None."        | one {} for each value
            insert(new Pass("vehicle", atMost("p", p, p, ""), "{}"));      | "{}"           | one {} for each value
            insert(check("vehicle", "It", v, holds("armored")));           | "armored"      | did you mean armoured?
            insert(require("cap").between(3, 2));                          | require("cap").between(3, 2) | lower bound first
            insert(require("cap").above(2).atMost(2));                     | require("cap").above(2).atMost(2) | lower bound first
            Criterion c = where("cap").above(2); insert(claim("x", "none", c.upTo(1))); | c.upTo(1) | lower bound first
            insert(table("t", "", across("phase", 2, 2.0B), row(1, 2)));   | across("phase", 2, 2.0B) | a head of its own
            delete(v);                                                     | delete         | insert a new fact
            update(v);                                                     | update         | insert a new fact
            modify(v) { };                                                 | modify         | insert a new fact
            insert(new Quantity("x", 2,5B));                               | insert(new Quantity("x", 2,5B)); | A decimal has a point
            insert(new Quantity("x", abs("p")));                           | insert(new Quantity("x", abs("p"))); | kinds of the values
            """)
    void aFaultyActionIsQuotedOnItsLine(String action, String text, String mend) {
        assertOnlyProblem(
                CAP + rule("faulty", "", "v : Vehicle(p : ratedPowerKw, n : forwardGears)", action), 13, text, mend);
    }

    @Test
    void whatOnlyLooksLikeAFaultPasses() {
        drafts.draft(
                CAP + "// 2.5 / 3, salience\n"
                        + rule(
                                "sound",
                                "judge",
                                "Quantity(name == \"cap\", cap : value) v : Vehicle(n : forwardGears, ratedPowerKw > (cap * 2 - 3)) not Conditions()",
                                "insert(new NotAssessed(\"vehicle\", \"See 6.2.1: {} and \" + \"{}.\", cap * 5 / 100, decimal(n) / 2)); insert(new Quantity(\"x\", new Precision(\"x\").of(cap)));"));
        assertThat(drafts.workshop().lint()).isEmpty();
    }

    @Test
    void aTableWithAGapIsToldOnItsRule() {
        String rows = "row(where(\"cap\").upTo(1), 70), row(where(\"cap\").above(2), 71)";
        assertOnlyProblem(
                CAP + rule("table", "", "", "insert(table(\"steps\", \"dB\", " + rows + "));"),
                8,
                "table \"steps\"",
                "where the one before it ends");
    }

    @Test
    void aRuleCitesItsParagraphAndSaysWhatItDoes() {
        assertOnlyProblem(CAP.replace("@clause(\"1.1\")", ""), 1, "rule \"cap is 2.0B\"", "@clause");
        assertOnlyProblem(CAP.replace("@says(\"A rule of a test.\")", ""), 1, "rule \"cap is 2.0B\"", "@says");
        assertOnlyProblem(CAP.replace("when", "@rulings(\"x\") when"), 3, "@rulings", "did you mean ruling?");
    }

    @Test
    void aRuleHasAllItsParts() {
        assertOnlyProblem(CAP.replace("end\n", ""), 5, "then", "then … end");
        assertOnlyProblem(CAP.replace("when", "salience 10 when"), 3, "salience", "ruleflow-group");
    }

    @Test
    void absenceWaitsForTheStageThatMakesTheFact() {
        String looks = "not Quantity(name == \"late\")";
        String late = giving("late", "derive", "1") + giving("other", "review", "1");
        assertOnlyProblem(rule("early", "derive", looks, DONE) + late, 4, "Quantity(name == \"late\")", "\"judge\"");
        assertOnlyProblem(
                rule("early", "", looks, DONE) + rule("late", "", "Vehicle()", "insert(new Quantity(\"late\", 1));"),
                4,
                "Quantity(name == \"late\")",
                "\"prepare\"");
        drafts.draft(rule("in time", "judge", looks, DONE) + late);
        assertThat(drafts.workshop().lint()).isEmpty();
    }

    @Test
    void aRuleWithoutAStageIsAsLateAsItsInputs() {
        String chain = giving("late", "derive", "1")
                + rule("follows", "", "Quantity(name == \"late\")", "insert(new Quantity(\"later\", 1));");
        String gathers = "accumulate(q : Quantity(name == \"later\"); all : collectList(q))";
        assertOnlyProblem(
                rule("early", "select", gathers, DONE) + chain, 4, "Quantity(name == \"later\")", "\"judge\"");
    }

    @Test
    void aRuleWhoseTurnEndsBeforeItsInputComesNeverFires() {
        assertOnlyProblem(
                rule("early", "select", "Quantity(name == \"late\")", DONE) + giving("late", "derive", "1"),
                4,
                "Quantity(name == \"late\")",
                "\"derive\"");
    }

    @Test
    void aRequirementOnAnExtraInputProvidesForItsAbsence() {
        assertOnlyProblem(
                rule("loud", "", "Extra(name == \"horn_db\", number > 90)", "insert(new Fail(\"extra\", \"Loud.\"));"),
                4,
                "\"horn_db\"",
                "not Extra");
    }

    @Test
    void aDraftCannotTakeAwayWhatInheritedRulesNeed() {
        drafts.write("base.yaml", "id: base\ninsert: [cap, reader]");
        drafts.write("base/cap.drl", CAP);
        drafts.write("base/reader.drl", rule("reads", "", "Quantity(name == \"cap\")", DONE));
        drafts.write("next.yaml", "id: next\namends: base\nreplace: [cap]");
        Path misspelt = drafts.write("next/cap.drl", giving("capp", "", "2.5B"));
        assertThat(drafts.workshop().lint())
                .containsExactly(new Problem(
                        misspelt.toString(),
                        6,
                        "\"capp\"",
                        "no rule gives cap any longer, and the clause reader needs it",
                        "did you mean cap?"));
    }

    @Test
    void aManifestThatDoesNotResolveIsToldOnItsLine() {
        drafts.draft(CAP);
        Path manifest = drafts.write("next.yaml", "id: next\namends: trial\ndelete: [claus]");
        assertThat(drafts.workshop().lint())
                .containsExactly(new Problem(
                        manifest.toString(), 3, "delete", "trial has no clause claus; did you mean clause?", ""));
    }

    @Test
    void theBuiltInRulesPass() {
        assertThat(Workshop.lintBuiltIn()).isEmpty();
    }

    private void assertOnlyProblem(String rules, int line, String text, String mend) {
        Path file = drafts.draft(rules);
        assertThat(drafts.workshop().lint()).singleElement().satisfies(problem -> {
            assertThat(List.of(problem.file(), problem.line(), problem.text()))
                    .containsExactly(file.toString(), line, text);
            assertThat(problem.mend()).contains(mend);
            assertThat(problem.message()).doesNotContain("Exception", "Lambda", "org.");
        });
    }
}
