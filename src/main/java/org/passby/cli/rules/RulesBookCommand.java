package org.passby.cli.rules;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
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
        footer = {
            "",
            "Examples:",
            "  passby rules book --date 2025-01-01 --category M1 --output law.html",
            "  passby rules book --date 2025-01-01 --source text.pdf --output law.html"
        })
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
            names = "--source",
            paramLabel = "FILE",
            description = "Set each paragraph of your copy of the text, a PDF or plain text, beside its rules.")
    private @Nullable Path source;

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
        if ((edition == null) == (date == null)) {
            throw misuse("give either --edition or --date");
        }
        Rulebook rulebook = Rulebook.of(amendments.checker());
        LawBook rules =
                date == null ? rulebook.book(Objects.requireNonNull(edition), category) : rulebook.book(date, category);
        LawBook book = source == null ? rules : rulebook.beside(rules, source);
        BookFormat chosen = target.format(format, BookFormat.TEXT);
        target.write(
                terminal(),
                FileFormat.of(chosen),
                amendments.andInputs(Stream.ofNullable(source).toList()),
                chosen == BookFormat.HTML ? Rulebook.bookHtml(book) : Rulebook.bookText(book));
        return ExitCode.OK;
    }
}
