package org.passby.whatif.source;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which paragraph each line of a text belongs to. */
interface Cutter {
    Pattern LEADS_ON =
            Pattern.compile("(?iu)(?:\\b(?:paragraphs?|annex|appendix|and|or|to|in|of|see)|пункт\\p{L}*| и| или)$");

    /** Whether a number after this line would be a reference, as after "paragraph" or "and". */
    static boolean leadsOn(String line) {
        return LEADS_ON.matcher(line.substring(Math.max(0, line.length() - 20))).find();
    }

    /** Reads the next line, and gives its paragraph; {@code null} if it stands in none, as a cover's lines do. */
    @Nullable
    Piece read(List<Line> lines, int at);

    /** The paragraphs so far, in order. */
    List<Piece> pieces();
}
