package org.passby.facts;

import java.util.List;

/**
 * Where a dossier came from.
 *
 * @param name the file's name as the user gave it
 * @param warnings what the reader found unlikely or ignored, each naming its place
 */
public record Source(String name, List<String> warnings) {
    public Source {
        warnings = List.copyOf(warnings);
    }
}
