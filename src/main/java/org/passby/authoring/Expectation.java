package org.passby.authoring;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.document.Node;
import org.passby.facts.Key;
import org.passby.facts.Verdict;

/** What a scenario expects of one edition. Only what it lists is checked. */
public record Expectation(
        @Key("the verdict") @Nullable Verdict verdict,

        @Key("results of the report; null for one that must be absent") @Nullable
        Node results,

        @Key("quantities that the rules work out on the way, by label")
        Map<String, BigDecimal> values,

        @Key("for a clause, the status of one of its findings, or none")
        Map<String, String> findings,

        @Key("texts that a finding, advice, or the reason for a gear or for leaving out a run must contain")
        List<String> says,

        @Key("texts that none of those may contain") List<String> doesNotSay,
        @Key("the edition that must be chosen") @Nullable String edition,

        @Key("a text that the refusal of the dossier must contain") @Nullable
        String refused) {

    boolean isEmpty() {
        boolean noResults =
                !(results instanceof Node.Mapping listed) || listed.entries().isEmpty();
        return verdict == null
                && noResults
                && values.isEmpty()
                && findings.isEmpty()
                && says.isEmpty()
                && doesNotSay.isEmpty()
                && edition == null
                && refused == null;
    }
}
