package org.passby.edition.own;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.passby.facts.Keyed;
import org.passby.facts.OwnKeys;

/**
 * A record that is to be made, as the manifests that declare it have added to it so far.
 *
 * @param name what rules call it; for the keys that are added to a compiled record, that record's name
 * @param role the interface that tells the engine and the reports what it is
 * @param means what it holds, as a short phrase
 * @param noun what a report calls one of them
 * @param file the manifest that first declared it
 * @param builtIn whether the build makes it
 * @param keys its values, by key
 * @param parts the records that it holds, by key: a section's tables, or the dossier's sections
 * @param onlyIn for a key that is added to rows which several sections share, the sections that take it
 */
record RecordPlan(
        String name,
        Class<? extends Keyed> role,
        String means,
        String noun,
        String file,
        boolean builtIn,
        Map<String, OwnKey> keys,
        Map<String, RecordPlan> parts,
        Map<String, List<String>> onlyIn) {
    RecordPlan(String name, Class<? extends Keyed> role, String means, String noun, String file, boolean builtIn) {
        this(
                name,
                role,
                means,
                noun,
                file,
                builtIn,
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>());
    }

    /** This plan as drafts go on with it. */
    RecordPlan drafted() {
        return new RecordPlan(name, role, means, noun, file, false, keys, parts, onlyIn);
    }

    /** Whether it holds keys that are added to a section or a row. */
    boolean isAddition() {
        return role == OwnKeys.class && !name.equals(OwnKeys.SECTIONS);
    }

    /** The name of its class. */
    String className() {
        return (builtIn ? OwnKeys.BUILT_IN : OwnKeys.DRAFTED) + "." + (isAddition() ? OwnKeys.SECTIONS + "$" : "")
                + name;
    }

    /** The path of its class file, without the ending. */
    String path() {
        return className().replace('.', '/');
    }
}
