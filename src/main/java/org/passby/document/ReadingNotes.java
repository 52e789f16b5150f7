package org.passby.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.passby.facts.Source;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** The faults and warnings that reading one document has met so far. */
public final class ReadingNotes {
    /** A file that is wrong on every row needs no longer list than this to show it. */
    private static final int MOST_LISTED = 200;

    private final String file;
    private final DossierFormat format;
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();
    private final List<String> tables = new ArrayList<>();
    private final List<String> fromBase = new ArrayList<>();
    private int faultCount;
    private int warningCount;

    /** No remarks yet on a file. */
    public ReadingNotes(String file) {
        this(file, DossierFormat.BUILT_IN);
    }

    /** No remarks yet on a dossier that may hold the sections of a format. */
    public ReadingNotes(String file, DossierFormat format) {
        this.file = file;
        this.format = format;
    }

    /** The keys that the document can have, if it is a dossier. */
    public DossierFormat format() {
        return format;
    }

    /** The document's own file. */
    public String file() {
        return file;
    }

    /** Notes something for which the document will be refused. */
    public void fault(Fault fault) {
        if (faultCount++ < MOST_LISTED) {
            faults.add(fault);
        }
    }

    /** Notes something that the report should mention. */
    public void warn(Fault warning) {
        if (warningCount++ < MOST_LISTED) {
            warnings.add(warning.describe());
        }
    }

    /** Notes something that was not read, and that only a transcript need mention. */
    public void omit(Fault omission) {
        if (omissions.size() < MOST_LISTED) {
            omissions.add(omission.describe());
        }
    }

    /** The warnings, and all else that was not read. */
    public List<String> leftOut() {
        return Stream.concat(warnings().stream(), omissions.stream()).toList();
    }

    /** Whether further faults are only counted, so that wording them well would be wasted. */
    public boolean isFull() {
        return faultCount >= MOST_LISTED;
    }

    /** Notes a table that the document draws on. */
    public void opened(String table) {
        if (!tables.contains(table)) {
            tables.add(table);
        }
    }

    /** Notes a dotted key whose value the document has from its base. */
    public void lent(String key) {
        fromBase.add(key);
    }

    /** Where the dossier came from, with the warnings so far. */
    Source source() {
        return new Source(file, warnings(), tables, fromBase, List.of());
    }

    /** Takes over the remarks on a document that this one draws on. */
    public void include(ReadingNotes other) {
        other.faults.forEach(this::fault);
        warnings.addAll(other.warnings);
        warningCount += other.warningCount;
        omissions.addAll(other.omissions);
        other.tables.forEach(this::opened);
    }

    /** Whether there is no fault and no warning. */
    public boolean isEmpty() {
        return faultCount + warningCount == 0;
    }

    /** The faults so far. */
    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    /** The warnings, each naming its place. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (warningCount > MOST_LISTED) {
            all.add(new Fault(file, 0, "", "and " + (warningCount - MOST_LISTED) + " more warnings").describe());
        }
        return all;
    }

    /** Refuses the document if it has faults, listing them by file and line. */
    public void refuseIfFaulty() {
        if (faults.isEmpty()) {
            return;
        }
        List<Fault> listed = new ArrayList<>(faults);
        listed.sort(Comparator.comparing((Fault fault) -> !fault.file().equals(file))
                .thenComparing(Fault::file)
                .thenComparingInt(Fault::line));
        if (faultCount > MOST_LISTED) {
            listed.add(new Fault(file, 0, "", "and " + (faultCount - MOST_LISTED) + " more faults"));
        }
        throw new BadInputException(listed);
    }
}
