package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.passby.authoring.DraftFolder.CAR;
import static org.passby.authoring.DraftFolder.rule;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.Checker;
import org.passby.facts.Quantity;
import org.passby.model.Problem;
import org.passby.model.RuleFaultException;

/** Rules that load, and have to do what they say. The car has 100 kW and five gears. */
class MeaningTest {
    private static final String SUM = rule(
            "sum",
            "judge",
            "all : List() from collect(Increase(name == \"x\"))",
            "insert(new Quantity(\"q\", total(valuesOf(all))));");

    private static List<Problem> problems;
    private static Checker checker;

    @BeforeAll
    static void load(@TempDir Path root) {
        DraftFolder drafts = new DraftFolder(root);
        drafts.draft("either", increase("Vehicle(forwardGears == 5) or Vehicle(ratedPowerKw > 50)", "1", "a") + SUM);
        drafts.draft("decimals", increase("Vehicle()", "1", "a") + increase("Vehicle()", "1.00B", "a") + SUM);
        drafts.draft(
                "constant",
                increase("", "1", "a") + increase("", "1.0B", "a") + increase("Vehicle()", "1B", "a") + SUM);
        drafts.draft("grounds", increase("Vehicle()", "1", "a") + increase("Dossier()", "1", "b") + SUM);
        drafts.draft(
                "declared",
                "declare Met speed : int end\n"
                        + rule("met", "", "n : Integer() from listOf(1, 3, 4)", "insert(new Met(n % 2));")
                        + rule(
                                "count",
                                "judge",
                                "all : List() from collect(Met())",
                                "insert(new Quantity(\"q\", all.size()));"));
        drafts.draft(
                "computed",
                rule("give", "", "Vehicle(c : category)", "insert(new Quantity(\"sum_\" + c, 7));")
                        + rule(
                                "read",
                                "",
                                "Quantity(name == \"sum_M1\", v : value)",
                                "insert(new Quantity(\"q\", v));"));
        drafts.draft(
                "primitive",
                rule("give", "", "Vehicle()", "insert(new Mark(\"m\", Series.of(\"declared\", \"\", 4)));")
                        + rule(
                                "read",
                                "",
                                "Mark(name == \"m\", g : gear) next : Integer() from listOf(g + 1)",
                                "insert(new Quantity(\"q\", next + g));"));
        drafts.draft(
                "column",
                table("across(\"way\", \"on\", \"back\"), row(A.upTo(4), 1, 2), row(A.above(4), 3, 4)", "\"back\""));
        drafts.draft(
                "keys",
                table(
                        "row(A.upTo(4), 1), row(A.above(4), B.upTo(99), 2), row(A.above(4), B.above(99), 3)",
                        "ratedPowerKw"));
        drafts.draft("louder", rule("r", "", "Vehicle()", "insert(new Quantity(\"q\", subtractLevels(43.5B, 44)));"));
        drafts.draft("flag", rule("r", "", "Vehicle(off : offRoad)", "insert(new Quantity(\"q\", 5));"));
        drafts.write("other.yaml", "{id: other, amends: r51-03-s8, insert: [clause]}");
        drafts.write(
                "other/clause.drl",
                rule("r", "", "Quantity(name == \"L_method_a\")", "insert(new Fail(\"pass_by\", \"Loud.\"));"));
        checker = drafts.checker();
        problems = drafts.workshop().lint();
    }

    @ParameterizedTest
    @CsvSource({
        "either, 1",
        "decimals, 1",
        "constant, 1",
        "grounds, 2",
        "declared, 2",
        "computed, 7",
        "primitive, 9",
        "column, 4",
        "keys, 3",
        "flag, 5"
    })
    void aRuleGivesWhatItSays(String draft, String value) {
        assertThat(checker.check(CAR, draft).trace().facts(Quantity.class))
                .filteredOn(quantity -> quantity.name().equals("q"))
                .singleElement()
                .satisfies(quantity -> assertThat(quantity.value()).isEqualByComparingTo(value));
    }

    @Test
    void whatIsOnlyLikelyASlipLoadsWithAWarning() {
        assertThat(problems)
                .extracting(Problem::text, Problem::line, Problem::warning)
                .containsExactly(tuple("off : offRoad", 4, true), tuple("\"L_method_a\"", 4, true));
    }

    @Test
    void aHelperSaysWhatItNeeds() {
        assertThatThrownBy(() -> checker.check(CAR, "louder"))
                .isInstanceOf(RuleFaultException.class)
                .hasMessageContainingAll("quieter than the whole", "43.5 and 44");
    }

    private static String increase(String conditions, String value, String ground) {
        return rule(value + ground, "", conditions, "insert(new Increase(\"x\", " + value + ", \"" + ground + "\"));");
    }

    private static String table(String parts, String second) {
        return rule(
                        "table",
                        "",
                        "",
                        "Criterion A = where(\"a\"); Criterion B = where(\"b\"); insert(table(\"t\", \"\", " + parts
                                + "));")
                + rule(
                        "ask",
                        "",
                        "t : Table() Vehicle(v : t.at(forwardGears, " + second + ") > 0)",
                        "insert(new Quantity(\"q\", v));");
    }
}
