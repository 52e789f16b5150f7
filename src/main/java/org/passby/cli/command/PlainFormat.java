package org.passby.cli.command;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.passby.cli.option.OutputOption;

/** The formats of a command that writes either for a reader or for a program. */
public enum PlainFormat {
    TEXT,
    JSON;

    /** The format that was asked for, or else the one that the extension of the output names. */
    static PlainFormat of(@Nullable PlainFormat asked, OutputOption target) {
        if (asked != null) {
            return asked;
        }
        return target.extension().equals("json") ? JSON : TEXT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
