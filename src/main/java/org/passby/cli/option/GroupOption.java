package org.passby.cli.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --by}. */
public final class GroupOption {
    @Option(names = "--by", paramLabel = "KEY", description = "Also group a fleet by this key, such as details.make.")
    private @Nullable String key;

    /** The dotted key, if one was given. */
    public @Nullable String key() {
        return key;
    }
}
