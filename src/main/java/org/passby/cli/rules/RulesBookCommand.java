package org.passby.cli.rules;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.Rulebook;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.option.OutputOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Subcommand;
import org.passby.facts.Category;
import org.passby.model.LawBook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the law as it stands. */
@Command(
        name = "book",
        description = "Print the law as it stands in an edition or on a date, in paragraph order.",
        footer = {"", "Example:", "  passby rules book --date 2025-01-01 --category M1 --output law.html"})
final class RulesBookCommand extends Subcommand {
    enum BookFormat {
        TEXT,
        HTML
    }

    @Option(
            names = {"-e", "--edition"},
            paramLabel = "ID",
            description = "The edition.")
    private @Nullable String edition;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "Take the edition that a new approval on this day follows.")
    private @Nullable LocalDate date;

    @Option(
            names = "--category",
            paramLabel = "C",
            description = "Leave out what cannot bear on this category. With --date it also chooses the regulation.")
    private @Nullable Category category;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text or html. By default text, or what the extension of --output says.")
    private @Nullable BookFormat format;

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Mixin
    private OutputOption target = new OutputOption();

    @Override
    public Integer call() {
        LawBook book = book();
        boolean html = format == null ? target.extension().equals("html") : format == BookFormat.HTML;
        target.write(
                terminal(),
                FileFormat.of(html ? BookFormat.HTML : BookFormat.TEXT),
                amendments.andInputs(List.of()),
                html ? Rulebook.bookHtml(book) : Rulebook.bookText(book));
        return ExitCode.OK;
    }

    private LawBook book() {
        if (edition != null && date == null) {
            return Rulebook.of(amendments.checker()).book(edition, category);
        }
        if (date != null && edition == null) {
            return Rulebook.of(amendments.checker()).book(date, category);
        }
        throw misuse("give either --edition or --date");
    }
}
