package org.passby.cli.rules;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.passby.Rulebook;
import org.passby.cli.command.PlainFormat;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.Subcommand;
import org.passby.model.Audit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Holds an amendment's rules against its text. */
@Command(
        name = "audit",
        description = "Hold an edition's rules against its text, number by number and paragraph by paragraph.",
        footer = {
            "",
            "Exit codes: 0 all agree, 1 some do not or a paragraph has changed, 2 the file is no text of this edition."
        })
final class RulesAuditCommand extends Subcommand {
    @Option(
            names = {"-e", "--edition"},
            required = true,
            paramLabel = "ID",
            description = "The edition that the amendment makes.")
    private String edition = "";

    @Option(
            names = "--source",
            required = true,
            paramLabel = "FILE",
            description = "Your copy of its text, as PDF or plain text, in English or Russian.")
    private Path source = Path.of("");

    @Option(names = "--whole", description = "The text is consolidated: hold all of the edition's rules against it.")
    private boolean whole;

    @Option(
            names = "--since",
            paramLabel = "OLDER",
            description = "List the paragraphs that differ from an older copy.")
    private @Nullable Path older;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text (default) or json.")
    private PlainFormat format = PlainFormat.TEXT;

    @Option(names = "--all", description = "Audit its secondary and unconfirmed rules too.")
    private boolean all;

    @Option(
            names = {"-q", "--quiet"},
            description = "Show only what disagrees.")
    private boolean quiet;

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Override
    public Integer call() {
        Rulebook rulebook = Rulebook.of(amendments.checker());
        Audit audit = whole
                ? rulebook.auditWhole(edition, source)
                : all ? rulebook.auditAll(edition, source) : rulebook.audit(edition, source);
        audit = older == null ? audit : rulebook.since(audit, older);
        terminal()
                .print(
                        format == PlainFormat.JSON
                                ? Rulebook.auditJson(audit)
                                : Rulebook.auditText(audit, quiet || older != null));
        return audit.isClean() && audit.changed().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
    }
}
