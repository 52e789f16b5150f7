package org.passby.authoring;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.document.Documents;
import org.passby.document.Folders;
import org.passby.document.Node;
import org.passby.model.BadInputException;

/** Tells which draft each file of a folder belongs to. It asks little of the files, which may have faults. */
public final class DraftOwners {
    private final Function<Path, String> texts;

    private DraftOwners(Function<Path, String> texts) {
        this.texts = texts;
    }

    /** The draft's id for each manifest, rule file and scenario that has one. A shared dossier has none. */
    public static Map<Path, String> of(Path folder, Function<Path, String> texts) {
        return new DraftOwners(texts).read(folder);
    }

    private Map<Path, String> read(Path folder) {
        Map<Path, String> owners = new LinkedHashMap<>();
        Map<String, String> ofFolders = new HashMap<>();
        for (Path manifest : Folders.files(folder, 1, ".yaml", ".yml")) {
            Node keys = documents(manifest).stream().findFirst().orElse(null);
            String id = text(keys, "id", String.valueOf(manifest.getFileName()).replaceFirst("\\.ya?ml$", ""));
            owners.put(manifest.normalize(), id);
            ofFolders.put(text(keys, "rules", id).replaceAll("^\\./|/$", ""), id);
        }
        Set<String> ids = Set.copyOf(owners.values());
        for (Path file : Folders.files(folder, ".drl", ".yaml", ".yml")) {
            String id = file.toString().endsWith(".drl")
                    ? ofFolders.get(folder.relativize(file)
                            .resolveSibling("")
                            .toString()
                            .replace('\\', '/'))
                    : lastExpected(file, ids);
            if (id != null) {
                owners.putIfAbsent(file.normalize(), id);
            }
        }
        return owners;
    }

    // A scenario names the edition that is amended before the draft that amends it.
    private @Nullable String lastExpected(Path scenario, Set<String> ids) {
        String last = null;
        for (Node document : documents(scenario)) {
            if (document instanceof Node.Mapping keys && keys.get("expect") instanceof Node.Mapping editions) {
                for (Node.Entry edition : editions.entries()) {
                    last = ids.contains(edition.key()) ? edition.key() : last;
                }
            }
        }
        return last;
    }

    private List<Node> documents(Path file) {
        try {
            return Documents.readAll(file.toString(), texts.apply(file));
        } catch (BadInputException toldByLint) {
            return List.of();
        }
    }

    private static String text(@Nullable Node document, String key, String otherwise) {
        return document instanceof Node.Mapping keys
                        && keys.get(key) instanceof Node.Scalar value
                        && !value.text().isEmpty()
                ? value.text()
                : otherwise;
    }
}
