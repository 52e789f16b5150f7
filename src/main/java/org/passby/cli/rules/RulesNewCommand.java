package org.passby.cli.rules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.DossierLoader;
import org.passby.Dossiers;
import org.passby.Workshop;
import org.passby.cli.option.AdjustmentOptions;
import org.passby.cli.option.JavaOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.Subcommand;
import org.passby.model.Adjustment;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.EditionInfo;
import org.passby.model.Transcript;
import org.passby.page.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts a draft, or adds to one. */
@Command(
        name = "new",
        description = "Start a draft, or add clauses and scenarios to one. No file of yours is overwritten.",
        footer = {
            "",
            "Examples:",
            "  passby rules new cap-2.5 --amends r51-03-s8 --replace acceleration-cap --dir drafts",
            "  passby rules new cap-2.5 --insert horn --scenario my-car.yaml --dir drafts",
            "  passby rules new quieter --amends r51-03-s8 --shift limit=-2 --dir drafts"
        })
final class RulesNewCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "The draft's id.")
    private String id = "";

    @Option(
            names = "--amends",
            paramLabel = "EDITION",
            description = "For a new draft, the edition that it changes: a built-in one, or a draft in DIR.")
    private @Nullable String amends;

    @Option(names = "--replace", paramLabel = "CLAUSE", description = "A clause to copy for editing. May be repeated.")
    private List<String> replace = new ArrayList<>();

    @Option(
            names = "--insert",
            paramLabel = "CLAUSE",
            description = "A new clause, which starts as a working pattern. May be repeated.")
    private List<String> insert = new ArrayList<>();

    @Option(
            names = "--scenario",
            paramLabel = "DOSSIER",
            description = "Keep this dossier as a scenario, with the outcomes that it has now. May be repeated.")
    private List<Path> scenarios = new ArrayList<>();

    @Mixin
    private JavaOption java = new JavaOption();

    @Mixin
    private AdjustmentOptions adjustments = new AdjustmentOptions();

    @Option(
            names = {"--dir", "--amendments"},
            required = true,
            paramLabel = "DIR",
            description = "Your folder of drafts. It is made if need be.")
    private Path folder = Path.of("");

    @Override
    public Integer call() {
        Workshop workshop = java.workshop(folder);
        // A bad dossier is refused before anything is written.
        List<String> dossiers = scenarios.stream().map(this::transcribed).toList();
        Optional<EditionInfo> draft = workshop.drafts().stream()
                .filter(edition -> edition.id().equals(id))
                .findFirst();
        tell(draft.isPresent() ? grow(workshop, draft.get()) : start(workshop));
        for (int i = 0; i < scenarios.size(); i++) {
            String name = String.valueOf(scenarios.get(i).getFileName()).replaceFirst("\\.\\w+$", "");
            tell(workshop.addScenario(id, name, dossiers.get(i)));
        }
        String parent = draft.map(EditionInfo::amends).orElse(amends);
        print("\nEdit them, then try the draft:\n  passby rules test --amendments " + folder);
        if (parent != null) {
            print("  passby compare FILE... --amendments " + folder + " --editions " + parent + "," + id);
        }
        return ExitCode.OK;
    }

    private List<Path> start(Workshop workshop) {
        if (amends == null) {
            throw misuse(
                    folder + " has no draft " + id + "; to start one, name the edition that it changes with --amends");
        }
        if (changes().isEmpty()) {
            return workshop.newDraft(id, amends, replace, insert);
        }
        if (!replace.isEmpty() || !insert.isEmpty()) {
            throw misuse("start the draft with --set and --shift alone, and then add clauses to it");
        }
        return workshop.keepAsDraft(id, amends, changes());
    }

    private List<Adjustment> changes() {
        return adjustments.addedTo(CheckOptions.defaults()).adjustments();
    }

    private List<Path> grow(Workshop workshop, EditionInfo draft) {
        boolean clauses = !replace.isEmpty() || !insert.isEmpty();
        if (amends != null && !amends.equals(draft.amends())) {
            throw misuse(
                    "there is already an edition " + id + ", which does not amend " + amends + "; choose another id");
        }
        if (!changes().isEmpty()) {
            throw misuse(
                    "there is already an edition " + id + "; --set and --shift start a new one, which may amend it");
        }
        if (!clauses && scenarios.isEmpty()) {
            throw misuse("there is already an edition " + id + "; add to it with --replace, --insert or --scenario");
        }
        return clauses ? workshop.addClauses(id, replace, insert) : List.of();
    }

    // A scenario has to stand alone, so a workbook, or a table that a dossier reads, is written out as YAML.
    private String transcribed(Path file) {
        DossierLoader loader = Files.exists(folder) ? java.checker(folder).loader() : Dossiers.loader();
        if (loader.isBatch(file)) {
            throw new BadInputException(file.toString(), "is a batch, but a scenario takes one dossier");
        }
        loader.read(file);
        try (Stream<Transcript> transcripts = loader.transcribe(file)) {
            return transcripts.findFirst().orElseThrow().yaml();
        }
    }

    private void tell(List<Path> written) {
        written.forEach(file -> print("wrote " + file));
    }

    private void print(String line) {
        terminal().print(SafeText.lines(line) + "\n");
    }
}
