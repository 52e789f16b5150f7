package org.passby.model;

import java.util.List;

/**
 * One thing wrong with a rule file or a manifest.
 *
 * @param file the file, as a path that starts with the drafts' folder
 * @param line the line, from 1; 0 if the problem has none
 * @param text the offending text; empty if there is none to quote
 * @param message what is wrong
 * @param mend how to put it right; empty if the message says so already
 * @param warning whether it is only likely to be a slip, so that the drafts load all the same
 */
public record Problem(String file, int line, String text, String message, String mend, boolean warning) {
    /** A problem that keeps the drafts from loading. */
    public Problem(String file, int line, String text, String message, String mend) {
        this(file, line, text, message, mend, false);
    }

    /** The problem that a fault tells of. */
    public static Problem of(Fault fault) {
        return new Problem(fault.file(), fault.line(), fault.key(), fault.message(), "");
    }

    /** The same as a warning. */
    public Problem asWarning() {
        return new Problem(file, line, text, message, mend, true);
    }

    /** The same in another place. */
    public Problem at(String otherFile, int otherLine) {
        return new Problem(otherFile, otherLine, text, message, mend, warning);
    }

    /** Those of some problems that keep the drafts from loading. */
    public static List<Problem> errorsAmong(List<Problem> problems) {
        return problems.stream().filter(problem -> !problem.warning).toList();
    }

    /** The problem as a fault, with the mend after the message. */
    public Fault asFault() {
        return new Fault(file, line, text, mend.isEmpty() ? message : message + "; " + mend);
    }
}
