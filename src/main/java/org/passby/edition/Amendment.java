package org.passby.edition;

import java.util.Map;

/**
 * A manifest with the rule files of its folder.
 *
 * @param file the manifest's file, for messages
 * @param wordings the clauses that this amendment wrote, by id
 */
public record Amendment(String file, Manifest manifest, Map<String, Wording> wordings) {
    /** The id of the edition that it makes. */
    public String id() {
        return manifest.id();
    }
}
