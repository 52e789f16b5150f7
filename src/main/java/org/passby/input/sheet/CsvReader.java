package org.passby.input.sheet;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.document.Limits;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Reads a text table, whichever separator it uses. */
final class CsvReader {
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final int MOST_LINES = 1_100_000;
    static final int SAMPLE = 64 * 1024;
    private static final Pattern DECLARED =
            Pattern.compile("(?i) *\"?sep=([\\t\\p{Punct}&&[^\"]])\"?[ \\t,;]*+(?=[\\r\\n]|$)");

    private CsvReader() {}

    static CellGrid read(String file, String text, SheetCapacity capacity) {
        SheetCollector sheet = new SheetCollector(file, capacity);
        try {
            CsvRows rows = rows(text, new StringReader(text), Limits.BYTES);
            SheetRow row = rows.next();
            while (row != null && sheet.add(row, false)) {
                if (row.number() > MOST_LINES) {
                    throw new BadInputException(
                            file, Limits.TOO_MANY_RUNS + ", or than 1,100,000 lines with the empty ones");
                }
                row = rows.next();
            }
        } catch (BrokenRow broken) {
            if (List.of(CsvRows.UNCLOSED, SheetCapacity.TOO_MANY_COLUMNS).contains(broken.why())) {
                throw new BadInputException(List.of(new Fault(file, broken.line, "", broken.why())));
            }
            sheet.stop(broken.line, broken.why());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sheet.finish(null);
    }

    /** The rows of a text, whose start tells the separator. */
    static CsvRows rows(String start, Reader text, int longestRow) throws IOException {
        Matcher declared = DECLARED.matcher(start);
        if (!declared.lookingAt()) {
            return new CsvRows(text, separator(start), longestRow);
        }
        for (int place = 0; place < declared.end(); place++) {
            text.read();
        }
        return new CsvRows(text, declared.group(1).charAt(0), longestRow);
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
            long numbers = Arrays.stream(cells)
                    .filter(CsvRows.NUMBER.asMatchPredicate())
                    .count();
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
