package org.passby.input.table;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.document.Documents;
import org.passby.document.Field;
import org.passby.document.Limits;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.Phrases;
import org.passby.document.ReadingNotes;
import org.passby.document.Spellings;
import org.passby.document.ValueType;
import org.passby.input.sheet.SheetBook;
import org.passby.input.sheet.SheetCapacity;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Puts the rows of a table in place of each path that a dossier gives for a list, and counts the dossier's runs. */
public final class TableLinks {
    private final @Nullable Path baseDir;
    private final TableLegend legend;
    private final ReadingNotes remarks;
    private final Map<Path, SheetBook> books = new HashMap<>();
    private long bytes;
    private int runs;

    public TableLinks(@Nullable Path baseDir, TableLegend legend, ReadingNotes remarks) {
        this.baseDir = baseDir;
        this.legend = legend;
        this.remarks = remarks;
    }

    public Node.Mapping resolve(Node.Mapping root) {
        return (Node.Mapping) resolve(root, legend.keys().topLevel(), "", Nodes.text(root, "id"));
    }

    private Node resolve(Node node, List<Field> fields, String section, String id) {
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }

        List<Node.Entry> entries = new ArrayList<>(mapping.entries().size());
        for (Node.Entry entry : mapping.entries()) {
            Field field = Field.among(fields, entry.key());
            if (field != null && field.type().kind() == ValueType.Kind.RECORD) {
                List<Field> inner = field.shape().fields(field.name());
                entries.add(entry.with(resolve(entry.value(), inner, field.name(), id)));
            } else if (field != null && field.type().isTable()) {
                entries.add(list(entry, new RowList(section, field), id));
            } else {
                entries.add(entry);
            }
        }
        return new Node.Mapping(mapping.line(), entries);
    }

    private Node.Entry list(Node.Entry entry, RowList list, String id) {
        if (!list.isFlat()) {
            return entry.value() instanceof Node.Sequence sequence ? entry.with(each(sequence, list)) : entry;
        }
        Node.Entry resolved = entry;
        if (entry.value() instanceof Node.Scalar link
                && !Spellings.trim(link.text()).isEmpty()) {
            resolved = follow(entry, Spellings.trim(link.text()), list, id);
        }
        runs += resolved.value() instanceof Node.Sequence sequence
                ? sequence.items().size()
                : 0;
        if (runs > Limits.RUNS) {
            throw new BadInputException(List.of(fault(entry, list, Limits.TOO_MANY_RUNS + " in one dossier")));
        }
        return resolved;
    }

    private Node each(Node.Sequence sequence, RowList list) {
        List<Node> items = new ArrayList<>();
        for (Node item : sequence.items()) {
            items.add(resolve(item, list.columns(), list.section(), Nodes.text(item, "id")));
        }
        return new Node.Sequence(sequence.line(), items);
    }

    private Node.Entry follow(Node.Entry entry, String link, RowList list, String id) {
        try {
            TableName name = TableName.of(link);
            SheetBook book = book(locate(name.file(), entry, list)).only(name.sheet());
            ChosenSheets sheets = ChosenSheets.forList(book, list, legend);
            HeadedTable table = sheets.tables().get(0);
            Node rows = new RowReader(remarks)
                    .read(RowPlacement.within(sheets.rowsOf(id, remarks), list, remarks), list, false);
            return new Node.Entry(entry.key(), table.headerRow(), rows, new Node.Origin(table.label(), ""));
        } catch (BadInputException e) {
            e.faults().forEach(remarks::fault);
            if (remarks.isFull() || bytes > Limits.BYTES) {
                remarks.refuseIfFaulty();
            }
            return entry.with(new Node.Scalar(entry.line(), ""));
        }
    }

    private Path locate(String link, Node.Entry entry, RowList list) {
        String why = "a path is followed only in a dossier that is a local file";
        if (baseDir != null) {
            try {
                Path path = baseDir.resolve(link.replace('\\', '/'));
                // Windows would open a path that starts with two slashes on another machine.
                if (!link.replace('\\', '/').startsWith("//") && Files.isRegularFile(path)) {
                    return path;
                }
                why = "there is no such local file; a path starts from the dossier's folder";
            } catch (InvalidPathException e) {
                why = "it cannot be the name of a file";
            }
        }
        String message = "expected a list or the path of a table, found " + Phrases.quote(link) + ": " + why;
        throw new BadInputException(List.of(fault(entry, list, message)));
    }

    private SheetBook book(Path path) {
        SheetBook book = books.get(path);
        if (book == null) {
            byte[] content = Documents.bytes(path);
            bytes += content.length;
            if (bytes > Limits.BYTES) {
                throw new BadInputException(remarks.file(), "its tables together are " + Limits.TOO_LARGE);
            }
            book = SheetBook.read(path.toString(), content, SheetCapacity.DOSSIER);
            books.put(path, book);
            remarks.opened(path.toString());
        }
        return book;
    }

    private Fault fault(Node.Entry entry, RowList list, String message) {
        Node.Origin origin = entry.origin();
        return new Fault(origin == null ? remarks.file() : origin.file(), entry.line(), list.path(), message);
    }
}
