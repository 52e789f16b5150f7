package org.passby.whatif.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a rule or a manifest cites, such as {@code Annex 3, 2.1 (a) to (c)}. */
public final class Citations {
    private static final String PART = "(?:Annex [0-9]+(?:, Appendix(?: [0-9]+)?)?(?:, Part [0-9]+)?)";
    private static final String NAME = "(?:[0-9]+(?:\\.[0-9]+)*+(?: bis| ter)?|(?:Table|Figure) [0-9]+[a-z]?)";
    private static final Pattern PARAGRAPH = Pattern.compile(PART + "(?:, " + NAME + ")?|" + NAME);
    private static final Pattern PREFIX = Pattern.compile(PART + ", ");
    private static final Pattern ITEMS = Pattern.compile("\\(([a-z])\\)(?: to \\(([a-z])\\))?( bis| ter)?");

    private Citations() {}

    /** The paragraph that a citation starts with, without an item; empty if it starts with none. */
    public static String paragraphOf(String citation) {
        Matcher paragraph = PARAGRAPH.matcher(citation);
        return paragraph.lookingAt() ? paragraph.group() : "";
    }

    /** The citation of each lettered item that a citation names. */
    static List<String> itemsOf(String citation) {
        String paragraph = paragraphOf(citation);
        List<String> items = new ArrayList<>();
        for (Matcher range = ITEMS.matcher(citation); range.find(); ) {
            char last = range.group(range.group(2) == null ? 1 : 2).charAt(0);
            for (char letter = range.group(1).charAt(0); letter <= last; letter++) {
                items.add(paragraph + " (" + letter + ")" + (range.group(3) == null ? "" : range.group(3)));
            }
        }
        return items;
    }

    /** The paragraphs and items in a manifest's key. After a semicolon, a bare number stays in the same annex. */
    static List<String> listed(String key) {
        List<String> names = new ArrayList<>();
        String prefix = "";
        for (String entry : key.split("; *", -1)) {
            Matcher part = PREFIX.matcher(entry);
            String name = entry.startsWith("Annex") ? entry : prefix + entry;
            prefix = part.lookingAt() ? part.group() : prefix;
            List<String> items = itemsOf(name);
            names.addAll(items.isEmpty() ? List.of(name) : items);
        }
        return names;
    }
}
