package org.passby.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.passby.Checker;
import org.passby.document.NaturalOrder;
import org.passby.model.EditionInfo;
import org.passby.model.Evidence;
import org.passby.model.Provision;

/** Keeps the manual's list of rulings and unconfirmed provisions true to the rules. */
class RulingsPageTest {
    private static final Path PAGE = Path.of("docs/rulings.md");
    private static final String TABLES_START = "## Rulings\n";

    @Test
    void thePageListsWhatTheRulesSay() throws IOException {
        String page = Files.readString(PAGE);
        String expected = page.substring(0, page.indexOf(TABLES_START)) + TABLES_START
                + table("Ruling", Provision::ruling)
                + "\n## Unconfirmed provisions\n"
                + table("Provision", rule -> rule.evidence() == Evidence.UNCONFIRMED ? rule.says() : "");
        if (System.getProperty("regenerate") != null) {
            Files.writeString(PAGE, expected);
        }

        assertThat(Files.readString(PAGE))
                .as("run mvn test -Dtest=RulingsPageTest -Dregenerate")
                .isEqualTo(expected);
    }

    private static String table(String heading, Function<Provision, String> entry) {
        StringBuilder table =
                new StringBuilder("\n| First in | Paragraph there | Clause | " + heading + " |\n|---|---|---|---|\n");
        Set<String> listed = new HashSet<>();
        for (EditionInfo edition : Checker.create().editions()) {
            edition.provisions().stream()
                    .sorted(Comparator.comparing(Provision::paragraph, NaturalOrder::compare))
                    .filter(rule -> !entry.apply(rule).isEmpty() && listed.add(rule.clause() + entry.apply(rule)))
                    .forEachOrdered(rule -> table.append("| `%s` | %s | `%s` | %s |\n"
                            .formatted(edition.id(), rule.paragraph(), rule.clause(), entry.apply(rule))));
        }
        return table.toString();
    }
}
