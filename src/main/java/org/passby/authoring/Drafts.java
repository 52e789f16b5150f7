package org.passby.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.passby.edition.Wording;
import org.passby.edition.Amendment;
import org.passby.edition.AmendmentFolder;
import org.passby.edition.BuiltIn;
import org.passby.edition.Catalogue;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.engine.RuleCache;
import org.passby.model.BadInputException;
import org.passby.model.Fault;
import org.passby.model.Standing;

/** Adds a user's own editions to the built-in ones. */
public final class Drafts {
    private Drafts() {}

    /**
     * An engine for the built-in editions and those of some folders. Only what the jar lacks is compiled.
     *
     * @param cache the folder in which compiled drafts are kept
     * @throws BadInputException with the faults of the manifests or of the rule files
     */
    public static Engine load(BuiltIn builtIn, List<Path> folders, Path cache) {
        return load(builtIn, folders, cache, org.passby.document.Documents::text);
    }

    /** An engine, or what stands in the way of one. */
    public record Attempt(List<org.passby.model.Problem> problems, @org.jspecify.annotations.Nullable Engine engine) {}

    /** Loads some folders, whose files have the given texts. */
    public static Attempt attempt(BuiltIn builtIn, List<Path> folders, Path cache, java.util.function.Function<Path, String> texts) {
        try {
            return new Attempt(List.of(), load(builtIn, folders, cache, texts));
        } catch (BadInputException e) {
            return new Attempt(e.faults().stream().map(org.passby.model.Problem::of).toList(), null);
        }
    }

    private static Engine load(BuiltIn builtIn, List<Path> folders, Path cache, java.util.function.Function<Path, String> texts) {
        List<Amendment> drafts = new ArrayList<>();
        for (Path folder : folders) {
            drafts.addAll(AmendmentFolder.read(folder, folder, Path::toString, texts));
        }
        for (Amendment draft : drafts) {
            if (draft.manifest().standing() != Standing.DRAFT) {
                throw new BadInputException(List.of(new Fault(draft.file(), 0, "status", "expected draft; only a built-in edition has another standing")));
            }
        }
        Catalogue catalogue = builtIn.catalogue().plus(drafts);
        List<Wording> fresh = drafts.stream()
                .flatMap(draft -> draft.wordings().values().stream())
                .filter(wording -> !Models.isBuiltIn(wording))
                .toList();
        return new Engine(catalogue, new Models(new RuleCache(cache.resolve(builtIn.facts())).compiled(fresh).values()));
    }

    /** The user's cache folder: under {@code XDG_CACHE_HOME} or {@code LOCALAPPDATA}, else {@code ~/.cache}. */
    public static Path usualCache() {
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            String folder = System.getenv(variable);
            if (folder != null && !folder.isBlank()) {
                return Path.of(folder, "passby");
            }
        }
        return Path.of(System.getProperty("user.home"), ".cache", "passby");
    }
}
