package org.passby.edition;

import java.util.List;
import java.util.Map;
import org.passby.model.Problem;

/**
 * A manifest with the rule files of its folder.
 *
 * @param file the manifest's file, for messages
 * @param wordings the clauses that this amendment wrote, by id
 */
public record Amendment(String file, Manifest manifest, Map<String, Wording> wordings) {
    /** In the file name of a wording that follows from a manifest, this stands between the manifest and its key. */
    public static final String PLACE = "#";

    /** The id of the edition that it makes. */
    public String id() {
        return manifest.id();
    }

    /** A problem of one of some amendments' wordings, in the file and on the line where that part of it was written. */
    public static Problem atOrigin(Problem problem, List<Amendment> amendments) {
        return amendments.stream()
                .flatMap(amendment -> amendment.wordings.values().stream())
                .filter(wording -> wording.file().equals(problem.file()))
                .map(wording -> wording.originOf(problem.line()))
                .findFirst()
                .map(origin -> problem.at(origin.file(), origin.line()))
                .orElse(problem);
    }

    /** Whether a wording follows from the manifest, and has no file of its own. */
    public boolean declares(Wording wording) {
        return wording.file().startsWith(file + PLACE);
    }
}
