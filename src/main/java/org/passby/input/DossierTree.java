package org.passby.input;

import java.util.Objects;
import org.passby.document.Binder;
import org.passby.document.Node;
import org.passby.document.ReadingNotes;
import org.passby.facts.Dossier;

/** A dossier as its files state it, with its base and its tables' rows in place, before its values are checked. */
public record DossierTree(Node root, ReadingNotes remarks) {
    /** The dossier, unless reading or binding met a fault. */
    public Dossier bind() {
        MisplacedInput.refuseSectionsUnderExtra(root, remarks);
        Dossier dossier = Binder.dossier(root, remarks, bound -> {
            new Contradictions(root, remarks).check(bound);
            return MisplacedInput.withoutIdleProduction(bound, root, remarks);
        });
        remarks.refuseIfFaulty();
        return Objects.requireNonNull(dossier);
    }
}
