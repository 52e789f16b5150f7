package org.passby.cli.option;

import org.jspecify.annotations.Nullable;
import org.passby.model.CheckOptions;
import picocli.CommandLine.Option;

/** The option {@code --adopted}. */
final class AdoptedOption {
    @Option(
            names = "--adopted",
            paramLabel = "DRAFT",
            description = "Let dates choose editions as if this draft were law from its in_force.")
    private @Nullable String draft;

    CheckOptions addedTo(CheckOptions options) {
        return options.withAdopted(draft);
    }
}
