package org.passby.drl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Where an unclosed quote is blamed. */
class LexerTest {
    private static final String RULE = """
            rule "Cap"
                @clause("3.1")
                @says("A sentence, which
                    goes on.")
                @ruling("A choice.")
            when
            then
                insert(parameter("cap", 2.0B, "m/s²"));
            end
            """;

    @Test
    void eachLostQuoteIsBlamedOnTheLineWhereItsTextStarts() {
        assertThat(new Lexer(RULE).withoutComments()).isEqualTo(RULE);
        for (int open = RULE.indexOf('"'); open >= 0; ) {
            int close = RULE.indexOf('"', open + 1);
            int line = lineOf(open);
            String slip = RULE.substring(0, close) + RULE.substring(close + 1);

            assertThatThrownBy(() -> new Lexer(slip))
                    .isInstanceOfSatisfying(
                            SyntaxException.class,
                            fault -> assertThat(lineOf(fault.position())).isEqualTo(line));
            open = RULE.indexOf('"', close + 1);
        }
    }

    private static int lineOf(int position) {
        return (int) RULE.substring(0, position + 1).lines().count();
    }
}
