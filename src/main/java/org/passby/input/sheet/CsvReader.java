package org.passby.input.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.passby.document.Limits;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Reads a text table, whichever separator it uses. */
final class CsvReader {
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final int MOST_LINES = 1_100_000;
    private static final int SAMPLE = 64 * 1024;
    private static final Pattern DECLARED =
            Pattern.compile("(?i) *\"?sep=([\\t\\p{Punct}&&[^\"]])\"?[ \\t,;]*+(?=[\\r\\n]|$)");
    private static final Pattern NUMBER = Pattern.compile("[ \"]*+-?\\d++([.,]\\d++)?[ \"]*+");

    private CsvReader() {}

    static CellGrid read(String file, String text, SheetCapacity capacity) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        char separator = isDeclared ? declared.group(1).charAt(0) : separator(text);
        // DOS programs end a file with Ctrl-Z.
        String body =
                text.substring(isDeclared ? declared.end() : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
        checkSize(file, body, separator);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        SheetCollector sheet = new SheetCollector(file, capacity);
        int line = 1;
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord row : parser) {
                if (!add(row, line, separator, sheet)) {
                    break;
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(List.of(new Fault(
                    file,
                    line,
                    "",
                    "a quote opens here and is never closed: the file is cut short, or the quote is stray")));
        }
        return sheet.finish(null);
    }

    private static boolean add(CSVRecord row, int line, char separator, SheetCollector sheet) {
        List<SheetCell> cells = new ArrayList<>(row.size());
        for (String value : row) {
            if (swallowsRows(value, separator, row.size())) {
                sheet.stop(
                        line,
                        "the quote in column " + SheetCell.letters(cells.size())
                                + " takes in the rows below it; close it or remove it");
                return false;
            }
            cells.add(SheetCell.of(value));
        }
        return sheet.add(line, cells, false);
    }

    // A stray quote is closed by the next one, and the rows between the two would vanish into one cell.
    private static boolean swallowsRows(String value, char separator, int width) {
        if (value.indexOf('\n') < 0 && value.indexOf('\r') < 0) {
            return false;
        }
        List<String> cells = List.of(value.split(Pattern.quote(String.valueOf(separator)), -1));
        // A remark has a space and a word behind each of its commas.
        long unlikeProse = cells.stream()
                .skip(1)
                .filter(cell -> !cell.startsWith(" ") || NUMBER.matcher(cell).matches())
                .count();
        return cells.size() > Math.max(2, width - 1) && unlikeProse > 1;
    }

    // The parser holds a whole row at once, and is slow over millions of empty ones.
    private static void checkSize(String file, String text, char separator) {
        int lines = 0;
        int columns = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '"') {
                quoted = !quoted && (i == 0 || text.charAt(i - 1) == separator || text.charAt(i - 1) <= ' ');
            } else if (letter == '\r' || (letter == '\n' && (i == 0 || text.charAt(i - 1) != '\r'))) {
                columns = quoted ? columns : 0;
                lines++;
            } else if (letter == separator && ++columns >= SheetCapacity.COLUMNS) {
                throw new BadInputException(List.of(new Fault(file, lines + 1, "", SheetCapacity.TOO_MANY_COLUMNS)));
            }
        }
        if (lines > MOST_LINES) {
            throw new BadInputException(file, Limits.TOO_MANY_RUNS + ", or than 1,100,000 lines with the empty ones");
        }
    }

    private static long words(String line, char separator) {
        return Arrays.stream(line.split(Pattern.quote(String.valueOf(separator)), -1))
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .count();
    }

    /** Of the separators that could cut up a header, the one that cuts out the most numbers, or else the most cells. */
    private static char separator(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        char best = ',';
        long bestScore = -1;
        for (char separator : SEPARATORS) {
            if (sample.indexOf(separator) < 0) {
                continue;
            }
            String[] cells = sample.split("[\\r\\n" + separator + "]", -1);
            long numbers =
                    Arrays.stream(cells).filter(NUMBER.asMatchPredicate()).count();
            long score = numbers > 0 ? SAMPLE + numbers : cells.length;
            // The semicolons of a list in one cell cut out numbers too, but no header.
            score += sample.lines().anyMatch(line -> words(line, separator) > 1) ? 2L * SAMPLE : 0;
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }
}
