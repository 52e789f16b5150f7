package org.passby.input.sheet;

import java.util.List;
import org.passby.document.Encodings;
import org.passby.document.Limits;
import org.passby.document.Phrases;
import org.passby.document.Spellings;
import org.passby.model.BadInputException;

/** The sheets of a workbook that hold something, or the one sheet of a text table. */
public record SheetBook(String file, List<CellGrid> sheets) {
    /** The book in a file's bytes. */
    public static SheetBook read(String file, byte[] bytes, SheetCapacity capacity) {
        if (bytes.length > Limits.BYTES) {
            throw new BadInputException(file, Limits.TOO_LARGE);
        }
        if (FileKind.isOldOffice(bytes)) {
            throw new BadInputException(
                    file, "an XLS or password-protected workbook cannot be read; save it as XLSX, without a password");
        }
        List<CellGrid> sheets = isWorkbook(file, bytes)
                ? WorkbookArchive.sheets(file, bytes, capacity)
                : List.of(CsvReader.read(file, Encodings.decode(file, bytes), capacity));
        return ofFilled(file, sheets);
    }

    static SheetBook ofFilled(String file, List<CellGrid> sheets) {
        List<CellGrid> filled = sheets.stream()
                .filter(sheet -> !sheet.lines().isEmpty()
                        || sheet.defect() != null
                        || !sheet.part().broken().isEmpty())
                .toList();
        if (filled.isEmpty()) {
            throw new BadInputException(file, "the file is empty");
        }
        return new SheetBook(file, filled);
    }

    static boolean isWorkbook(String file, byte[] start) {
        return FileKind.isZip(start)
                || FileKind.isOldOffice(start)
                || (start.length > 0 && List.of("xlsx", "ods").contains(FileKind.extension(file)));
    }

    /** This book with just the sheet of a name; all of it if the name is empty. */
    public SheetBook only(String name) {
        if (name.isEmpty()) {
            return this;
        }
        List<CellGrid> named = sheets.stream()
                .filter(sheet -> Spellings.trim(sheet.name()).equalsIgnoreCase(name))
                .map(CellGrid::shown)
                .toList();
        if (named.isEmpty()) {
            throw new BadInputException(
                    file, "no filled sheet is named " + Phrases.quote(name) + "; expected " + names(sheets));
        }
        return new SheetBook(file, named);
    }

    public static String names(List<CellGrid> sheets) {
        return Phrases.either(
                sheets.stream().map(sheet -> Phrases.quote(sheet.name())).toList());
    }
}
