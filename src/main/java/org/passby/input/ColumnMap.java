package org.passby.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.passby.document.Node;
import org.passby.document.Remarks;
import org.passby.document.Wording;
import org.passby.document.Words;
import org.passby.model.Fault;

/**
 * A dossier's {@code columns} section, which says what the headers of its tables stand for.
 *
 * @param keys the key of each header, by the header's {@linkplain #fold folded} text
 */
record ColumnMap(Map<String, String> keys) {
    static final String KEY = "columns";
    static final String MEANING = "for tables: a header, and the key that its column holds, or ignore";
    static final String IGNORE = "ignore";
    static final ColumnMap NONE = new ColumnMap(Map.of());

    static ColumnMap of(Node.Mapping dossier, Remarks remarks) {
        Node node = dossier.get(KEY);
        if (node == null || (node instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
            return NONE;
        }
        if (!(node instanceof Node.Mapping mapping)) {
            remarks.fault(
                    new Fault(remarks.file(), node.line(), KEY, "expected headers with keys, such as Mic 1: left"));
            return NONE;
        }
        Map<String, String> keys = new HashMap<>();
        Set<String> known = targets();
        for (Node.Entry entry : mapping.entries()) {
            String key = entry.value() instanceof Node.Scalar scalar ? Words.trim(scalar.text()) : "";
            String place = KEY + "." + Wording.excerpt(entry.key());
            if (!known.contains(key)) {
                String nearest = remarks.isFull() ? null : Wording.nearest(key, known);
                String message = "expected a key or ignore, as in Mic 1: left, found " + Wording.quote(key)
                        + (nearest == null ? "" : "; did you mean " + nearest + "?");
                remarks.fault(new Fault(remarks.file(), entry.line(), place, message));
            } else if (keys.put(fold(entry.key()), key) != null) {
                remarks.fault(new Fault(remarks.file(), entry.line(), place, "the key is repeated"));
            }
        }
        return new ColumnMap(keys);
    }

    /** What a header can be mapped to. */
    static Set<String> targets() {
        Set<String> targets = new TreeSet<>(List.of(IGNORE, Vocabulary.ID, Vocabulary.SECTION));
        RowList.all().forEach(list -> list.columns().forEach(column -> targets.add(column.name())));
        return targets;
    }

    /** A header without its letter case and punctuation, unless punctuation is all it has. */
    static String fold(String header) {
        String folded = Words.folded(header);
        return folded.isEmpty() ? Words.trim(header) : folded;
    }
}
