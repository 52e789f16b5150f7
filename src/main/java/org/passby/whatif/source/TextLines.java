package org.passby.whatif.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a plain text. A form feed starts a page, and a run of spaces is a gap between cells. */
final class TextLines {
    private static final Pattern GAP = Pattern.compile("[ \\t]*\\t[ \\t]*| {2,}");

    private TextLines() {}

    static List<Line> of(String text) {
        List<Line> lines = new ArrayList<>();
        int page = text.indexOf('\f') < 0 ? 0 : 1;
        int number = 0;
        boolean spaced = true;
        for (String printed : text.replace('\u00a0', ' ').lines().toList()) {
            number++;
            String line = printed.replace("\f", "");
            page += printed.length() - line.length();
            if (!line.isBlank()) {
                int indent = line.length() - line.stripLeading().length();
                String words = GAP.matcher(line.strip()).replaceAll("\t");
                lines.add(new Line(page, number, indent, Line.Type.UNKNOWN, spaced, words));
            }
            spaced = line.isBlank();
        }
        return lines;
    }
}
