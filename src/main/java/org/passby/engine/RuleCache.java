package org.passby.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.passby.edition.Digests;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;

/** Compiles rule files, and keeps the result in a folder under the digest of their content. */
public final class RuleCache {
    private final Path folder;
    private final OwnTypes types;

    /** A cache in the given folder, which must be one for each version of the facts. */
    public RuleCache(Path folder) {
        this(folder, OwnTypes.NONE);
    }

    /** The same, for rules that may name the records which manifests declare. */
    public RuleCache(Path folder, OwnTypes types) {
        this.folder = types.files().isEmpty() ? folder : folder.resolve(Digests.of(types.content()));
        this.types = types;
    }

    /**
     * The executable models of some wordings, by {@link Wording#code()}.
     *
     * @throws BadInputException if one of them does not compile
     */
    public Map<String, CompiledClause> compiled(Collection<Wording> wordings) {
        Map<String, CompiledClause> compiled = new LinkedHashMap<>();
        Map<String, Wording> unknown = new LinkedHashMap<>();
        for (Wording wording : wordings) {
            CompiledClause kept = kept(wording);
            if (kept == null) {
                unknown.put(wording.code(), wording);
            } else {
                compiled.put(wording.code(), kept);
            }
        }
        if (!unknown.isEmpty()) {
            RuleCompiler.compile(List.copyOf(unknown.values()), types, (wording, clause) -> {
                keep(wording, clause);
                compiled.put(wording.code(), clause);
            });
        }
        return compiled;
    }

    /** Does some other work, and meanwhile fills the cache with those wordings that compile together. */
    public <T> T compilingBeside(Collection<Wording> wordings, Supplier<T> work) {
        Map<String, Wording> unknown = new LinkedHashMap<>();
        wordings.stream()
                .filter(wording -> !Files.exists(fileOf(wording)))
                .forEach(wording -> unknown.put(wording.code(), wording));
        return unknown.isEmpty()
                ? work.get()
                : RuleCompiler.compileBeside(List.copyOf(unknown.values()), types, this::keep, work);
    }

    private @Nullable CompiledClause kept(Wording wording) {
        try {
            CompiledClause clause = CompiledClause.unzip(fileOf(wording));
            // The pointer is an archive's last entry, so one that was cut short lacks it.
            return clause.files().containsKey(CompiledClause.pointer(wording)) ? clause : null;
        } catch (IOException absentOrDamaged) {
            return null;
        }
    }

    private void keep(Wording wording, CompiledClause clause) {
        try {
            Path partial = Files.createTempFile(Files.createDirectories(folder), "partial", ".tmp");
            Files.move(Files.write(partial, clause.zip()), fileOf(wording), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException readOnly) {
            // A cache that cannot be written only costs time.
        }
    }

    private Path fileOf(Wording wording) {
        return folder.resolve(wording.code() + ".zip");
    }
}
