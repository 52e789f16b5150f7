package org.passby.cli.command;

import java.util.Locale;

/** The forms in which {@code check}, {@code compare} and {@code sweep} write. */
enum ReportFormat {
    TEXT,
    JSON,
    JSONL,
    CSV,
    HTML;

    /** Whether it has a row for each dossier, even if there is only one. */
    boolean isTable() {
        return this == JSONL || this == CSV;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
