package org.passby.report.json;

import static org.passby.report.json.JsonWriter.each;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.model.Explanation;
import org.passby.model.Provision;

/** An explanation, as JSON has it. */
public record JsonExplanation(
        String statement,
        String meaning,
        @Nullable JsonRule rule,
        List<String> given,
        boolean repeated,
        List<JsonExplanation> reasons) {

    /** An explanation down to a depth. */
    public static JsonExplanation of(Explanation node, int depth) {
        Provision rule = node.provision();
        return new JsonExplanation(
                node.statement(),
                node.meaning(),
                rule == null ? null : JsonRule.of(rule),
                node.given(),
                node.repeated(),
                depth > 0 ? each(node.reasons(), reason -> of(reason, depth - 1)) : List.of());
    }
}
