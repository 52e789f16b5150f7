package org.passby.input.sheet;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a text into rows as RFC 4180 has them, with any separator. A library's parser cannot go back to the line after a
 * stray quote, and so would lose all rows beneath it.
 */
final class CsvRows {
    static final Pattern NUMBER = Pattern.compile("[ \"]*+-?\\d++([.,]\\d++)?[ \"]*+");
    static final String UNCLOSED =
            "a quote opens here and is never closed: the file is cut short, or the quote is stray";

    private static final int END = -1;
    private static final int LONGEST_SKIPPED = 100_000_000;

    private final Reader in;
    private final char separator;
    private final int longest;
    private char[] buffer = new char[64 * 1024];
    private int[] ends = new int[64];
    private int start;
    private int end;
    private int number = 1;
    private boolean drained;

    /** How many line breaks stand within quotes in the row in hand. */
    private int breaks;

    /** Reads rows of at most so many characters. */
    CsvRows(Reader in, char separator, int longest) {
        this.in = in;
        this.separator = separator;
        this.longest = longest;
    }

    /** The number of the line that comes next. */
    int line() {
        return number;
    }

    /** The next row, which may be empty; {@code null} at the end. */
    @Nullable
    SheetRow next() throws IOException, BrokenRow {
        if (letter(0) == END) {
            return null;
        }
        breaks = 0;
        int count = 0;
        int at = -1;
        do {
            if (count == SheetCapacity.COLUMNS) {
                throw skipped(SheetCapacity.TOO_MANY_COLUMNS);
            }
            at = endOfCell(at + 1);
            ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
            ends[count++] = at;
        } while (letter(at) == separator);
        if (at > longest) {
            throw skipped(String.format(Locale.ROOT, "the row is longer than the limit of %,d characters", longest));
        }
        // DOS programs end a file with Ctrl-Z.
        ends[count - 1] -= (letter(at) == END && buffer[start + at - 1] == '\u001A') ? 1 : 0;
        String text = new String(buffer, start, at);
        if (text.indexOf('\0') >= 0) {
            throw skipped("expected text, found a NUL or bytes of another encoding; save the file as UTF-8");
        }
        LineCells cells = new LineCells(text, Arrays.copyOf(ends, count));
        for (int place = 0; breaks > 0 && place < count; place++) {
            if (swallowsRows(cells.written(place), count)) {
                throw skipped("the quote in column " + SheetCell.letters(place)
                        + " takes in the rows below it; close it or remove it");
            }
        }
        SheetRow row = new SheetRow(number, cells, count);
        number += breaks;
        leaveLine(at);
        return row;
    }

    private int endOfCell(int from) throws IOException, BrokenRow {
        int at = from;
        int letter = letter(at);
        while (!endsCell(letter) && Character.isWhitespace(letter)) {
            letter = letter(++at);
        }
        if (letter == '"') {
            at = behindQuote(at + 1);
            letter = letter(at);
        }
        while (!endsCell(letter)) {
            letter = letter(++at);
        }
        return at;
    }

    private boolean endsCell(int letter) {
        return letter == separator || (letter <= '\r' && endsLine(letter));
    }

    private static boolean endsLine(int letter) {
        return letter == '\n' || letter == '\r' || letter == END;
    }

    private int behindQuote(int from) throws IOException, BrokenRow {
        int at = from;
        for (int letter = letter(at); letter != '"' || letter(at + 1) == '"'; letter = letter(at)) {
            if (letter == END) {
                if (at > longest && breaks == 0) {
                    return at;
                }
                throw skipped(UNCLOSED);
            }
            breaks += (letter == '\n' || (letter == '\r' && letter(at + 1) != '\n')) ? 1 : 0;
            at += letter == '"' ? 2 : 1;
        }
        return at + 1;
    }

    // A stray quote is closed by the next one, and the rows between the two would vanish into one cell.
    private boolean swallowsRows(String value, int width) {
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

    /** Passes over the first line of the row in hand. */
    private BrokenRow skipped(String why) throws IOException {
        BrokenRow broken = new BrokenRow(number, why);
        for (int passed = 0; !endsLine(letter(0)); passed++) {
            if (passed == LONGEST_SKIPPED) {
                throw new IOException("the line has no end");
            }
            start++;
        }
        leaveLine(0);
        return broken;
    }

    private void leaveLine(int at) throws IOException {
        start += at;
        int mark = letter(0) == '\r' && letter(1) == '\n' ? 2 : letter(0) == END ? 0 : 1;
        start += mark;
        number++;
    }

    /** A letter of the row in hand, or the end of the text or of what a row may hold. */
    private int letter(int at) throws IOException {
        return start + at < end ? buffer[start + at] : afterReading(at);
    }

    private int afterReading(int at) throws IOException {
        while (start + at >= end && !drained && at <= longest) {
            if (end == buffer.length) {
                char[] room = start > buffer.length / 2 ? buffer : new char[2 * Math.max(end - start, end / 2)];
                System.arraycopy(buffer, start, room, 0, end - start);
                buffer = room;
                end -= start;
                start = 0;
            }
            int read = in.read(buffer, end, buffer.length - end);
            drained = read < 0;
            end += Math.max(read, 0);
        }
        return start + at < end ? buffer[start + at] : END;
    }
}
