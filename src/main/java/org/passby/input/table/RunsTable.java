package org.passby.input.table;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.passby.document.Documents;
import org.passby.input.sheet.SheetBook;
import org.passby.input.sheet.SheetCapacity;
import org.passby.model.BadInputException;

/** A table of runs that is given beside its dossiers. It is read once, when the first of them needs it. */
public final class RunsTable {
    private final TableName name;
    private final Supplier<byte[]> content;
    private final SheetCapacity capacity;

    private byte @Nullable [] bytes;
    private @Nullable BadInputException refusal;
    private @Nullable TableLegend lastLegend;
    private @Nullable ChosenSheets lastSheets;

    private RunsTable(TableName name, Supplier<byte[]> content, SheetCapacity capacity) {
        this.name = name;
        this.content = content;
        this.capacity = capacity;
    }

    /** The table in a local file. */
    public static RunsTable of(Path path) {
        TableName name = TableName.of(path.toString());
        return new RunsTable(name, () -> Documents.bytes(Path.of(name.file())), SheetCapacity.DOSSIER);
    }

    /** The table in a file's bytes. */
    public static RunsTable of(String name, byte[] bytes) {
        return new RunsTable(TableName.of(name), () -> bytes, SheetCapacity.DOSSIER);
    }

    /** This table, not yet read, with room for so many rows. */
    public RunsTable holding(SheetCapacity rows) {
        return new RunsTable(name, content, rows);
    }

    /** The file's sheets of runs. They are read again only under another legend. */
    public synchronized ChosenSheets sheets(TableLegend legend) {
        if (!legend.equals(lastLegend)) {
            lastLegend = legend;
            lastSheets = null;
            try {
                lastSheets = read(legend);
            } catch (BadInputException e) {
                refusal = e;
            }
        }
        if (lastSheets == null) {
            throw Objects.requireNonNull(refusal);
        }
        return lastSheets;
    }

    private ChosenSheets read(TableLegend legend) {
        // A pipe gives its bytes only once.
        bytes = bytes == null ? content.get() : bytes;
        SheetBook book = SheetBook.read(name.file(), bytes, capacity).only(name.sheet());
        ChosenSheets sheets = ChosenSheets.of(book, legend);
        if (sheets.tables().isEmpty()) {
            throw TableFinder.noHeader(book, legend.keys().lists().get(0));
        }
        sheets.tables().forEach(table -> table.sheet().requireWhole());
        if (sheets.tables().stream().allMatch(table -> table.rows().isEmpty())) {
            sheets.notes().refuseIfFaulty();
            throw new BadInputException(
                    sheets.tables().get(0).label(), "the table is empty: it has a header and no rows");
        }
        return sheets;
    }
}
