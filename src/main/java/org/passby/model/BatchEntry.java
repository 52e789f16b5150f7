package org.passby.model;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;

/**
 * One dossier of a batch, or the faults that stand in its place. It is parsed when asked for, so that a batch can be
 * parsed on several threads.
 */
public final class BatchEntry {
    private final String file;
    private final int line;
    private final Supplier<Dossier> reader;
    private final Supplier<String> statedId;
    private final boolean awaited;
    private final @Nullable Function<Predicate<String>, @Nullable Likeness> likeness;

    /** An entry whose reader gives its dossier, or throws a {@link BadInputException}. */
    public BatchEntry(String file, int line, Supplier<Dossier> reader) {
        this(file, line, reader, () -> Objects.toString(reader.get().id(), ""), false, null);
    }

    /** An entry that may be {@linkplain #isAwaited awaited}, and may have a {@link #likeness}. */
    public BatchEntry(
            String file,
            int line,
            Supplier<Dossier> reader,
            Supplier<String> statedId,
            boolean awaited,
            @Nullable Function<Predicate<String>, @Nullable Likeness> likeness) {
        this.likeness = likeness;
        this.file = file;
        this.line = line;
        this.reader = reader;
        this.statedId = statedId;
        this.awaited = awaited;
    }

    /** An entry for a dossier that is already read. */
    public static BatchEntry of(Dossier dossier) {
        return new BatchEntry(dossier.source().name(), 0, () -> dossier);
    }

    /** An entry for a line or a file that cannot be used. */
    public static BatchEntry refused(String file, int line, BadInputException refusal) {
        return new BatchEntry(file, line, () -> {
            throw refusal;
        });
    }

    /** This entry, telling a listener of its dossier if that is ever parsed. */
    public BatchEntry telling(Consumer<Dossier> listener) {
        Supplier<Dossier> told = () -> {
            Dossier dossier = reader.get();
            listener.accept(dossier);
            return dossier;
        };
        return new BatchEntry(file, line, told, statedId, awaited, likeness);
    }

    /** The file's name as the user gave it. */
    public String file() {
        return file;
    }

    /** The line or row, from 1; 0 if the entry is a whole file. */
    public int line() {
        return line;
    }

    /** The id that its dossier states, even one with faulty values. Empty if it has none, or its syntax is broken. */
    public Optional<String> id() {
        try {
            return Optional.of(statedId.get()).filter(id -> !id.isEmpty());
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /** Whether this is all that a stream has sent so far, so that its sender may be waiting for the answer. */
    public boolean isAwaited() {
        return awaited;
    }

    /** Whether it is a row of a register, and has no runs. */
    public boolean isRow() {
        return likeness != null;
    }

    /** What tells a register's row from others without parsing it, given the keys that count; else {@code null}. */
    public @Nullable Likeness likeness(Predicate<String> counts) {
        return likeness == null ? null : likeness.apply(counts);
    }

    /**
     * Parses the dossier, on the calling thread.
     *
     * @throws BadInputException with the faults of this entry
     */
    public Dossier dossier() {
        return reader.get();
    }
}
