package org.passby;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.passby.facts.Verdict;

/** Leaving a key out of a dossier that fails must not make it pass, unless that key holds the offending evidence. */
class MissingKeyTest {
    private static final Checker CHECKER = Checker.create();
    private static final Set<String> REQUIRED = Set.of("/vehicle", "/vehicle/category");

    @ParameterizedTest
    @CsvSource({
        "family-car, 5, r51-asep-2011, ''",
        "family-car, 5, r51-03-s8, ''",
        "electric-car, 6, r51-03-s8, ''",
        "truck, 8, r51-03-s8, ''",
        "bus, 8, r51-03-s3, ''",
        "production, 3, r51-03-s8, ''",
        "asep-fail, 0, r51-03-s8, /asep(/runs)?"
    })
    void noMissingKeyMakesALoudVehicleCompliant(String example, int riseDb, String edition, String evidence)
            throws IOException {
        JsonNode loud =
                new YAMLMapper().readTree(Path.of("examples", example + ".yaml").toFile());
        raise(loud, riseDb);
        assertThat(verdict(loud, edition)).isEqualTo(Verdict.NON_COMPLIANT);

        List<String> passing = new ArrayList<>();
        for (JsonPointer key : keys(loud, JsonPointer.empty())) {
            JsonNode dossier = loud.deepCopy();
            ((ObjectNode) dossier.at(key.head())).remove(key.last().getMatchingProperty());
            if (!REQUIRED.contains(key.toString()) && verdict(dossier, edition) == Verdict.COMPLIANT) {
                passing.add(key.toString());
            }
        }
        assertThat(passing).allMatch(key -> key.matches(evidence));
    }

    private static void raise(JsonNode node, int riseDb) {
        for (String side : List.of("left", "right")) {
            if (node instanceof ObjectNode run && run.path(side).isNumber()) {
                run.put(side, run.get(side).decimalValue().add(BigDecimal.valueOf(riseDb)));
            }
        }
        node.forEach(child -> raise(child, riseDb));
    }

    private static List<JsonPointer> keys(JsonNode node, JsonPointer place) {
        List<JsonPointer> keys = new ArrayList<>();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            JsonPointer key = place.appendProperty(entry.getKey());
            keys.add(key);
            keys.addAll(keys(entry.getValue(), key));
        }
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            keys.addAll(keys(node.get(index), place.appendIndex(index)));
        }
        return keys;
    }

    private static Verdict verdict(JsonNode dossier, String edition) {
        return CHECKER.check(Dossiers.parse("dossier.json", dossier.toString()), edition)
                .verdict();
    }
}
