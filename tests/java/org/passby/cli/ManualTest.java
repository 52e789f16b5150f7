package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.passby.document.Documents;
import org.passby.document.Folders;

/** Follows each page of the manual as a reader would, and checks its links and the options that it names. */
class ManualTest {
    /** A block, after the file's name if the text before it ends in one. */
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)(?:`([\\w./-]+\\.\\w+)`:\\n\\n)?^```(\\w*)\\n(.*?)^```$");

    private static final String OPTION = "(?<![\\w-])--[a-z][a-z-]*";
    private static final Map<String, String> USAGES = usages("passby");

    static Stream<Path> pages() {
        return Stream.concat(
                Stream.of(Path.of("README.md"), Path.of("CHANGELOG.md")),
                Folders.files(Path.of("docs"), ".md").stream());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyBlockWorksAsPrinted(Path page, @TempDir Path home) throws Exception {
        assertThat(prose(page)).as("code outside a fence").doesNotContain("```").doesNotContainPattern("\n\n {4}");
        try (ManualShell shell = new ManualShell(home)) {
            for (MatchResult block : BLOCK.matcher(text(page)).results().toList()) {
                if (block.group(1) == null) {
                    follow(block.group(2), block.group(3), shell);
                } else {
                    shell.save(block.group(1), block.group(3));
                }
            }
        }
    }

    private static void follow(String language, String code, ManualShell shell) throws Exception {
        String joined = code.replaceAll("\\\\\n *", "");
        switch (language) {
            case "sh" -> {
                for (String command : joined.lines().toList()) {
                    shell.run(command);
                }
            }
            case "console" -> {
                assertThat(joined).startsWith("$ ");
                for (String session : joined.substring("$ ".length()).split("(?m)^\\$ ")) {
                    List<String> lines = session.lines().toList();
                    shell.run(lines.get(0), lines.subList(1, lines.size()));
                }
            }
            case "diff" -> shell.edit(code.lines().toList());
            case "java" -> ManualJava.run(code, shell);
            default -> {
                assertThat(language).as(code).isIn("yaml", "drl", "xml", "text");
                assertThat(code).as("a command that is not run").doesNotContainPattern("(?m)^(\\$|(\\./)?passby|mvn) ");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileOfTheArchive(Path page) {
        for (String link : found("\\]\\((?!https:)([^) ]+)\\)", prose(page).replaceAll("`[^`]*`", ""))) {
            String[] parts = link.split("#", -1);
            Path target =
                    parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
            assertThat(target).exists();
            assertThat(target.getName(0).toString()).as(link).isIn("README.md", "CHANGELOG.md", "docs", "examples");
            if (parts.length > 1) {
                assertThat(anchors(target)).as(link).contains(parts[1]);
            }
        }
    }

    @Test
    void everyPageThatTheSourcesNameExists() {
        List<String> named = Folders.files(Path.of("src/main"), ".java", ".yaml", ".js").stream()
                .flatMap(file -> found("(docs/\\w+\\.md)", text(file)).stream())
                .toList();
        assertThat(named)
                .isNotEmpty()
                .allSatisfy(page -> assertThat(Path.of(page)).exists());
    }

    @Test
    void namesEveryOptionAndNoOther() {
        String manual = pages().map(ManualTest::prose).collect(Collectors.joining());
        List<String> named = found("`([^`]+)`", manual).stream()
                .flatMap(code -> found("(" + OPTION + ")", code).stream())
                .toList();
        assertThat(named).hasSameElementsAs(found("(" + OPTION + ")", String.join("\n", USAGES.values())));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aCommandInASentenceExistsWithItsOptions(Path page) {
        for (String command : found("`(?:\\./)?(passby [^`]+)`", prose(page))) {
            String name = found("^(passby(?: rules)?(?: [a-z]+)?)", command).get(0);
            assertThat(USAGES).containsKey(name);
            assertThat(found("(" + OPTION + ")", USAGES.get(name))).containsAll(found("(" + OPTION + ")", command));
        }
    }

    /** The help of a command and of all commands under it. */
    private static Map<String, String> usages(String command) {
        String usage = Ran.passby(
                        Stream.of((command + " --help").split(" ")).skip(1).toArray())
                .out();
        Map<String, String> usages = new HashMap<>(Map.of(command, usage));
        for (String list : found("(?s)\nCommands:(\n.*?)(?:\n\n|\\z)", usage)) {
            found("\n  ([a-z]+)", list).forEach(name -> usages.putAll(usages(command + " " + name)));
        }
        return usages;
    }

    private static List<String> anchors(Path page) {
        return found("(?m)^#+ (.*)$", prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String prose(Path page) {
        return BLOCK.matcher(text(page)).replaceAll("");
    }

    static String text(Path file) {
        return Documents.text(file).replace("\r\n", "\n");
    }
}
