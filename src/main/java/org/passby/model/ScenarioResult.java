package org.passby.model;

import java.util.List;

/**
 * What one scenario came to under one edition.
 *
 * @param name the scenario's name
 * @param file its file
 * @param line the line on which it starts
 * @param edition the edition's id, or {@code by-date}
 * @param mismatches where the check differs from what was expected
 */
public record ScenarioResult(String name, String file, int line, String edition, List<Mismatch> mismatches) {
    /** Whether the check gave all that was expected. */
    public boolean passed() {
        return mismatches.isEmpty();
    }
}
