package org.passby.input.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.document.Encodings;
import org.passby.document.Field;
import org.passby.document.ValueType;
import org.passby.input.sheet.CellGrid;
import org.passby.input.sheet.FileKind;
import org.passby.input.sheet.SheetBook;
import org.passby.input.sheet.SheetCapacity;
import org.passby.input.sheet.SheetCell;
import org.passby.input.sheet.SheetRow;
import org.passby.input.table.TableFinder;
import org.passby.input.table.TableKeys;
import org.passby.input.table.TableLegend;
import org.passby.model.BadInputException;

/** Tells a user's own data from what passby wrote earlier, by what a file holds. */
public final class StoredFiles {
    private static final int SAMPLE = 64 * 1024;
    private static final JsonFactory JSON = new JsonFactory();

    /** Keys of which each JSON result has one, and no dossier any. */
    private static final Set<String> OF_RESULTS =
            Set.of("verdict", "verdicts", "error", "reports", "statement", "steps", "properties");

    private static final Pattern RESULTS_HEADER = Pattern.compile("[a-z_]+,[a-z_\\d,.:@ -]*(?:verdict|compliant).*");
    private static final Pattern FIRST_KEY = Pattern.compile("(?m)(?:^|[{,]\\s{0,20})\"?([a-z_]{2,40})\"?[ \\t]?:");

    private StoredFiles() {}

    /** Whether a JSON or JSON Lines file is a report, a comparison or a schema. */
    static boolean isResult(Path file, TableKeys keys) {
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = JSON.createParser(in)) {
            if (json.nextToken() == JsonToken.START_ARRAY) {
                json.nextToken();
            }
            boolean result = false;
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (isSection(key, keys)) {
                    return false;
                }
                result |= OF_RESULTS.contains(key);
                json.nextToken();
                json.skipChildren();
            }
            return result;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isSection(String key, TableKeys keys) {
        Field field = Field.among(keys.topLevel(), key);
        return field == null ? key.equals(TableLegend.COLUMNS) : field.type().kind() == ValueType.Kind.RECORD;
    }

    /** Whether a file is a workbook, or looks like a dossier or a table of measurements, even a faulty one. */
    public static boolean holdsData(Path file, TableLegend legend) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SAMPLE);
        }
        FileKind kind = FileKind.of(file.toString());
        if (start.length == 0 || FileKind.isZip(start) || FileKind.isOldOffice(start)) {
            return start.length > 0 && !FileKind.extension(file.toString()).equals("jar");
        }
        String text = new String(start, Objects.requireNonNullElse(Encodings.wide(start), StandardCharsets.UTF_8))
                .replace("\uFEFF", "")
                .stripLeading();
        if (text.startsWith("<") || isResult(file, legend.keys())) {
            return false;
        }
        return isDossier(text, file, legend.keys()) || isTable(text, kind, legend);
    }

    private static boolean isDossier(String text, Path file, TableKeys keys) {
        // A report in text may quote a key, so a file of another name has to start as a dossier does.
        boolean named = List.of("yaml", "yml", "json", "jsonl", "ndjson").contains(FileKind.extension(file.toString()));
        Matcher key = FIRST_KEY.matcher(text);
        String firstLine = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.equals("---"))
                .findFirst()
                .orElse("");
        if (!named
                && !firstLine.startsWith("{")
                && !FIRST_KEY.matcher(firstLine).lookingAt()) {
            return false;
        }
        // A list of editions or clauses has ids too, but no YAML is a result.
        boolean yaml = !text.startsWith("{") && !text.startsWith("[");
        return key.results()
                .map(found -> found.group(1))
                .anyMatch(name -> isSection(name, keys) || (yaml && Field.among(keys.topLevel(), name) != null));
    }

    private static boolean isTable(String text, FileKind kind, TableLegend legend) {
        String whole = text.length() < SAMPLE / 4 ? text : text.substring(0, text.lastIndexOf('\n') + 1);
        try {
            CellGrid sheet = SheetBook.read("table.csv", whole.getBytes(StandardCharsets.UTF_8), SheetCapacity.HEAD)
                    .sheets()
                    .get(0);
            if (TableFinder.hasMeasurements(sheet, legend)) {
                return true;
            }
            // The dossier that reads a table may have its own names for all of the columns.
            List<SheetRow> rows =
                    sheet.lines().stream().filter(row -> row.cells().size() > 1).toList();
            boolean isResult =
                    RESULTS_HEADER.matcher(text.lines().findFirst().orElse("")).matches();
            long ofNumbers = rows.stream()
                    .filter(row -> 2
                                    * row.cells().stream()
                                            .filter(SheetCell::isNumeric)
                                            .count()
                            >= row.cells().size())
                    .count();
            return !isResult
                    && rows.size() > 1
                    && (kind == FileKind.DELIMITED
                            || 2 * ofNumbers >= sheet.lines().size());
        } catch (BadInputException e) {
            return kind == FileKind.DELIMITED && !text.isBlank();
        }
    }
}
