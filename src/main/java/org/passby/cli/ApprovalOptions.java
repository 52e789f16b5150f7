package org.passby.cli;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.passby.model.CheckOptions;
import picocli.CommandLine.Option;

/** The options {@code --date} and {@code --phase}, which override what dossiers say. */
final class ApprovalOptions {
    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "Date of the approval, in place of the dossier's.")
    private @Nullable LocalDate date;

    @Option(names = "--phase", paramLabel = "N", description = "Phase of the limits, in place of the dossier's.")
    private @Nullable Integer phase;

    /** The default options, with these two if they were given. */
    CheckOptions options() {
        return CheckOptions.defaults().withDate(date).withPhase(phase);
    }

    /** The same, for one edition; {@code null} leaves the choice to each dossier. */
    CheckOptions options(@Nullable String edition) {
        return options().withEdition(edition);
    }
}
