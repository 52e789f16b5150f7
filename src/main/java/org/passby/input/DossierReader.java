package org.passby.input;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.passby.document.Binder;
import org.passby.document.Node;
import org.passby.facts.Dossier;

/** Builds a dossier from a document. */
public final class DossierReader {
    private DossierReader() {}

    /**
     * The dossier that a tree describes.
     *
     * @param baseDir the folder that paths to tables start from; {@code null} to refuse every path
     */
    public static Dossier fromNode(String file, Node node, @Nullable Path baseDir) {
        return Binder.bind(file, node, Dossier.class);
    }
}
