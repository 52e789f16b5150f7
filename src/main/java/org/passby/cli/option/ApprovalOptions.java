package org.passby.cli.option;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.passby.model.CheckOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options {@code --date} and {@code --phase}, which override what dossiers say, and those that change the law. */
public final class ApprovalOptions {
    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "Date of the approval, in place of the dossier's.")
    private @Nullable LocalDate date;

    @Option(names = "--phase", paramLabel = "N", description = "Phase of the limits, in place of the dossier's.")
    private @Nullable Integer phase;

    @Mixin
    private AdoptedOption adopted = new AdoptedOption();

    @Mixin
    private AdjustmentOptions adjustments = new AdjustmentOptions();

    /** The default options, with those that were given. */
    public CheckOptions options() {
        return adjustments.addedTo(
                adopted.addedTo(CheckOptions.defaults().withDate(date).withPhase(phase)));
    }

    /** The same, for one edition; {@code null} leaves the choice to each dossier. */
    public CheckOptions options(@Nullable String edition) {
        return options().withEdition(edition);
    }
}
