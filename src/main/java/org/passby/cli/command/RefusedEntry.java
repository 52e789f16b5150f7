package org.passby.cli.command;

import org.passby.cli.terminal.Failures;
import org.passby.model.BatchEntry;

/**
 * An entry of a batch that could not be checked.
 *
 * @param place its file, and its line if it has one
 * @param message why, starting with the place
 */
record RefusedEntry(BatchEntry entry, RuntimeException cause, String place, String message) {
    static RefusedEntry of(BatchEntry entry, RuntimeException refusal) {
        String place = entry.file() + (entry.line() > 0 ? ":" + entry.line() : "");
        String message = Failures.message(refusal);
        return new RefusedEntry(
                entry, refusal, place, message.startsWith(entry.file()) ? message : place + ": " + message);
    }
}
