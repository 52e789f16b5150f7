package org.passby.cli.command;

import java.util.Locale;

/** The formats of a command that writes either for a reader or for a program. */
public enum PlainFormat {
    TEXT,
    JSON;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
