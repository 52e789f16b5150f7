package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.javalin.Javalin;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Checker;
import org.passby.web.Running.Answer;

/** Holds the description against what the server does. */
class OpenApiTest {
    private static final Running SERVER = Running.reading();
    private static final JsonNode DESCRIPTION = SERVER.get(Api.DESCRIPTION).json();
    private static final String CHECK = "/api/v1/check";
    private static final String COMPARE = "/api/v1/compare";

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    @Test
    void describesEveryRouteAndNoOther() {
        try (Gate gate = new Gate(ServerCapacity.usual())) {
            Javalin unstarted = Javalin.create(config -> new Api(Checker::create).install(config.routes, gate));
            List<String> routes = unstarted.unsafe.internalRouter.allHttpHandlers().stream()
                    .map(route -> route.endpoint.method.name() + " " + route.endpoint.path)
                    .toList();
            assertThat(operations().map(Operation::toString)).containsExactlyInAnyOrderElementsOf(routes);
        }
    }

    @Test
    void leavesNoReferenceDangling() {
        assertThat(DESCRIPTION.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> DESCRIPTION.at(reference.substring(1)).isMissingNode());
    }

    @TestFactory
    Stream<DynamicTest> answersItsOwnExamplesAsDescribed() {
        return operations()
                .map(operation -> DynamicTest.dynamicTest(operation.toString(), () -> {
                    String body = operation.node().has("requestBody") ? Running.example("sports-car") : "";
                    assertDescribed(
                            operation.path(), 200, SERVER.send(operation.method(), operation.exampleAddress(), body));
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {CHECK, COMPARE, "/api/v1/explain"})
    void describesEveryParameter(String path) {
        List<String> described = operation(path).parameters().stream()
                .map(parameter -> parameter.path("name").asText())
                .toList();
        assertThat(SERVER.post(path + "?x=1", "").at("/detail")).endsWith("one of " + String.join(", ", described));
    }

    @Test
    void describesEveryExampleAndItsReports() throws IOException {
        for (Example example : Example.all()) {
            JsonNode dossier = new YAMLMapper().readTree(example.text());
            assertThat(violations(DESCRIPTION.at("/components/schemas/Dossier"), dossier))
                    .as(example.name())
                    .isEmpty();
            assertDescribed(CHECK, 200, SERVER.post(CHECK, dossier.toString(), "Content-Type", Reply.JSON));
        }
        assertThat(violations(DESCRIPTION.at("/components/schemas/Report"), WebJson.tree("{}")))
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {CHECK, COMPARE})
    void describesEachLineOfABatch(String path) {
        String batch = """
                {"id": "good", "vehicle": {"category": "M1"}}
                {"id": "bad", "vehicle": {"category": "M9"}}
                """;
        Answer answer = SERVER.post(operation(path).exampleAddress(), batch, "Content-Type", Reply.JSON_LINES);
        JsonNode schema = operation(path).node().at("/responses/200/content/application~1x-ndjson/schema");
        List<JsonNode> lines = answer.text().lines().map(WebJson::tree).toList();

        assertThat(lines).extracting(line -> line.path("id").asText()).containsExactly("good", "bad");
        assertThat(lines.get(1).at("/faults/0/key").asText()).isEqualTo("vehicle.category");
        assertThat(lines)
                .allSatisfy(line -> assertThat(violations(schema, line)).isEmpty());
        assertThat(violations(schema, WebJson.tree("{}"))).isNotEmpty();
    }

    @Test
    void describesItsRefusals() {
        assertDescribed(CHECK, 400, SERVER.post(CHECK, ""));
        assertDescribed(CHECK, 415, SERVER.post(CHECK, "<vehicle/>", "Content-Type", "application/xml"));
        assertDescribed(CHECK, 422, SERVER.post(CHECK, "vehicel: {}"));
        assertDescribed(COMPARE, 400, SERVER.post(COMPARE + "?editions=a,b", ""));
        assertDescribed(COMPARE, 422, SERVER.post(operation(COMPARE).exampleAddress(), "vehicel: {}"));
        assertDescribed("/api/v1/editions/{id}", 404, SERVER.get("/api/v1/editions/none"));
        try (Running cramped = Running.within(new ServerCapacity(1, 0, Duration.ofMinutes(1), 20, 5))) {
            assertDescribed(CHECK, 413, cramped.post(CHECK, "#".repeat(21)));
            assertDescribed(CHECK, 503, cramped.post(CHECK, "#".repeat(10)));
        }
    }

    private static void assertDescribed(String path, int status, Answer answer) {
        assertThat(answer.status()).as(answer.text()).isEqualTo(status);
        JsonNode response = resolved(operation(path).node().path("responses").required(String.valueOf(status)));
        JsonNode schema =
                response.path("content").required(answer.header("Content-Type")).required("schema");
        assertThat(violations(schema, answer.json())).isEmpty();
        response.path("headers")
                .fieldNames()
                .forEachRemaining(name -> assertThat(answer.header(name)).isNotEmpty());
    }

    private static Set<ValidationMessage> violations(JsonNode schema, JsonNode value) {
        ObjectNode whole = schema.deepCopy();
        whole.set("components", DESCRIPTION.path("components"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(whole)
                .validate(value);
    }

    private static JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? DESCRIPTION.at(node.path("$ref").asText().substring(1)) : node;
    }

    private static Operation operation(String path) {
        return operations()
                .filter(operation -> operation.path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Operation> operations() {
        return DESCRIPTION
                .path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> new Operation(
                                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())));
    }

    private record Operation(String method, String path, JsonNode node) {
        List<JsonNode> parameters() {
            return node.path("parameters")
                    .valueStream()
                    .map(OpenApiTest::resolved)
                    .toList();
        }

        String exampleAddress() {
            String address = path;
            StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
            for (JsonNode parameter : parameters()) {
                String name = parameter.path("name").asText();
                // Only a server with drafts could take an example of this one.
                if (name.equals("adopted")) {
                    continue;
                }
                JsonNode example = parameter.required("example");
                String value = example.isArray()
                        ? example.valueStream().map(JsonNode::asText).collect(Collectors.joining(","))
                        : example.asText();
                if (parameter.path("in").asText().equals("path")) {
                    address = address.replace("{" + name + "}", value);
                } else {
                    query.add(name + "=" + value);
                }
            }
            return address + query;
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }
}
