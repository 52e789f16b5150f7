package org.passby.cli;

import org.passby.facts.Verdict;

/** The exit codes, which scripts rely on. */
final class ExitCode {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int ERROR = 2;
    static final int UNDECIDED = 3;

    private ExitCode() {}

    static int of(Verdict verdict) {
        return switch (verdict) {
            case COMPLIANT -> OK;
            case NON_COMPLIANT -> FAILED;
            case INVALID_TEST, INCOMPLETE -> UNDECIDED;
        };
    }
}
