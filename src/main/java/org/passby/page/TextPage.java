package org.passby.page;

import java.util.ArrayList;
import java.util.List;

/** Text for a terminal, built line by line. Whatever goes in is made safe, and long lines are wrapped. */
public final class TextPage {
    /** The width of a line; fixed, so that the same report is the same text everywhere. */
    public static final int WIDTH = 100;

    /** Joins words that are not to be parted by a line's end; the page shows it as a plain space. */
    public static final char GLUE = '\u00a0';

    private static final int LEAST_ROOM = 40;

    private final StringBuilder text = new StringBuilder(2048);

    /** Adds a line as it is, however long. */
    public TextPage line(String line) {
        text.append(SafeText.line(line).replace(GLUE, ' ').stripTrailing()).append('\n');
        return this;
    }

    /** Adds an empty line, unless the page is empty or ends with one. */
    public TextPage gap() {
        if (text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
            text.append('\n');
        }
        return this;
    }

    /** Starts a new part with its title. */
    public TextPage heading(String title) {
        return gap().line(title);
    }

    /** Adds wrapped text after a lead; its further lines start below its first word. */
    public TextPage wrapped(String lead, String body) {
        return wrapped(lead, " ".repeat(lead.length()), body);
    }

    /** Adds wrapped text, with one lead for its first line and another for the rest. */
    public TextPage wrapped(String firstLead, String laterLead, String body) {
        String lead = firstLead;
        for (String line : wrap(body, WIDTH - Math.max(firstLead.length(), laterLead.length()))) {
            line(lead + line);
            lead = laterLead;
        }
        return this;
    }

    /** Adds a table, each line after the indent. */
    public TextPage table(String indent, TextTable table) {
        for (String line : table.lines(WIDTH - indent.length())) {
            line(indent + line);
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    static List<String> wrap(String text, int width) {
        int room = Math.max(width, LEAST_ROOM);
        String safe = SafeText.line(text);
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (safe.length() - start > room) {
            int end = safe.lastIndexOf(' ', start + room);
            if (end <= start) {
                end = safe.indexOf(' ', start + room);
            }
            if (end < 0) {
                break;
            }
            lines.add(safe.substring(start, end));
            start = end + 1;
        }
        lines.add(safe.substring(start));
        return lines;
    }
}
