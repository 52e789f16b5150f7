package org.passby.input;

import java.util.Objects;
import org.passby.document.Binder;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.ReadingNotes;
import org.passby.facts.Contradictions;
import org.passby.facts.Dossier;
import org.passby.model.Fault;

/** A dossier as its files state it, with its base and its tables' rows in place, before its values are checked. */
public record DossierTree(Node root, ReadingNotes remarks) {
    /** The dossier, unless reading or binding met a fault. */
    public Dossier bind() {
        MisplacedInput.refuseSectionsUnderExtra(root, remarks);
        Dossier dossier = Binder.dossier(root, remarks, bound -> {
            Contradictions.in(bound).forEach(found -> note(found, root, remarks));
            return MisplacedInput.withoutIdleProduction(bound, root, remarks);
        });
        remarks.refuseIfFaulty();
        return Objects.requireNonNull(dossier);
    }

    private static void note(Contradictions.Found found, Node root, ReadingNotes remarks) {
        String path = found.key();
        if (!found.impossible()) {
            remarks.warn(new Fault(remarks.file(), 0, path, found.message()));
            return;
        }
        int dot = path.lastIndexOf('.');
        Node section = dot < 0 ? root : Nodes.at(root, path.substring(0, dot));
        Node.Entry entry = section instanceof Node.Mapping mapping ? mapping.entry(path.substring(dot + 1)) : null;
        Node.Origin origin = entry == null ? null : entry.origin();
        remarks.fault(new Fault(
                origin == null ? remarks.file() : origin.file(),
                entry == null ? 0 : entry.line(),
                path,
                found.message()));
    }
}
