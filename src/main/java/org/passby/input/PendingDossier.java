package org.passby.input;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.passby.document.Nodes;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;
import org.passby.model.Fault;
import org.passby.model.Likeness;

/**
 * One dossier of a batch, which is read when it is asked for.
 *
 * @param line its line or row; 0 if it is a whole file
 * @param awaited whether its sender has sent nothing more yet, and may be waiting for the answer
 * @param likeness as {@link BatchEntry#likeness} gives it
 */
public record PendingDossier(
        String file,
        int line,
        Supplier<DossierTree> tree,
        boolean awaited,
        @Nullable Function<Predicate<String>, @Nullable Likeness> likeness) {
    public PendingDossier(String file, int line, Supplier<DossierTree> tree, boolean awaited) {
        this(file, line, tree, awaited, null);
    }

    public PendingDossier(String file, int line, Supplier<DossierTree> tree) {
        this(file, line, tree, false);
    }

    /** What stands in the place of a line or a file that cannot be used. */
    public static PendingDossier refused(String file, int line, BadInputException refusal) {
        return new PendingDossier(file, line, () -> {
            throw refusal;
        });
    }

    /** A refusal with one fault, at the entry's own place. */
    public static PendingDossier refused(Fault fault) {
        return refused(fault.file(), fault.line(), new BadInputException(List.of(fault)));
    }

    /** This entry as the API gives it. */
    public BatchEntry entry() {
        return new BatchEntry(
                file, line, () -> tree.get().bind(), () -> Nodes.text(tree.get().root(), "id"), awaited, likeness);
    }
}
