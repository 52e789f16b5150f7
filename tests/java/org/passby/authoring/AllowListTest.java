package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.passby.authoring.DraftFolder.CAR;
import static org.passby.authoring.DraftFolder.ID;
import static org.passby.authoring.DraftFolder.giving;
import static org.passby.authoring.DraftFolder.rule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Checker;
import org.passby.authoring.lint.CompiledCalls;
import org.passby.document.Folders;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.engine.CompiledClause;
import org.passby.engine.RuleCache;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;
import org.passby.kie.KieEdition;
import org.passby.model.BadInputException;
import org.passby.model.Problem;
import org.passby.model.RuleFaultException;

/** A draft is data: it runs no Java, and its work has a bound. */
class AllowListTest {
    private DraftFolder drafts;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        drafts = new DraftFolder(root);
    }

    @Test
    void eachWayToJavaIsRefusedAtItsLineWithNothingCompiled() throws IOException {
        Map<String, String[]> ways = new LinkedHashMap<>();
        for (String line : Files.readAllLines(Path.of("tests/drafts/java.txt"))) {
            String[] way = line.split("\\s*¦ ?", -1);
            if (!line.startsWith("#")) {
                ways.put(
                        drafts.draft("way" + ways.size(), way[0] + "\n" + rule("r", "judge", way[1], way[2]))
                                .toString(),
                        way);
            }
        }

        List<Problem> problems = Problem.errorsAmong(drafts.workshop().lint());

        assertSoftly(softly -> ways.forEach((file, way) -> softly.assertThat(problems.stream()
                        .filter(problem -> problem.file().equals(file))
                        .toList())
                .as(String.join(" ¦ ", way))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.line()).isEqualTo(!way[2].isEmpty() ? 7 : way[1].isEmpty() ? 1 : 5);
                    assertThat(problem.message()).contains(way[3]);
                    assertThat(problem.mend()).contains("--allow-java");
                })));
        assertThat(Folders.files(drafts.cache(), ".zip")).isEmpty();
    }

    @Test
    void whatWasCompiledWhileJavaWasAllowedIsRefusedWithoutIt() {
        drafts.draft("function int three() { return 3; }\n" + giving("n", "", "three()"));

        Checker allowing = Checker.builder()
                .amendments(drafts.folder())
                .cache(drafts.cache())
                .allowJava()
                .build();

        assertThat(allowing.check(CAR, ID).trace().facts(Quantity.class))
                .extracting(Quantity::describe)
                .containsExactly("n = 3");
        assertThat(drafts.workshop().allowJava().lint()).isEmpty();
        assertThat(drafts.workshop().trial().checker()).isNull();
        assertThatThrownBy(drafts::checker)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--allow-java");
        assertThatThrownBy(() -> KieEdition.of(ID, drafts.folder())).hasMessageContaining("--allow-java");
    }

    @Test
    void compiledCodeIsHeldAgainstAListOfItsOwn() {
        Wording plain = RuleFile.read("plain", "", "plain.drl", giving("n", "", "abs(-2B)"));
        Wording other = RuleFile.read("other", "", "other.drl", giving("n", "", "Category.class.getName().length()"));

        Map<String, CompiledClause> compiled = new RuleCache(drafts.cache()).compiled(List.of(plain, other));

        assertThat(CompiledCalls.refusals(plain, compiled.get(plain.code()))).isEmpty();
        assertThat(CompiledCalls.refusals(other, compiled.get(other.code())))
                .extracting(Problem::message)
                .containsExactly("a draft cannot use java.lang.Class.getName");
    }

    @Test
    void aNameThatTwoImportsHaveIsAProblemOfItsFile() {
        drafts.draft("import java.util.*\n" + rule("r", "", "Vehicle()", "insert(new Timer(1));"));
        drafts.write(
                ID + ".yaml",
                "{id: trial, categories: [M1], insert: [clause], facts: {Timer: {keys: {laps: {means: laps}}}}}");

        assertThatThrownBy(drafts::checker)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("clause.drl", "Timer");
    }

    @Test
    void aTextStaysATextInEveryPlace() {
        List<String> texts = List.of(
                "a\" + 1 + \"b",
                "a\\u0022 + 1 + \\u0022b",
                "a\\",
                "*/ b /*",
                "a // b",
                "a\nend\n",
                "a' + 1 + 'b",
                "a; end insert(b) modify(c) {");
        String rules = IntStream.range(0, texts.size())
                .mapToObj(i -> {
                    String text = '"' + StringEscapeUtils.escapeJava(texts.get(i)) + '"';
                    return rule(
                            "r" + i,
                            "",
                            "s : String(this == " + text + ") from listOf(" + text + ")",
                            "insert(new Premise(s + " + text + "));");
                })
                .collect(Collectors.joining());
        drafts.draft(rules + rule("escape", "", "", "insert(new Premise(\"a\\u0022 + 1 + \\u0022b/\" + \"*\"));"));
        drafts.write(
                "words.yaml",
                "{id: words, tests: {horn: {clause: '1', keys: {level: {means: level}}, means: 'a \\u0022); */ // \" end'}}}");

        Checker checker = drafts.checker();

        assertThat(checker.check(CAR, ID).trace().facts(Premise.class))
                .extracting(Premise::name)
                .hasSize(texts.size() + 1)
                .containsAll(texts.stream().map(text -> text + text).toList())
                .contains("a\" + 1 + \"b/*");
        assertThat(checker.check(CAR, "words").findings())
                .anySatisfy(finding -> assertThat(finding.message()).contains("u0022); */ // ' end"));
    }

    @Test
    void workHasABound() {
        String numbers = "Integer() from range(1, 9000) ";
        Map<String, String> rules = Map.of(
                "range", rule("r", "", "Integer() from range(1, 2147483647)", ""),
                "draws", rule("r", "", numbers.repeat(4), ""),
                "joins",
                        rule("many", "", "n : Integer() from range(1, 900)", "insert(new Premise(\"p\" + n));")
                                + rule("r", "judge", "Premise() ".repeat(4), ""),
                "text",
                        rule(
                                "r",
                                "",
                                "Vehicle()",
                                "String s = \"ab\"; " + "s = new Mark(s, Series.of(s, s, 1)).describe(); ".repeat(40)),
                "list", rule("r", "", "Vehicle()", "List l = listOf(1); " + "l = listOf(l, l); ".repeat(40)),
                "gathered",
                        rule(
                                "r",
                                "",
                                "accumulate(n : " + numbers + "; a : collectList(n)) accumulate(" + numbers
                                        + "; b : collectList(a))",
                                ""),
                "power",
                        rule(
                                "r",
                                "",
                                "Vehicle()",
                                "BigDecimal x = " + "square(".repeat(5) + "1e900B" + ")".repeat(5) + " + 1;"),
                "decimals", rule("r", "", "Vehicle()", "BigDecimal x = round(1.5B, 999999999);"),
                "growth",
                        rule("seed", "", "Vehicle()", "insert(new Premise(\"a\"));")
                                + rule("r", "", "Premise(n : name)", "insert(new Premise(n + n));"));
        rules.forEach(drafts::draft);

        Checker checker = drafts.checker();

        assertSoftly(softly -> rules.keySet()
                .forEach(id -> softly.assertThatThrownBy(() -> checker.check(CAR, id), id)
                        .isInstanceOf(RuleFaultException.class)
                        .hasMessageContaining("clause.drl")
                        .hasMessageMatching(
                                ".*(more work than|more than \\d+ (digits|characters)|at most \\d+ numbers).*")));
    }

    @Test
    void aRuleThatWouldOutgrowTheCompilerIsRefused() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> ", x%d : x%d + x%d".formatted(i + 1, i, i))
                .collect(Collectors.joining());
        drafts.draft("formulas", rule("r", "", "Vehicle(x0 : lengthM" + doubling + ")", ""));
        drafts.draft("ors", rule("r", "", "(Vehicle() or Run()) ".repeat(25), ""));
        drafts.draft("calls", rule("r", "", "Vehicle(" + "abs(".repeat(20) + "lengthM" + ")".repeat(20) + " > 1)", ""));
        drafts.draft("long-name", rule("r", "", "a.".repeat(60_000) + "a()", ""));
        drafts.draft("long-type", rule("r", "", "", "List<".repeat(3000) + "Run" + ">".repeat(3000) + " l = null;"));
        drafts.draft("nots", rule("r", "", "not ".repeat(20_000) + "Run()", ""));

        assertThat(drafts.workshop().lint())
                .extracting(Problem::message)
                .containsExactly(
                        "a draft cannot use a calculation that is nested this deep; name its parts in steps of their own",
                        "this rule is too long",
                        "'a' is not expected here",
                        "a calculation has more than 200 steps",
                        "this is nested more than 100 deep",
                        "with each or, these conditions can be met in more than 64 ways");
    }
}
