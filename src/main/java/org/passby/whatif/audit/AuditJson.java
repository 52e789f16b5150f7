package org.passby.whatif.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.passby.document.Spellings;
import org.passby.model.Audit;
import org.passby.model.Fault;
import org.passby.model.LawText;
import org.passby.model.Passage;
import org.passby.report.json.JsonWriter;

/** An audit for a program. */
public final class AuditJson {
    private AuditJson() {}

    /** The audit as one indented object. */
    public static String of(Audit audit) {
        return JsonWriter.indented(json -> {
            json.writeStartObject();
            json.writeStringField("edition", audit.edition());
            json.writeStringField("source", audit.source());
            json.writeBooleanField("whole", audit.whole());
            writeParagraphs(json, audit);
            writeFaults(json, audit);
            json.writeArrayFieldStart("slips");
            for (LawText.Slip slip : audit.text().slips()) {
                writeMessage(json, slip.paragraph(), slip.message());
                json.writeEndObject();
            }
            json.writeEndArray();
            writeChanges(json, audit);
            json.writeEndObject();
        });
    }

    private static void writeParagraphs(JsonGenerator json, Audit audit) throws IOException {
        json.writeArrayFieldStart("paragraphs");
        for (Audit.Accounted paragraph : audit.paragraphs()) {
            json.writeStartObject();
            json.writeStringField("paragraph", paragraph.paragraph());
            json.writeStringField("status", Spellings.spelling(paragraph.status()));
            JsonWriter.writeField(json, "clauses", paragraph.clauses());
            if (!paragraph.reason().isEmpty()) {
                json.writeStringField("reason", paragraph.reason());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeFaults(JsonGenerator json, Audit audit) throws IOException {
        json.writeArrayFieldStart("faults");
        for (Audit.Citation citation : audit.citations()) {
            for (Fault fault : citation.rules().stream()
                    .flatMap(rule -> rule.faults().stream())
                    .toList()) {
                writeMessage(json, citation.excerpt().paragraph(), fault.message());
                json.writeStringField("clause", fault.key());
                json.writeStringField("file", fault.file());
                json.writeNumberField("line", fault.line());
                json.writeEndObject();
            }
        }
        for (Fault remark : audit.remarks()) {
            writeMessage(json, remark.key(), remark.message());
            json.writeEndObject();
        }
        for (Audit.Excerpt paragraph : audit.unaccounted()) {
            writeMessage(json, paragraph.paragraph(), "no rule and no manifest entry accounts for it");
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeMessage(JsonGenerator json, String paragraph, String message) throws IOException {
        json.writeStartObject();
        json.writeStringField("paragraph", paragraph);
        json.writeStringField("message", message);
    }

    private static void writeChanges(JsonGenerator json, Audit audit) throws IOException {
        json.writeArrayFieldStart("changed");
        for (Audit.Change change : audit.changed()) {
            json.writeStartObject();
            json.writeStringField("paragraph", change.paragraph());
            JsonWriter.writeField(json, "clauses", change.clauses());
            json.writeArrayFieldStart("words");
            for (Passage passage : change.words()) {
                json.writeStartObject();
                json.writeStringField(Spellings.spelling(passage.kind()), passage.text());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
