package org.passby.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.text.CaseUtils;
import org.passby.Checker;
import org.passby.Reports;
import org.passby.Templates;

/** The API's description: {@code openapi.yaml}, joined with the library's own schemas so that they cannot drift apart. */
final class OpenApi {
    private static final String DEFINITIONS = "$defs";
    private static final String REFERENCE = "$ref";

    private OpenApi() {}

    static JsonNode description(Checker checker) {
        JsonNode description = outline();
        description.withObject("/info").put("version", Checker.version());
        ObjectNode schemas = description.withObject("/components/schemas");
        ObjectNode dossier =
                (ObjectNode) WebJson.tree(new String(Templates.bytes(checker, "schema"), StandardCharsets.UTF_8));
        schemas.set("Dossier", dossier.without("$schema"));
        adopt(WebJson.tree(Reports.schema()).path(DEFINITIONS), "entry", schemas);
        return description;
    }

    /** Makes components of one definition and of those that it refers to. */
    private static void adopt(JsonNode definitions, String name, ObjectNode schemas) {
        if (schemas.has(component(name))) {
            return;
        }
        JsonNode definition = definitions.required(name);
        schemas.set(component(name), definition);
        for (JsonNode referrer : definition.findParents(REFERENCE)) {
            String reference = referrer.path(REFERENCE).asText();
            String target = reference.substring(reference.lastIndexOf('/') + 1);
            ((ObjectNode) referrer).put(REFERENCE, "#/components/schemas/" + component(target));
            adopt(definitions, target, schemas);
        }
    }

    private static String component(String definition) {
        return CaseUtils.toCamelCase(definition, true, '_');
    }

    private static JsonNode outline() {
        try (InputStream in = OpenApi.class.getResourceAsStream("openapi.yaml")) {
            return new YAMLMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
