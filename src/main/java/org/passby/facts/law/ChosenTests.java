package org.passby.facts.law;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Fact;
import org.passby.facts.Text;

/**
 * The driven tests that a result is to come from unless a later step objects, and why those.
 *
 * @param reason a whole sentence for the report
 */
public record ChosenTests(DrivenTests tests, String reason) implements Fact {
    /** A choice whose reason has each {@code {}} replaced by the next value. */
    public ChosenTests(DrivenTests tests, String template, @Nullable Object... values) {
        this(tests, Text.fill(template, values));
    }

    /** Their gears, in rising order and each once. */
    public List<Integer> gears() {
        return tests.tests().stream().map(DrivenTest::gear).distinct().sorted().toList();
    }

    @Override
    public String describe() {
        return reason;
    }
}
