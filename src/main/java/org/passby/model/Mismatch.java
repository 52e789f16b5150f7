package org.passby.model;

import org.jspecify.annotations.Nullable;

/**
 * One point on which a check differs from what its scenario expects.
 *
 * @param what the verdict, or the name of a result, a value or a clause
 * @param expected what the scenario says
 * @param actual what the check gave
 * @param rule the rule that gave it, if one did
 */
public record Mismatch(
        String what,
        String expected,
        String actual,
        @Nullable Provision rule) {
    /** The mismatch on one line. */
    public String describe() {
        String origin = rule == null ? "" : " [" + rule.clause() + ", " + rule.file() + ":" + rule.line() + "]";
        return what + ": expected " + expected + ", got " + actual + origin;
    }
}
