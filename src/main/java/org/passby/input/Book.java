package org.passby.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.passby.document.Encodings;
import org.passby.document.Field;
import org.passby.document.Wording;
import org.passby.document.Words;
import org.passby.model.BadInputException;

/** The sheets of a workbook that hold something, or the one sheet of a text table. */
record Book(String file, List<Sheet> sheets) {
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    static Book read(String file, byte[] bytes, Capacity capacity) {
        if (bytes.length > OLD_OFFICE.length && Arrays.equals(Arrays.copyOf(bytes, OLD_OFFICE.length), OLD_OFFICE)) {
            throw new BadInputException(
                    file, "an XLS or password-protected workbook cannot be read; save it as XLSX, without a password");
        }
        boolean isWorkbook = FileKind.isZip(bytes)
                || (bytes.length > 0 && FileKind.extension(file).equals("xlsx"));
        List<Sheet> sheets = isWorkbook
                ? workbook(file, bytes, capacity)
                : List.of(CsvReader.read(file, Encodings.decode(file, bytes), capacity));
        List<Sheet> filled = sheets.stream()
                .filter(sheet -> !sheet.lines().isEmpty() || sheet.defect() != null)
                .toList();
        if (filled.isEmpty()) {
            throw new BadInputException(file, "the file is empty");
        }
        return new Book(file, filled);
    }

    private static List<Sheet> workbook(String file, byte[] bytes, Capacity capacity) {
        try {
            return XlsxReader.read(file, bytes, capacity);
        } catch (NoClassDefFoundError e) {
            throw new BadInputException(file, "reading a workbook needs org.dhatim:fastexcel-reader on the class path");
        }
    }

    /** This book with just the sheet of a name; all of it if the name is empty. */
    Book only(String name) {
        if (name.isEmpty()) {
            return this;
        }
        List<Sheet> named = sheets.stream()
                .filter(sheet -> Words.trim(sheet.name()).equalsIgnoreCase(name))
                .toList();
        if (named.isEmpty()) {
            throw new BadInputException(
                    file, "no filled sheet is named " + Wording.quote(name) + "; expected " + names(sheets));
        }
        return new Book(file, named);
    }

    /** The sheets on which a header of this vocabulary is found. */
    List<Table> tables(Vocabulary vocabulary, ColumnMap columns) {
        List<Table> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Header header = Header.find(sheet, vocabulary, columns);
            if (header != null) {
                tables.add(new Table(sheet, header));
            }
        }
        return tables;
    }

    /** The table for a list: the sheet named after the list, or else the only one that could be meant. */
    Table tableFor(RowList list, ColumnMap columns) {
        List<Sheet> named = sheets.stream()
                .filter(sheet -> list.equals(RowList.named(sheet.name())))
                .toList();
        Book candidates = named.isEmpty() ? this : new Book(file, named);
        List<Table> tables = candidates.tables(Vocabulary.of(list), columns);
        if (tables.size() != 1) {
            throw tables.isEmpty() ? candidates.noHeader(list) : ambiguous(tables);
        }
        return tables.get(0);
    }

    BadInputException noHeader(RowList list) {
        sheets.forEach(Sheet::requireWhole);
        List<String> keys = list.columns().stream().map(Field::name).limit(10).toList();
        return new BadInputException(
                sheets.size() == 1 ? sheets.get(0).label() : file,
                "no header row found; expected columns such as " + String.join(", ", keys)
                        + ", with commas, semicolons or tabs between them; map other names under columns in the dossier");
    }

    BadInputException ambiguous(List<Table> tables) {
        List<Sheet> rivals = tables.stream().map(Table::sheet).toList();
        return new BadInputException(
                file,
                "the runs could be on sheet " + names(rivals) + "; name one, as in "
                        + rivals.get(0).label());
    }

    private static String names(List<Sheet> sheets) {
        return Wording.either(
                sheets.stream().map(sheet -> Wording.quote(sheet.name())).toList());
    }
}
