package org.passby.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.document.Documents;
import org.passby.document.Node;
import org.passby.document.Nodes;
import org.passby.document.Remarks;
import org.passby.model.BadInputException;

/** A table of runs that is given beside its dossiers. It is read once, when the first of them needs it. */
final class RunsTable {
    private final Path path;
    private final Capacity capacity;
    private @Nullable Book book;
    private @Nullable BadInputException refusal;
    private ColumnMap lastColumns = ColumnMap.NONE;
    private List<Table> lastTables = List.of();

    RunsTable(Path path, Capacity capacity) {
        this.path = path;
        this.capacity = capacity;
    }

    /** The dossier with its rows of this table. */
    Node.Mapping addTo(Node.Mapping dossier, ColumnMap columns, Remarks remarks) {
        try {
            List<Table> tables = tables(columns);
            remarks.opened(file());
            String id = Nodes.text(dossier, "id");
            Node.Mapping whole = dossier;
            for (Table table : tables) {
                whole = Placement.add(whole, table, table.linesOf(id, remarks), remarks);
            }
            return whole;
        } catch (BadInputException e) {
            e.faults().forEach(remarks::fault);
            return dossier;
        }
    }

    String file() {
        return TableName.of(path.toString()).file();
    }

    synchronized List<Table> tables(ColumnMap columns) {
        if (lastTables.isEmpty() || !columns.equals(lastColumns)) {
            Book whole = book();
            List<Table> tables = Placement.tables(whole, columns);
            if (tables.isEmpty()) {
                throw whole.noHeader(RowList.all().get(0));
            }
            if (tables.stream().allMatch(table -> table.data().isEmpty())) {
                throw new BadInputException(tables.get(0).label(), "the table is empty: it has a header and no rows");
            }
            lastTables = tables;
            lastColumns = columns;
        }
        return lastTables;
    }

    private Book book() {
        if (book == null && refusal == null) {
            try {
                book = Book.read(file(), Documents.bytes(Path.of(file())), capacity)
                        .only(TableName.of(path.toString()).sheet());
            } catch (BadInputException e) {
                refusal = e;
            }
        }
        if (book == null) {
            throw Objects.requireNonNull(refusal);
        }
        return book;
    }
}
