package org.passby;

import java.nio.file.Path;
import org.passby.document.Documents;
import org.passby.facts.Dossier;
import org.passby.input.DossierReader;

/** Reads dossiers. Every method refuses bad input with a {@link BadInputException} that lists all its faults. */
public final class Dossiers {
    private Dossiers() {}

    /** The dossier in a file. */
    public static Dossier read(Path file) {
        String name = file.toString();
        return DossierReader.fromNode(name, Documents.read(name, Documents.text(file)), file.resolveSibling(""));
    }

    /** The dossier in a YAML or JSON text, which may come from anyone: a path in it is refused, never followed. */
    public static Dossier parse(String name, String text) {
        return DossierReader.fromNode(name, Documents.read(name, text), null);
    }
}
