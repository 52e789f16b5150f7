package org.passby.edition;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Key;
import org.passby.model.ChartLayout;
import org.passby.model.FormLayout;
import org.passby.model.Term;

/** The quantities that the built-in rules work out, in the order in which reports list them. */
public record Glossary(
        @Key("the quantities, by name") Map<String, Entry> quantities,

        @Key("the charts that every edition starts with, by id")
        Map<String, ChartLayout> charts,

        @Key("the forms that every edition starts with, by id")
        Map<String, FormLayout> forms) {
    /** What a quantity means, and how reports show it. */
    public record Entry(
            @Key(value = "what it is", required = true) String means,
            @Key("its unit") @Nullable String unit,

            @Key(
                    value = "how many decimals reports show",
                    possible = {0, 10})
            @Nullable
            Integer decimals,

            @Key("a report's results list it") @Nullable Boolean reported) {

        Term named(String name) {
            return new Term(name, means, unit == null ? "" : unit, decimals, Boolean.TRUE.equals(reported));
        }
    }
}
