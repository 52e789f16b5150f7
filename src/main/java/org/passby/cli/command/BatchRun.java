package org.passby.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.Batches;
import org.passby.Checker;
import org.passby.Fleets;
import org.passby.cli.option.DossierFiles;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.Output;
import org.passby.cli.terminal.Progress;
import org.passby.cli.terminal.Terminal;
import org.passby.facts.Dossier;
import org.passby.facts.Text;
import org.passby.facts.Verdict;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.RuleFaultException;
import org.passby.model.Sweep;
import org.passby.model.SweepResult;
import org.passby.model.VerdictCounts;

/** One pass over a batch, which counts its verdicts and keeps the output from replacing a table that it reads. */
final class BatchRun implements AutoCloseable {
    private static final int MOST_ERRORS_TOLD = 10;

    private final DossierFiles files;
    private final Terminal terminal;
    private final Output output;
    private final Stream<BatchEntry> entries;
    private final Progress progress;
    private final List<String> firstErrors = new ArrayList<>();
    private final SkippedFiles skipped = new SkippedFiles();
    private long errors;
    private long total;

    private record Done<R>(
            @Nullable Dossier dossier,
            @Nullable R value,
            @Nullable RefusedEntry refusal) {}

    /** Opens the batch; {@code rowsOnTerminal} leaves no room for a progress bar. */
    BatchRun(DossierFiles files, Terminal terminal, Output output, boolean rowsOnTerminal) {
        this.files = files;
        this.terminal = terminal;
        this.output = output;
        this.entries = files.entries(terminal, skipped::add);
        this.progress = new Progress(terminal, rowsOnTerminal);
    }

    /** Works on each dossier on all cores, and hands on the results and the refusals in the batch's order. */
    <R> void map(Function<Dossier, R> work, Consumer<R> results, Consumer<RefusedEntry> refusals) {
        mapEntries(entry -> work.apply(entry.dossier()), results, refusals);
    }

    /** The same for work that may do without the dossier. */
    <R> void mapEntries(Function<BatchEntry, R> work, Consumer<R> results, Consumer<RefusedEntry> refusals) {
        Batches.map(entries, entry -> attempt(entry, work), done -> {
            count(done.dossier(), done.refusal());
            Optional.ofNullable(done.value()).ifPresent(results);
            Optional.ofNullable(done.refusal()).ifPresent(refusals);
        });
        finish();
    }

    SweepResult sweep(Checker checker, Sweep sweep, @Nullable String by) {
        SweepResult result = Fleets.sweep(
                checker,
                entries,
                sweep,
                by,
                (entry, dossier, refusal) -> count(dossier, refusal == null ? null : RefusedEntry.of(entry, refusal)));
        finish();
        return result;
    }

    /** Tells why dossiers were refused, for an output that does not; {@code advice} says where to find them all. */
    void tellErrors(String advice) {
        firstErrors.forEach(terminal::complain);
        if (errors > firstErrors.size()) {
            countErrors(advice);
        }
    }

    /** Tells how many dossiers were refused, if any. */
    void countErrors(String advice) {
        if (errors > 0) {
            terminal.complain(errors + " of " + total + " dossiers could not be checked; " + advice);
        }
    }

    /** The code for an error if there was one, else that of the gravest of these verdicts. */
    int exitCode(VerdictCounts verdicts) {
        return Stream.of(Verdict.values())
                .filter(verdict -> errors == 0 && verdicts.of(verdict) > 0)
                .findFirst()
                .map(ExitCode::of)
                .orElse(ExitCode.ERROR);
    }

    @Override
    public void close() {
        progress.close();
        entries.close();
    }

    private static <R> Done<R> attempt(BatchEntry entry, Function<BatchEntry, R> work) {
        AtomicReference<Dossier> read = new AtomicReference<>();
        try {
            R value = work.apply(entry.telling(read::set));
            return new Done<>(read.get(), value, null);
        } catch (BadInputException | RuleFaultException e) {
            return new Done<>(read.get(), null, RefusedEntry.of(entry, e));
        }
    }

    private void count(@Nullable Dossier dossier, @Nullable RefusedEntry refusal) {
        if (dossier != null) {
            output.protect(dossier.source());
            skipped.noteRead(dossier.source().tables().stream().map(Path::of).toList());
        }
        total++;
        if (refusal != null && ++errors <= MOST_ERRORS_TOLD) {
            firstErrors.add(refusal.message());
        }
        progress.step();
    }

    private void finish() {
        progress.close();
        skipped.noteRead(files.paths());
        skipped.tell(terminal);
        if (total == 0) {
            throw new BadInputException("", "there is no dossier in " + Text.of(files.paths()));
        }
    }
}
