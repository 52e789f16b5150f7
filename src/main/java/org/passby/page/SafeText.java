package org.passby.page;

import java.util.HexFormat;
import java.util.StringJoiner;

/** Keeps users' text from acting as anything but text. */
public final class SafeText {
    private SafeText() {}

    /** The text on one line, with whatever would steer a terminal written as a visible escape. */
    public static String line(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '\n' || letter == '\t') {
                safe.append(' ');
            } else if (steers(letter)) {
                safe.append(escaped(letter));
            } else {
                safe.append(letter);
            }
        }
        return safe.toString();
    }

    /** Like {@link #line}, but line feeds stay. */
    public static String lines(String text) {
        StringJoiner safe = new StringJoiner("\n");
        for (String line : text.replace("\r\n", "\n").split("\n", -1)) {
            safe.add(line(line));
        }
        return safe.toString();
    }

    /** A CSV cell, quoted where it must be, that no spreadsheet takes for a formula. Write numbers without it. */
    public static String csvCell(String text) {
        String cell = line(text);
        String start = cell.stripLeading();
        if (!start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0) {
            cell = "'" + cell;
        }
        // A semicolon parts cells where the comma is the decimal sign.
        boolean quoted = cell.contains(",") || cell.contains(";") || cell.contains("\"");
        return quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    /** Whether a character is a control code, breaks the line, or turns the direction of writing. */
    public static boolean steers(int letter) {
        return Character.isISOControl(letter)
                || (letter >= 0x2028 && letter <= 0x202e)
                || (letter >= 0x2066 && letter <= 0x2069);
    }

    public static String escaped(int letter) {
        return "\\u" + HexFormat.of().toHexDigits((char) letter);
    }
}
