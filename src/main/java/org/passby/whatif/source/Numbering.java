package org.passby.whatif.source;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A paragraph's number, at the start of a line.
 *
 * @param levels such as 3, 1 and 2; none before a part's first paragraph
 * @param rest what follows it on its line
 */
record Numbering(List<Integer> levels, String rest) {
    static final Numbering START = new Numbering(List.of(), "");

    private static final Pattern NUMBER = Pattern.compile(
            "([0-9]{1,2}(?:\\.[0-9]{1,2}){1,12})(?:\\.(?=[\\p{Lu}\"“])|\\.?(?=\\s|\\*|$))|([0-9]{1,2})\\.(?=\\s|\\*|$)");
    private static final Pattern LEAD = Pattern.compile("^[\\s#*>•_-]*+[\"«“„]?\\s*");

    /** A line without the markup and the quotation mark that may stand before a number or a heading. */
    static String bare(String line) {
        return LEAD.matcher(line).replaceFirst("");
    }

    /** The number that a line starts with, unless it has a unit. */
    static Optional<Numbering> of(String line) {
        String bare = bare(line);
        Matcher number = NUMBER.matcher(bare);
        if (!number.lookingAt() || Measure.at(Markup.plain(bare), number.end()).measure() != Measure.NONE) {
            return Optional.empty();
        }
        String digits = number.group(1) == null ? number.group(2) : number.group(1);
        return Optional.of(new Numbering(
                Stream.of(digits.split("\\.")).map(Integer::valueOf).toList(), bare.substring(number.end())));
    }

    /** Whether it is the first under another number, or the next after it or after one above it. */
    boolean follows(Numbering before) {
        int same = 0;
        while (same < levels.size()
                && same < before.levels.size()
                && levels.get(same).equals(before.levels.get(same))) {
            same++;
        }
        if (same == levels.size()) {
            return false;
        }
        int expected = same < before.levels.size() ? before.levels.get(same) + 1 : 1;
        // A form starts at 0, and a text may go from a title straight to the first paragraph under the next.
        return (levels.get(same) == expected || (before.levels.isEmpty() && levels.get(0) == 0))
                && levels.stream().skip(same + 1L).allMatch(level -> level == 1);
    }

    /** Whether a gap sets it off from words, as a margin does. */
    boolean hangs() {
        return rest.length() > 1 && rest.charAt(0) == '\t' && rest.chars().anyMatch(Character::isLetter);
    }

    String name() {
        return levels.stream().map(String::valueOf).collect(Collectors.joining("."));
    }
}
