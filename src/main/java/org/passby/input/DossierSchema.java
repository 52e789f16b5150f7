package org.passby.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.passby.document.DossierFormat;
import org.passby.document.Field;
import org.passby.document.Limits;
import org.passby.document.ValueType;
import org.passby.input.table.RowList;
import org.passby.input.table.TableKeys;
import org.passby.input.table.TableLegend;

/** Writes the dossier's JSON Schema from the records' keys. It knows each value's standard spelling only. */
public final class DossierSchema {
    private DossierSchema() {}

    /** The schema of a format, as JSON. */
    public static String text(DossierFormat format) {
        List<Field> topLevel = format.shape().fields("");
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        // Editors support this draft best.
        schema.put("$schema", "http://json-schema.org/draft-07/schema#");
        schema.put("title", "passby dossier");
        schema.put("description", "One vehicle and the tests made on it.");
        ObjectNode properties = describeRecord(schema, topLevel, "");
        ObjectNode columns = properties
                .putObject(TableLegend.COLUMNS)
                .put("description", TableLegend.COLUMNS_MEANING)
                .put("type", "object");
        ArrayNode targets = columns.putObject("additionalProperties").putArray("anyOf");
        new TableKeys(topLevel)
                .names()
                .forEach(targets.addObject().putArray("enum").add(TableLegend.IGNORE)::add);
        targets.addObject().put("type", "string").put("pattern", "^[a-z_0-9]+([.].+)?$");
        properties
                .putObject(TableLegend.CELLS)
                .put("description", TableLegend.CELLS_MEANING)
                .put("type", "object")
                .putObject("additionalProperties")
                .put("type", "object");
        properties
                .putObject(DossierReader.SCHEMA_KEY)
                .put("description", "where editors find this schema")
                .put("type", "string");
        Separators separators =
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        DefaultPrettyPrinter printer =
                new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return new ObjectMapper().writer(printer).writeValueAsString(schema) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode describeRecord(ObjectNode schema, List<Field> fields, String section) {
        schema.put("type", "object").put("additionalProperties", false);
        fields.stream()
                .filter(Field::required)
                .forEach(field -> schema.withArray("required").add(field.name()));
        ObjectNode properties = schema.putObject("properties");
        for (Field field : fields) {
            String inner = field.type().kind() == ValueType.Kind.RECORD ? field.name() : section;
            ObjectNode key = properties.putObject(field.name());
            if (!field.label().isEmpty()) {
                key.put("title", field.label());
            }
            describe(key.put("description", field.meaning()), field.type(), field, inner);
        }
        return properties;
    }

    private static void describe(ObjectNode schema, ValueType type, Field field, String section) {
        switch (type.kind()) {
            case TEXT -> schema.putArray("type").add("string").add("number");
            case DECIMAL -> describeNumber(schema.put("type", "number"), field);
            case INTEGER -> describeNumber(schema.put("type", "integer"), field);
            case FLAG -> schema.put("type", "boolean");
            case DATE -> schema.put("type", "string").put("format", "date");
            case CHOICE -> type.choices().keySet().forEach(schema.putArray("enum")::add);
            case RECORD -> describeRecord(schema, field.shape().fields(section), section);
            case LIST -> describeList(schema, field, section);
            case MAP ->
                describe(
                        schema.put("type", "object").putObject("additionalProperties"), type.element(), field, section);
            case EXTRAS, NODE -> schema.put("type", "object");
        }
    }

    private static void describeList(ObjectNode schema, Field field, String section) {
        ArrayNode types = schema.putArray("type").add("array");
        if (field.type().isTable() && new RowList(section, field).isFlat()) {
            types.add("string");
            schema.put("description", field.meaning() + "; or the path of a table");
        }
        describe(
                schema.put("maxItems", Limits.RUNS).putObject("items"),
                field.type().element(),
                field,
                section);
    }

    private static void describeNumber(ObjectNode schema, Field field) {
        Field.Range possible = field.possible();
        field.among().forEach(value -> schema.withArray("enum").add(new BigDecimal(value)));
        if (!field.unit().isEmpty()) {
            schema.put("x-unit", field.unit());
        }
        if (possible != null) {
            schema.put("minimum", possible.low()).put("maximum", possible.high());
        }
    }
}
