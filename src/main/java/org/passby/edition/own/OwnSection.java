package org.passby.edition.own;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Key;

/** A section of the dossier, as a manifest declares it. */
public record OwnSection(
        @Key("what it holds") @Nullable String means,
        @Key("what rules call it") @Nullable String fact,
        @Key("its keys") Map<String, OwnKey> keys,
        @Key("its tables, by key") Map<String, OwnTable> tables) {
    /** Whether it demands a key of every dossier that has it, as no addition to another's section can. */
    boolean requiresAKey() {
        return Stream.concat(
                        keys.values().stream(),
                        tables.values().stream().flatMap(table -> table.keys().values().stream()))
                .anyMatch(key -> !key.optional());
    }
}
