package org.passby.model;

/**
 * One thing wrong with a rule file or a manifest.
 *
 * @param file the file, as a path that starts with the drafts' folder
 * @param line the line, from 1; 0 if the problem has none
 * @param text the offending text; empty if there is none to quote
 * @param message what is wrong
 * @param mend how to put it right; empty if the message says so already
 */
public record Problem(String file, int line, String text, String message, String mend) {
    /** The problem that a fault tells of. */
    public static Problem of(Fault fault) {
        return new Problem(fault.file(), fault.line(), fault.key(), fault.message(), "");
    }

    /** The problem as a fault, with the mend after the message. */
    public Fault asFault() {
        return new Fault(file, line, text, mend.isEmpty() ? message : message + "; " + mend);
    }
}
