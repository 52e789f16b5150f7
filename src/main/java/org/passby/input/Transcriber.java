package org.passby.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.ReadingNotes;
import org.passby.document.Spellings;
import org.passby.document.StandardText;
import org.passby.document.ValueType;
import org.passby.input.table.TableKeys;
import org.passby.model.BadInputException;
import org.passby.model.Fault;
import org.passby.model.Transcript;

/** Writes a dossier's tree as YAML, with the cell that each value came from. */
public final class Transcriber {
    private static final String INDENT = "  ";

    private final StringBuilder yaml = new StringBuilder();
    private final List<Transcript.Entry> rows = new ArrayList<>();

    /** The table that the comment on the row above named. */
    private String lastTable = "";

    private Transcriber() {}

    /** The transcript of a dossier whose tables could be read without a guess. */
    public static Transcript of(DossierTree tree, TableKeys keys) {
        ReadingNotes remarks = tree.remarks();
        if (!(tree.root() instanceof Node.Mapping root) || !remarks.faults().isEmpty()) {
            // Binding adds the faults of the values, and refuses the dossier with them all.
            tree.bind();
            throw new IllegalStateException("a faulty dossier was bound");
        }
        Transcriber transcriber = new Transcriber();
        transcriber.section(root, keys.topLevel(), "", "");
        StringBuilder yaml = transcriber.yaml.append(transcriber.yaml.isEmpty() ? "{}\n" : "");
        List<String> leftOut = remarks.leftOut();
        yaml.append(leftOut.isEmpty() ? "" : "\n# Left out, or to be checked:\n");
        leftOut.forEach(note -> yaml.append(StandardText.comment(note)).append('\n'));
        return new Transcript(yaml.toString(), transcriber.rows, leftOut, faultsOf(tree));
    }

    private static List<Fault> faultsOf(DossierTree tree) {
        try {
            tree.bind();
            return List.of();
        } catch (BadInputException e) {
            return e.faults();
        }
    }

    private void section(Node.Mapping node, List<Field> fields, String path, String indent) {
        for (Node.Entry entry : stated(node)) {
            Field field = Field.among(fields, entry.key());
            yaml.append(indent).append(StandardText.yaml(entry.key())).append(':');
            if (entry.value() instanceof Node.Mapping inner && !stated(inner).isEmpty()) {
                yaml.append('\n');
                section(inner, fieldsOf(field), path + entry.key() + ".", indent + INDENT);
            } else if (entry.value() instanceof Node.Sequence list
                    && !list.items().isEmpty()
                    && list.items().stream().allMatch(Node.Mapping.class::isInstance)) {
                yaml.append('\n');
                list(list, fieldsOf(field), path + entry.key(), indent + INDENT);
            } else {
                yaml.append(' ').append(inline(entry.value(), field));
                endLine(List.of(value(entry, field)));
            }
        }
    }

    private void list(Node.Sequence list, List<Field> columns, String path, String indent) {
        int number = 0;
        for (Node item : list.items()) {
            number++;
            Node.Mapping row = (Node.Mapping) item;
            if (row.entries().stream().anyMatch(entry -> entry.value() instanceof Node.Mapping)) {
                yaml.append(indent).append("-\n");
                section(row, columns, path + "[" + (number - 1) + "].", indent + INDENT);
                continue;
            }
            Map<String, Transcript.Value> values = new LinkedHashMap<>();
            stated(row).forEach(entry -> values.put(entry.key(), value(entry, Field.among(columns, entry.key()))));
            rows.add(new Transcript.Entry(path, number, values));
            yaml.append(indent).append("- ").append(inline(row, columns));
            endLine(values.values());
        }
    }

    /** Ends a line with the cells of its values, in their order. A table is named where it changes. */
    private void endLine(Collection<Transcript.Value> values) {
        List<String> places = new ArrayList<>();
        for (Transcript.Value value : values) {
            if (!value.table().isEmpty()) {
                places.add((value.table().equals(lastTable) ? "" : value.table() + ": ")
                        + (value.cell().isEmpty() ? "(name)" : value.cell()));
                lastTable = value.table();
            }
        }
        yaml.append(places.isEmpty() ? "" : INDENT + StandardText.comment(String.join(" ", places)))
                .append('\n');
    }

    private static Transcript.Value value(Node.Entry entry, @Nullable Field field) {
        Node.Origin origin = entry.origin();
        String text = entry.value() instanceof Node.Scalar scalar ? text(scalar, field) : inline(entry.value(), field);
        return origin == null || origin.column().isEmpty()
                ? new Transcript.Value(text, "", "")
                : new Transcript.Value(text, origin.file(), origin.cell());
    }

    private static String inline(Node node, @Nullable Field field) {
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(item -> inline(item, field)).collect(Collectors.joining(", ", "[", "]"));
        }
        return node instanceof Node.Scalar scalar
                ? StandardText.yaml(text(scalar, field))
                : inline((Node.Mapping) node, fieldsOf(field));
    }

    private static String inline(Node.Mapping node, List<Field> fields) {
        return stated(node).stream()
                .map(entry ->
                        StandardText.yaml(entry.key()) + ": " + inline(entry.value(), Field.among(fields, entry.key())))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String text(Node.Scalar scalar, @Nullable Field field) {
        String text = Spellings.trim(scalar.text());
        return field == null ? text : StandardText.of(text, field.type().element());
    }

    private static List<Node.Entry> stated(Node.Mapping node) {
        return node.entries().stream()
                .filter(entry -> Nodes.isStated(entry.value()))
                .toList();
    }

    private static List<Field> fieldsOf(@Nullable Field field) {
        return field == null || field.type().element().kind() != ValueType.Kind.RECORD
                ? List.of()
                : field.shape().allFields();
    }
}
