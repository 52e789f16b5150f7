package org.passby.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Workshop;
import org.passby.edition.BuiltIn;
import org.passby.edition.Clause;
import org.passby.engine.Engine;
import org.passby.engine.RuleSet;
import org.passby.facts.Verdict;
import org.passby.model.ScenarioResult;

/**
 * Users' drafts hold copies of released clauses. An archive has the rule files and examples of a release, the last
 * edition to have each file, and the verdicts that the release gave. {@code -Dclauses=REGEX} tries only some files.
 */
@ParameterizedClass
@ValueSource(strings = {"00d4443", "76fcead"})
class ReleasedClausesTest {
    @Parameter
    private String commit;

    @TempDir
    private Path release;

    /** A draft that puts a released file in the place of today's. */
    private record Copy(String file, String edition) {
        String clause() {
            return Path.of(file).getFileName().toString().replace(".drl", "");
        }

        String id() {
            return edition + "." + clause();
        }
    }

    @BeforeEach
    void unpack() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("tests/releases", commit + ".zip"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = release.resolve(file.toString().substring(1));
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> aCopyOfAnyClauseLoadsAndGivesTheReleasedVerdicts() throws IOException {
        Pattern wanted = Pattern.compile(System.getProperty("clauses", "."));
        List<Copy> copies = rows("clauses.tsv").stream()
                .filter(row -> wanted.matcher(row[0]).find())
                .map(row -> new Copy(row[0], row[1]))
                .toList();
        assertThat(copies).isNotEmpty();
        Engine engine = Drafts.load(BuiltIn.load(), List.of(writeDrafts(copies)), Drafts.usualCache());
        List<String[]> verdicts = rows("verdicts.tsv");
        Map<String, RuleSet> together = new HashMap<>();

        return copies.stream()
                .map(copy -> DynamicTest.dynamicTest(copy.id(), () -> {
                    RuleSet rules = together.computeIfAbsent(copy.edition(), id -> withAllCopies(engine, id, copies))
                            .only(engine.catalogue()
                                    .edition(copy.id())
                                    .clauses()
                                    .values());
                    for (String[] row : verdicts) {
                        if (row[0].equals(copy.edition())) {
                            assertThat(rules.check(Dossiers.read(release.resolve(row[1])), false, List.of())
                                            .verdict())
                                    .as("%s with the released %s", row[1], copy.file())
                                    .isEqualTo(Verdict.valueOf(row[2]));
                        }
                    }
                }));
    }

    @Test
    void theReleasedDraftsPassTheirScenarios() {
        Path drafts = release.resolve("examples/drafts");

        List<ScenarioResult> results = Workshop.test(
                        Checker.builder().amendments(drafts).build(), List.of(drafts.resolve("scenarios")))
                .results();

        assertThat(results).isNotEmpty().allMatch(ScenarioResult::passed);
    }

    // Assembling takes as long as a hundred checks, so an edition is assembled once and each copy is switched on.
    private static RuleSet withAllCopies(Engine engine, String edition, List<Copy> copies) {
        List<Clause> all =
                new ArrayList<>(engine.catalogue().edition(edition).clauses().values());
        for (Copy copy : copies) {
            if (copy.edition().equals(edition)) {
                all.add(engine.catalogue().edition(copy.id()).clauses().get(copy.clause()));
            }
        }
        Map<String, Clause> byCode = new LinkedHashMap<>();
        all.forEach(clause -> byCode.putIfAbsent(clause.wording().code(), clause));
        return new RuleSet(engine.catalogue().edition(edition).info(), byCode.values(), engine.models());
    }

    private Path writeDrafts(List<Copy> copies) throws IOException {
        Path drafts = release.resolve("copies");
        for (Copy copy : copies) {
            Path folder = Files.createDirectories(drafts.resolve(copy.id()));
            Files.copy(release.resolve(copy.file()), folder.resolve(copy.clause() + ".drl"));
            Files.writeString(
                    drafts.resolve(copy.id() + ".yaml"),
                    "{id: %s, amends: %s, replace: [%s]}".formatted(copy.id(), copy.edition(), copy.clause()));
        }
        return drafts;
    }

    private List<String[]> rows(String table) throws IOException {
        return Files.readAllLines(release.resolve(table)).stream()
                .map(line -> line.split("\t"))
                .toList();
    }
}
