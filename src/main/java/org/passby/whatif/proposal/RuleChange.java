package org.passby.whatif.proposal;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.model.Provision;

/**
 * What a draft does to one rule.
 *
 * @param before the rule in the law, unless it is new
 * @param after the rule in the draft, unless it is taken out
 * @param logic whether more than its numbers and days differs
 */
record RuleChange(@Nullable Provision before, @Nullable Provision after, boolean logic, List<ValueChange> values) {
    Provision latest() {
        return Objects.requireNonNull(after == null ? before : after);
    }

    /** Where the law has it, which is where the marks go. */
    String paragraph() {
        return Objects.requireNonNull(before == null ? after : before).paragraph();
    }

    boolean is(Provision rule) {
        return rule.clause().equals(latest().clause()) && rule.rule().equals(latest().rule());
    }

    /** Whether its sentence may no longer be true: it was left alone, though the logic or a number in it was not. */
    boolean hasStaleSentence() {
        if (before == null || after == null || !before.says().equals(after.says())) {
            return false;
        }
        String says = after.says().replaceAll("(?<=\\d),(?=\\d{3})", "");
        return logic
                || values.stream()
                        .filter(value -> value.before() != null)
                        .map(value ->
                                "(?<![\\w.])" + Pattern.quote(ValueChange.written(value.before())) + "(?!\\w|\\.\\d)")
                        .anyMatch(old -> Pattern.compile(old).matcher(says).find());
    }
}
