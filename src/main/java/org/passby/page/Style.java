package org.passby.page;

import java.util.List;

/** What sets some words apart from the rest. */
public enum Style {
    PLAIN,
    STRONG,
    QUIET,
    CODE,
    /** A name such as {@code v_max}, whose subscript HTML lowers. */
    SYMBOL,
    /** A remark on a line of its own. A terminal has no room for it. */
    ASIDE,
    /** Shown in a browser, and not printed. */
    HINT,
    /** Words that an amendment takes out. */
    REMOVED,
    /** Words that an amendment puts in. */
    ADDED,
    /** A number that a rule and its text share. */
    AGREES,
    /** A number that only one of them has. */
    DIFFERS,
    INDEX,
    EXPONENT,
    GOOD,
    BAD,
    /** Neither good nor bad yet. */
    OPEN;

    /** A text with this mark. */
    public Words on(String text) {
        return new Words(text.isEmpty() ? List.of() : List.of(new Words.Span(text, this, null)));
    }
}
