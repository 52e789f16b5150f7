package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.passby.cli.ManualTest.found;
import static org.passby.cli.ManualTest.text;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.Checker;

/** A shell for the manual's commands, in this JVM. It finds {@code examples} in the checkout, and other files in its home. */
final class ManualShell implements AutoCloseable {
    private static final Pattern OWN_FILE =
            Pattern.compile("(?!examples/)([\\w./-]+\\.(yaml|drl|csv|xlsx|html|txt|jar|bash)|[\\w-]*drafts)");
    private static final Set<String> WITH_A_VERDICT = Set.of("check", "compare", "sweep", "headroom");
    private static final Set<String> MAVENS_OWN = Set.of(
            "-q", "test", "process-test-classes", "verify", "install", "install:install-file", "-Dmaven.test.skip");

    private final Path home;
    private final ManualServer server = new ManualServer();

    ManualShell(Path home) {
        this.home = home;
    }

    Path home() {
        return home;
    }

    /** A word of a command, with the home before it if it names a file of the reader's. */
    String resolved(String word) {
        return OWN_FILE.matcher(word).matches() ? home.resolve(word).toString() : word;
    }

    /** Saves a block as a file, unless it quotes an example. */
    void save(String name, String content) throws IOException {
        Path file = Path.of(resolved(name));
        if (file.startsWith(home)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, content);
        } else {
            assertThat(text(file)).contains(content);
        }
    }

    void edit(List<String> diff) throws IOException {
        Path file = home.resolve(diff.get(0).substring("--- ".length()));
        assertThat(text(file)).containsOnlyOnce(marked(diff, "-"));
        Files.writeString(file, text(file).replace(marked(diff, "-"), marked(diff, "+")));
    }

    private static String marked(List<String> diff, String mark) {
        return diff.stream()
                .skip(1)
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }

    /** Runs a command that has to succeed, or to reach a verdict. */
    void run(String command) throws Exception {
        List<String> words = words(command);
        Ran ran = execute(words);
        boolean judges = words.stream().limit(2).anyMatch(WITH_A_VERDICT::contains);
        assertThat(ran.code()).as("%s%n%s", command, ran).isIn(judges ? List.of(0, 1, 3) : List.of(0));
    }

    /** Runs a command that has to print some lines. It may complain only if they show that. */
    void run(String command, List<String> shown) throws Exception {
        Ran ran = execute(words(command));
        String printed = ran.out() + ran.err();
        if (shown.stream().noneMatch(line -> line.startsWith("passby: "))) {
            assertThat(ran.err()).as(command).isEmpty();
        }
        String expected = shown.stream()
                .map(line -> line.equals("…") ? ".*" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
        assertThat(printed.replace(home + File.separator, "").replace('\\', '/'))
                .as(command)
                .matches("(?s)" + expected);
    }

    private static List<String> words(String command) {
        return found("('[^']*'|\"[^\"]*\"|\\S+)", command.replaceFirst(" +# .*", "")).stream()
                .map(word -> word.replaceAll("^['\"]|['\"]$", ""))
                .toList();
    }

    private Ran execute(List<String> words) throws Exception {
        assertThat(words).doesNotContain("|", "&&", ";", "<");
        List<String> args = words.stream().skip(1).map(this::resolved).toList();
        switch (words.get(0)) {
            case "passby", "./passby" -> {
                return passby(args);
            }
            case "curl" -> server.curl(args);
            case "cp" -> copy(Path.of(args.get(args.size() - 2)), Path.of(args.get(args.size() - 1)));
            // The rest would start a build, or need what it packages, so only what they name is checked.
            case "mvn" -> args.forEach(ManualShell::assertKnownToMaven);
            case "npm" -> assertThat(text(Path.of(".ci/run"))).contains(String.join(" ", words));
            case "java" ->
                assertThat(text(Path.of(".ci/packages"))).contains(String.join(" ", words.subList(1, words.size())));
            case "git" -> assertThat(args).startsWith("worktree", "add");
            case ".ci/run" -> assertThat(Path.of(".ci/run")).isExecutable();
            default -> fail("The test does not know the command %s", words);
        }
        return new Ran(0, "", "");
    }

    private Ran passby(List<String> args) throws Exception {
        if (args.get(0).equals("serve")) {
            server.start(args);
            return new Ran(0, "", "");
        }
        int redirection = args.indexOf(">");
        Ran ran = Ran.passby((redirection < 0 ? args : args.subList(0, redirection)).toArray());
        if (redirection >= 0) {
            Files.writeString(home.resolve(args.get(redirection + 1)), ran.out());
        }
        return ran;
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
    }

    private static void assertKnownToMaven(String argument) {
        String pom = text(Path.of("pom.xml"));
        String name = argument.replaceFirst("^-[DP]", "").replaceFirst("[=:].*", "");
        if (MAVENS_OWN.contains(argument)) {
            return;
        }
        if (name.equals("file") || name.equals("pomFile")) {
            assertThat(text(Path.of(".ci/packages")).replace("$version", Checker.version()))
                    .contains(argument);
        } else if (name.equals("regenerate")) {
            assertThat(text(Path.of("docs/keys.md"))).contains(argument);
        } else if (argument.startsWith("-P")) {
            assertThat(pom).contains("<id>" + name + "</id>");
        } else if (argument.startsWith("-D")) {
            assertThat(pom).containsAnyOf("<" + name + ">", "<name>!" + name + "</name>");
        } else {
            assertThat(pom).contains("<artifactId>" + name + "-maven-plugin</artifactId>");
        }
    }

    @Override
    public void close() throws InterruptedException {
        server.stop();
    }
}
