package org.passby.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.passby.Reports;
import org.passby.facts.Status;
import org.passby.facts.Verdict;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.Evidence;
import org.passby.model.Report;
import org.passby.model.Standing;

/** The JSON report, and the schema that describes it. */
class JsonReportTest {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(Reports.schema());

    @ParameterizedTest
    @MethodSource("org.passby.report.Examples#names")
    void everyExampleMeetsTheSchema(String name) throws IOException {
        Report report = Examples.report(name);
        JsonNode json = MAPPER.readTree(Reports.json(report));
        assertThat(SCHEMA.validate(json)).isEmpty();
        assertThat(Reports.jsonLine(report)).hasLineCount(1);
        assertThat(MAPPER.readTree(Reports.jsonLine(report))).isEqualTo(json);
    }

    @Test
    void anUnfinishedTestAndABatchWithErrorsMeetTheSchema() throws IOException {
        Report unfinished = Examples.edited("family-car", text -> text.replaceAll(".*test: crs, gear: 4.*\n", ""));
        String batch = "[" + Reports.jsonLine(unfinished) + "," + error("a.jsonl", 3) + "," + error("b.yaml", 0) + "]";
        JsonNode json = MAPPER.readTree(batch);
        assertThat(SCHEMA.validate(json)).isEmpty();
        assertThat(json.at("/0/advice")).isNotEmpty();
    }

    private static String error(String file, int line) {
        BadInputException bad = new BadInputException(file, "bad");
        return Reports.jsonError(BatchEntry.refused(file, line, bad), bad, "bad");
    }

    @Test
    void theSchemaRefusesAKeyTooManyOrTooFew() throws IOException {
        ObjectNode json = (ObjectNode) MAPPER.readTree(Reports.json(Examples.report("family-car")));
        assertThat(SCHEMA.validate(json.deepCopy().put("extra", 1))).isNotEmpty();
        assertThat(SCHEMA.validate(json.deepCopy().<ObjectNode>without("verdict")))
                .isNotEmpty();
    }

    @Test
    void theSchemaListsEveryConstant() throws IOException {
        JsonNode types = MAPPER.readTree(Reports.schema()).get("$defs");
        Map<String, List<Enum<?>>> constants = Map.of(
                "/report/properties/verdict/enum", List.of(Verdict.values()),
                "/report/properties/standing/enum", List.of(Standing.values()),
                "/finding/properties/status/enum", List.of(Status.values()),
                "/finding/properties/evidence/enum", List.of(Evidence.values()));
        constants.forEach((pointer, values) -> assertThat(types.at(pointer))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(
                        values.stream().map(Spelling::key).toList()));
    }

    @Test
    void resultsArePlainRoundedNumbers() {
        // 110 kW on 1,420 kg is 77.46 kW/t, and 0.63 log(77.5) - 0.09 is 1.100.
        assertThat(Reports.jsonLine(Examples.report("family-car")))
                .contains("\"PMR\":77.5,", "\"a_urban\":1.10,", "\"gears\":[3,4]", "\"limit\":68");
    }
}
