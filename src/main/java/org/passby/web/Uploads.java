package org.passby.web;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.DossierLoader;
import org.passby.facts.Dossier;
import org.passby.model.BatchEntry;
import org.passby.model.Transcript;

/** The files of a request: a dossier or a batch, and beside it any tables of runs and a base. */
final class Uploads {
    /** The most dossiers in a batch, each of which gets a report. */
    static final int LARGEST_BATCH = 5_000;

    /** The most vehicles in the workbench's fleet. */
    static final int LARGEST_FLEET = 100_000;

    private static final String RUNS = "runs";
    private static final String BASE = "base";

    private final Upload main;
    private final DossierLoader loader;

    Uploads(List<Upload> files, DossierLoader plain) {
        List<String> fields = files.stream().map(Upload::field).toList();
        List<Upload> others = files.stream()
                .filter(file -> !Set.of(RUNS, BASE).contains(file.field()))
                .toList();
        if (others.size() != 1 || fields.indexOf(BASE) != fields.lastIndexOf(BASE)) {
            throw Refusal.badRequest("expected a form with one dossier, any runs and at most one base, and parameters "
                    + "in the address, but found the fields " + fields);
        }
        DossierLoader reading = plain;
        for (Upload file : files) {
            if (file.field().equals(RUNS)) {
                reading = reading.withRuns(file.name(), file.bytes());
            } else if (file.field().equals(BASE)) {
                reading = reading.withBase(file.name(), file.bytes());
            }
        }
        this.main = others.get(0);
        this.loader = reading;
    }

    /** A workbook that lists one vehicle is that vehicle's dossier. */
    boolean isBatch() {
        return main.readBy(() -> loader.isBatch(main.name(), main.bytes())) && !(main.isWorkbook() && holdsOne());
    }

    private boolean holdsOne() {
        try (Stream<BatchEntry> all = stream()) {
            return all.limit(2).count() == 1;
        }
    }

    /** What the dossier's or the fleet's file is called. */
    String name() {
        return main.name();
    }

    Dossier dossier() {
        try {
            return main.readBy(() -> loader.parse(main.name(), main.bytes()));
        } catch (Refusal refusal) {
            if (isBatch()) {
                throw new Refusal(
                        HttpStatus.UNPROCESSABLE_CONTENT,
                        "expected one dossier, but found a batch; only check and compare take one");
            }
            throw refusal;
        }
    }

    Transcript transcript(int number) {
        return main.readBy(() -> loader.transcribe(main.name(), main.bytes(), number));
    }

    /** The dossiers as they are read. Close the stream. */
    Stream<BatchEntry> stream() {
        return main.readBy(() -> loader.batch(main.name(), main.bytes()));
    }

    /** Refuses the whole file if an entry stands for a fault of it, such as holding no dossier. */
    void requireReadable(BatchEntry only) {
        if (only.line() == 0) {
            main.readBy(only::dossier);
        }
    }

    static Refusal tooMany(int limit) {
        return new Refusal(
                HttpStatus.CONTENT_TOO_LARGE,
                "there are more than the limit of " + limit + " dossiers; split them, or use the command line");
    }

    /** The dossiers, be they one or many. Too many are refused before any of them is checked. */
    List<BatchEntry> entries() {
        try (Stream<BatchEntry> all = stream()) {
            List<BatchEntry> entries = all.limit(LARGEST_BATCH + 1L).toList();
            if (entries.size() == 1) {
                requireReadable(entries.get(0));
            }
            if (entries.size() > LARGEST_BATCH) {
                throw tooMany(LARGEST_BATCH);
            }
            return entries;
        }
    }
}
