package org.passby.model;

/** The rules themselves are at fault: they contradict each other, throw, never stop, or leave a test unfinished. */
public final class RuleFaultException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** An exception whose message names the rules concerned. */
    public RuleFaultException(String message) {
        super(message);
    }

    /** An exception for a rule that threw. */
    public RuleFaultException(String message, Throwable cause) {
        super(message, cause);
    }
}
