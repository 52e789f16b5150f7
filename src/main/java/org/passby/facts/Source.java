package org.passby.facts;

import java.util.List;

/**
 * Where a dossier came from.
 *
 * @param name the file's name as the user gave it
 * @param warnings what the reader found unlikely or ignored, each naming its place
 * @param tables the paths of the tables that its runs were read from
 * @param phaseAsked whether an option gave the dossier its phase
 */
public record Source(String name, List<String> warnings, List<String> tables, boolean phaseAsked) {
    public Source {
        warnings = List.copyOf(warnings);
        tables = List.copyOf(tables);
    }

    /** The source of a dossier as it was read. */
    public Source(String name, List<String> warnings, List<String> tables) {
        this(name, warnings, tables, false);
    }

    Source withPhaseAsked() {
        return new Source(name, warnings, tables, true);
    }
}
