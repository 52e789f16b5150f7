package org.passby;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.passby.edition.Amendment;
import org.passby.edition.BuiltIn;
import org.passby.facts.Dossier;
import org.passby.facts.TestSection;

/** Outside the fact models, no Java or JavaScript names a test, a quantity or an edition of the built-in law. */
class LawStaysInRulesTest {
    private static final Pattern TEXT = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|`[^`]*`");
    private static final Pattern WORD = Pattern.compile("[\\w-]+");
    // Comments, and the examples in a command's help, may speak of the law.
    private static final Pattern PROSE = Pattern.compile("\\s*(//|/?\\*|\"  passby ).*");

    @Test
    void noTextInTheSourceNamesTheLaw() throws IOException {
        Set<String> names = namesOfTheLaw();
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(LawStaysInRulesTest::isProgram).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> !PROSE.matcher(line).matches())
                        .flatMap(line -> TEXT.matcher(line).results())
                        .flatMap(text -> WORD.matcher(text.group()).results().map(MatchResult::group))
                        .filter(names::contains)
                        .forEach(name -> found.add(file.getFileName() + ": " + name));
            }
        }

        assertThat(names).contains("r51-03", "pass_by", "coast_by", "L_urban", "PMR", "asep");
        assertThat(found).isEmpty();
    }

    private static boolean isProgram(Path file) {
        return file.toString().matches(".*\\.(java|js|jte)") && !file.startsWith("src/main/java/org/passby/facts");
    }

    // A name that is also a plain word, such as limit or production, cannot be told from one.
    private static Set<String> namesOfTheLaw() {
        Set<String> names = new HashSet<>(BuiltIn.load().glossary().quantities().keySet());
        for (Amendment edition : BuiltIn.load().amendments()) {
            names.add(edition.id());
            names.addAll(edition.manifest().quantities().keySet());
            names.addAll(edition.manifest().tests().keySet());
        }
        for (RecordComponent section : Dossier.class.getRecordComponents()) {
            if (TestSection.class.isAssignableFrom(section.getType())) {
                names.add(section.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT));
            }
        }
        names.removeIf(name -> name.matches("[a-z]+|.") && !name.equals("asep"));
        return names;
    }
}
