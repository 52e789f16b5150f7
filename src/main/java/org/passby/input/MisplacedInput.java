package org.passby.input;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.ReadingNotes;
import org.passby.document.Shape;
import org.passby.document.ValueType;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.Production;
import org.passby.model.Fault;

/** Finds input that is well formed, but would count where it should not, or not count where it should. */
final class MisplacedInput {
    private static final String EXTRA = "extra";
    private static final String PRODUCTION = "production";

    private MisplacedInput() {}

    /** Refuses a base's lists of rows, which would be taken for the measurements of each vehicle over it. */
    static void refuseRowsInBase(Node.Mapping base, ReadingNotes remarks) {
        refuseRows(Nodes.without(base, EXTRA), "", remarks);
    }

    private static void refuseRows(Node.Mapping section, String path, ReadingNotes remarks) {
        for (Node.Entry entry : section.entries()) {
            if (entry.value() instanceof Node.Mapping inner) {
                refuseRows(inner, path + entry.key() + ".", remarks);
            } else if (entry.value() instanceof Node.Sequence list
                    && list.items().stream().anyMatch(Node.Mapping.class::isInstance)) {
                remarks.fault(new Fault(
                        remarks.file(),
                        entry.line(),
                        path + entry.key(),
                        "a base holds no runs or other rows, since they would count for every vehicle over it;"
                                + " move them to the vehicle's dossier, or give them with --runs"));
            }
        }
    }

    /** Refuses a section of the dossier that stands under {@code extra}, where no test would read it. */
    static void refuseSectionsUnderExtra(Node root, ReadingNotes remarks) {
        if (Nodes.at(root, EXTRA) instanceof Node.Mapping extra) {
            refuseSections(extra, EXTRA, remarks);
        }
    }

    private static void refuseSections(Node.Mapping node, String path, ReadingNotes remarks) {
        for (Node.Entry entry : node.entries()) {
            if (entry.value() instanceof Node.Mapping inner) {
                String key = path + "." + entry.key();
                if (isSection(remarks.format().shape().field(entry.key()), inner)) {
                    remarks.fault(fault(
                            entry,
                            key,
                            remarks,
                            "is a section of the dossier, and would not be checked here; move it to the top level,"
                                    + " or give it another name if it is for your own rules"));
                } else {
                    refuseSections(inner, key, remarks);
                }
            }
        }
    }

    private static boolean isSection(@Nullable Field field, Node.Mapping content) {
        return field != null
                && field.type().kind() == ValueType.Kind.RECORD
                && content.entries().stream()
                        .anyMatch(entry -> Shape.of(field.type().type()).field(entry.key()) != null);
    }

    /** The dossier without a {@code production} that does not ask for a check, since its presence gives allowances. */
    static Dossier withoutIdleProduction(Dossier dossier, Node root, ReadingNotes remarks) {
        Node.Entry entry = root instanceof Node.Mapping sections ? sections.entry(PRODUCTION) : null;
        Production production = dossier.production();
        if (entry == null || production == null) {
            return dossier;
        }
        Set<String> stated = Keys.stated(production).keySet();
        if (stated.isEmpty()) {
            remarks.warn(fault(
                    entry,
                    PRODUCTION,
                    remarks,
                    "states nothing, so this is no check of production; production: {check: true} asks for one"));
        } else if (!Boolean.FALSE.equals(production.check())) {
            return dossier;
        } else if (stated.size() > 1) {
            remarks.warn(fault(entry, PRODUCTION, remarks, "check is false, so its other keys play no part"));
        }
        return Shape.with(dossier, PRODUCTION, null);
    }

    private static Fault fault(Node.Entry entry, String key, ReadingNotes remarks, String message) {
        Node.Origin origin = entry.origin();
        return new Fault(origin == null ? remarks.file() : origin.file(), entry.line(), key, message);
    }
}
