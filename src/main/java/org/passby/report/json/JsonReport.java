package org.passby.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.passby.facts.Advice;
import org.passby.facts.Margin;
import org.passby.facts.Omission;
import org.passby.facts.Replacement;
import org.passby.facts.Selection;
import org.passby.facts.Series;
import org.passby.facts.Side;
import org.passby.model.Adjustment;
import org.passby.model.Assessment;
import org.passby.model.Provision;
import org.passby.model.Relief;
import org.passby.model.Report;
import org.passby.report.BundledText;
import org.passby.report.Headline;
import org.passby.report.Program;
import org.passby.report.Reservations;
import org.passby.report.ShownMargin;
import org.passby.report.Spelling;

/** A report as the JSON object that {@code report.schema.json} describes. */
public record JsonReport(Report report) implements JsonWriter.Value {
    /** The JSON Schema of a report, and of a batch's line that could not be checked. */
    public static String schema() {
        return BundledText.text("report.schema.json");
    }

    /** What stands in a batch's output in place of a report; the line is 0 where a whole file is at fault. */
    public static JsonWriter.Value error(String file, long line, String message) {
        return json -> {
            json.writeStartObject();
            if (line > 0) {
                json.writeNumberField("line", line);
            }
            json.writeStringField("error", message);
            json.writeStringField("file", file);
            json.writeEndObject();
        };
    }

    @Override
    public void writeTo(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", report.id());
        json.writeStringField("edition", report.edition().id());
        json.writeStringField("standing", Spelling.key(report.edition().standing()));
        json.writeStringField("verdict", Spelling.key(report.verdict()));
        writeDecidedBy(json);
        json.writeBooleanField("declared_level", report.restsOnDeclaredLevel());
        writeAdjustments(json);
        json.writeBooleanField("production", report.isCheckOfProduction());
        writeReplaced(json);
        writeReliefs(json);
        JsonWriter.writeField(json, "results", report.results());
        writeFindings(json);
        writeSelections(json);
        writeOmissions(json);
        writeAdvice(json);
        writeGrounds(json);
        JsonWriter.writeField(json, "notes", report.notes());
        JsonWriter.writeField(json, "warnings", report.warnings());
        json.writeStringField("version", Program.version());
        json.writeStringField("rules_digest", report.edition().digest());
        json.writeEndObject();
    }

    private void writeDecidedBy(JsonGenerator json) throws IOException {
        Headline headline = new Headline(report);
        json.writeObjectFieldStart("decided_by");
        json.writeStringField("headline", headline.line());
        json.writeStringField("reason", headline.reason());
        json.writeArrayFieldStart("figures");
        for (Headline.Figure figure : headline.figures()) {
            json.writeStartObject();
            json.writeStringField("name", figure.name());
            json.writeStringField("value", figure.value());
            json.writeStringField("unit", figure.unit());
            json.writeEndObject();
        }
        json.writeEndArray();
        Optional<Assessment> finding = report.decidedBy();
        if (finding.isPresent()) {
            json.writeFieldName("finding");
            writeFinding(json, finding.get());
        }
        json.writeEndObject();
    }

    private void writeAdjustments(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("adjustments");
        for (Adjustment adjustment : report.adjustments()) {
            json.writeStartObject();
            json.writeStringField("name", adjustment.name());
            json.writeStringField(adjustment.shift() ? "shift" : "set", adjustment.value());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeReplaced(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("replaced");
        for (Replacement replacement : report.replaced()) {
            json.writeStartObject();
            json.writeStringField("key", replacement.key());
            json.writeStringField("own", replacement.own());
            json.writeStringField("asked", replacement.asked());
            json.writeStringField("message", replacement.describe());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeReliefs(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("reliefs");
        for (Relief relief : report.reliefs()) {
            startCitation(json, relief.provision());
            json.writeStringField("name", relief.name());
            if (relief.gain() != null) {
                writeNumber(json, "gain", Spelling.number(relief.gain()));
            }
            json.writeStringField("ground", relief.ground());
            JsonWriter.writeField(json, "keys", relief.keys());
            json.writeStringField("source", Spelling.key(relief.origin()));
            json.writeStringField("message", relief.describe());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeFindings(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("findings");
        for (Assessment finding : report.findings()) {
            writeFinding(json, finding);
        }
        json.writeEndArray();
    }

    private static void writeFinding(JsonGenerator json, Assessment finding) throws IOException {
        startCitation(json, finding.provision());
        json.writeStringField("status", Spelling.key(finding.status()));
        json.writeStringField("evidence", Spelling.key(finding.provision().evidence()));
        json.writeStringField("test", finding.test());
        json.writeStringField("message", finding.message());
        if (finding.outstanding()) {
            json.writeBooleanField("outstanding", true);
        }
        Margin margin = finding.margin();
        if (margin != null) {
            writeMeasured(json, margin);
        }
        json.writeEndObject();
    }

    private static void writeMeasured(JsonGenerator json, Margin margin) throws IOException {
        ShownMargin shown = ShownMargin.of(margin, Spelling.MOST_DECIMALS);
        boolean close = shown.decimals() > Spelling.MOST_DECIMALS;
        json.writeObjectFieldStart("measured");
        json.writeStringField("subject", margin.subject());
        writeNumber(json, "value", close ? shown.value().toPlainString() : Spelling.number(margin.value()));
        writeNumber(json, "limit", close ? shown.bound().toPlainString() : Spelling.number(margin.limit()));
        writeNumber(json, "margin", close ? shown.spare().toPlainString() : Spelling.number(margin.spare()));
        json.writeStringField("unit", margin.unit());
        if (margin.minimum()) {
            json.writeBooleanField("minimum", true);
        }
        json.writeEndObject();
    }

    private void writeSelections(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("selections");
        for (Selection selection : report.selections()) {
            json.writeStartObject();
            json.writeStringField("test", selection.test());
            JsonWriter.writeField(json, "gears", selection.lower() == Series.ANY_GEAR ? List.of() : selection.gears());
            json.writeStringField("reason", selection.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeOmissions(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("omissions");
        for (Omission omission : report.omissions()) {
            json.writeStartObject();
            json.writeStringField("test", omission.row().section());
            json.writeNumberField("number", omission.row().number());
            Side side = omission.side();
            if (side != null) {
                json.writeStringField("side", Spelling.key(side));
            }
            json.writeStringField("reason", omission.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeAdvice(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("advice");
        for (Advice advice : report.advice()) {
            json.writeStartObject();
            json.writeStringField("test", advice.test());
            json.writeStringField("message", advice.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeGrounds(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("unconfirmed");
        for (Provision rule : report.unconfirmed()) {
            startCitation(json, rule);
            json.writeStringField("says", rule.says());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("rulings");
        for (Provision rule : Reservations.rulings(report)) {
            startCitation(json, rule);
            json.writeStringField("ruling", rule.ruling());
            json.writeEndObject();
        }
        json.writeEndArray();
        JsonEdition.writeAccounts(json, "not_encoded", report.edition().notEncoded());
    }

    private static void startCitation(JsonGenerator json, Provision rule) throws IOException {
        json.writeStartObject();
        json.writeStringField("clause", rule.clause());
        json.writeStringField("paragraph", rule.paragraph());
    }

    private static void writeNumber(JsonGenerator json, String key, String digits) throws IOException {
        json.writeFieldName(key);
        json.writeNumber(digits);
    }
}
