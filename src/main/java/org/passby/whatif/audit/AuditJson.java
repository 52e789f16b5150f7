package org.passby.whatif.audit;

import static org.passby.report.json.JsonWriter.each;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.model.Audit;
import org.passby.report.Spelling;
import org.passby.report.json.JsonWriter;

/** An audit for a program. */
public final class AuditJson {

    record Audited(
            String edition,
            String source,
            boolean whole,
            List<Accounted> paragraphs,
            List<Remark> faults,
            List<Remark> slips,
            List<Changed> changed) {}

    record Accounted(
            String paragraph,
            Enum<?> status,
            Collection<String> clauses,
            @Nullable String reason) {}

    record Remark(
            String paragraph,
            String message,
            @JsonUnwrapped @Nullable Place place) {}

    record Place(String clause, String file, long line) {}

    /** Each stretch of words has one key, which says whether it is kept, removed or added. */
    record Changed(String paragraph, Collection<String> clauses, List<Map<String, String>> words) {}

    private AuditJson() {}

    /** The audit as one indented object. */
    public static String of(Audit audit) {
        return JsonWriter.indented(new Audited(
                audit.edition(),
                audit.source(),
                audit.whole(),
                each(
                        audit.paragraphs(),
                        it -> new Accounted(
                                it.paragraph(),
                                it.status(),
                                it.clauses(),
                                it.reason().isEmpty() ? null : it.reason())),
                faults(audit),
                each(audit.text().slips(), it -> new Remark(it.paragraph(), it.message(), null)),
                each(
                        audit.changed(),
                        it -> new Changed(
                                it.paragraph(),
                                it.clauses(),
                                each(it.words(), words -> Map.of(Spelling.key(words.kind()), words.text()))))));
    }

    private static List<Remark> faults(Audit audit) {
        List<Remark> faults = new ArrayList<>();
        for (Audit.Citation citation : audit.citations()) {
            citation.rules().stream()
                    .flatMap(rule -> rule.faults().stream())
                    .forEach(fault -> faults.add(new Remark(
                            citation.excerpt().paragraph(),
                            fault.message(),
                            new Place(fault.key(), fault.file(), fault.line()))));
        }
        audit.remarks().forEach(remark -> faults.add(new Remark(remark.key(), remark.message(), null)));
        audit.unaccounted()
                .forEach(it ->
                        faults.add(new Remark(it.paragraph(), "no rule and no manifest entry accounts for it", null)));
        return faults;
    }
}
