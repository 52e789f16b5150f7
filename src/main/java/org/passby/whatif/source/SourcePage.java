package org.passby.whatif.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page's lines, without its running heads and its number. */
record SourcePage(List<Line> lines) {
    private static final int MARGIN_LINES = 3;
    private static final int FEWEST_REPEATS = 3;
    private static final int SHARE_OF_PAGES = 4;
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern COUNTER = Pattern.compile("^[0-9]+(?=\\s)|(?<=\\s)[0-9]+(?: ?(?:/|of) ?[0-9]+)?$");
    private static final Pattern BARE_NUMBER = Pattern.compile("[-– ]*[0-9]{1,4}[-– ]*");
    private static final Pattern SYMBOL = Pattern.compile("(?=.*[0-9])\\p{Lu}+[./][\\p{Lu}0-9./()-]+");
    private static final Pattern CONTENTS = Pattern.compile("(?:\\. ?){5}\\s?[0-9]{1,3}$");

    /**
     * Parts lines into pages. A running head is a line at a page's edge that many pages have there, but for a number.
     * A bare number and a document's symbol at the very edge go too, and so do the entries of a table of contents.
     */
    static List<SourcePage> all(List<Line> lines) {
        Map<Integer, List<Line>> pages =
                lines.stream().collect(Collectors.groupingBy(Line::page, TreeMap::new, Collectors.toList()));
        Map<String, Integer> repeats = new HashMap<>();
        for (List<Line> page : pages.values()) {
            Stream.concat(
                            page.stream().limit(MARGIN_LINES),
                            page.stream().skip(Math.max(0, page.size() - MARGIN_LINES)))
                    .map(SourcePage::shape)
                    .distinct()
                    .forEach(shape -> repeats.merge(shape, 1, Integer::sum));
        }
        int enough = Math.max(Math.min(FEWEST_REPEATS, Math.max(2, pages.size())), pages.size() / SHARE_OF_PAGES);
        repeats.values().removeIf(count -> count < enough);
        return pages.values().stream().map(page -> trimmed(page, repeats)).toList();
    }

    private static SourcePage trimmed(List<Line> page, Map<String, Integer> heads) {
        List<Line> kept = new ArrayList<>(page);
        if (page.get(0).page() > 0) {
            while (!kept.isEmpty() && isFurniture(kept.get(0), heads)) {
                kept.remove(0);
            }
            while (!kept.isEmpty() && isFurniture(kept.get(kept.size() - 1), heads)) {
                kept.remove(kept.size() - 1);
            }
        }
        if (kept.stream().filter(SourcePage::isContents).count() >= FEWEST_REPEATS) {
            kept.removeIf(SourcePage::isContents);
        }
        return new SourcePage(List.copyOf(kept));
    }

    private static boolean isContents(Line line) {
        return line.text().contains("..")
                && line.text().length() < 400
                && CONTENTS.matcher(line.text()).find();
    }

    // A head that names the annex may be the only sign of a new one, so it stays.
    private static boolean isFurniture(Line line, Map<String, Integer> heads) {
        return (heads.containsKey(shape(line))
                        && Part.headedBy(line.text(), Part.BODY).isEmpty())
                || (line.spaced() && BARE_NUMBER.matcher(line.text()).matches())
                || SYMBOL.matcher(line.text()).matches();
    }

    private static String shape(Line line) {
        return SPACE.matcher(COUNTER.matcher(line.text()).replaceAll("")).replaceAll("");
    }
}
