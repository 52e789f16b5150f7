package org.passby.whatif.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.model.LawText.Item;
import org.passby.model.LawText.Kind;
import org.passby.model.LawText.Slip;

/** A paragraph while its lines are gathered. */
final class Piece {
    private static final Pattern LETTER = Pattern.compile("\\(([a-z])\\)\\s+");
    private static final Pattern LEADER = Pattern.compile("[.…]{4,}");
    private static final Pattern END_OF_ITEM = Pattern.compile("(?:[.:;,]|\\b(?:and|or|if|shall|either))$");
    private static final Pattern HYPHEN = Pattern.compile("\\p{L}-$");
    private static final Pattern CONJUNCTION = Pattern.compile("(?:and|or) ");
    private static final double SAME_INDENT = 2;

    private final String citation;
    private final Kind kind;
    private final Line first;
    private final StringBuilder text = new StringBuilder();
    private final List<Item> items = new ArrayList<>();
    private final List<Slip> slips = new ArrayList<>();
    private @Nullable Line openItem;
    private String above = "";
    private char letter = 'a' - 1;
    private int lists = 1;

    Piece(String citation, Kind kind, Line first) {
        this.citation = citation;
        this.kind = kind;
        this.first = first;
    }

    /** The name of something that stands for the second time, or later. */
    static String again(String name, int time) {
        return name + (time == 1 ? "" : time == 2 ? " bis" : time == 3 ? " ter" : " (" + time + "th)");
    }

    String citation() {
        return citation;
    }

    Kind kind() {
        return kind;
    }

    Line first() {
        return first;
    }

    String text() {
        return text.toString();
    }

    List<Item> items() {
        return List.copyOf(items);
    }

    List<Slip> slips() {
        return slips;
    }

    void add(Line line) {
        String words = LEADER.matcher(line.text().strip()).replaceAll("…");
        if (words.isEmpty() || (words.chars().noneMatch(Character::isLetterOrDigit) && words.length() > 1)) {
            return;
        }
        Matcher lettered = LETTER.matcher(words);
        boolean starts = lettered.lookingAt() && kind == Kind.PARAGRAPH && startsItem(lettered, line);
        boolean leaves = openItem != null
                && line.alignsWith(openItem)
                && line.indent() < openItem.indent() + SAME_INDENT
                && (line.spaced() || line.type() == Line.Type.UNKNOWN)
                && END_OF_ITEM.matcher(above).find();
        words = starts ? "(" + letter + ") " + words.substring(lettered.end()) : words;
        if (!text.isEmpty()) {
            boolean row = words.indexOf('\t') >= 0 || above.indexOf('\t') >= 0;
            boolean block = line.spaced() && (above.endsWith(".") || !Character.isLowerCase(words.charAt(0)));
            boolean hyphened =
                    HYPHEN.matcher(above).find() && !CONJUNCTION.matcher(words).lookingAt();
            text.append(starts || leaves || row || block ? "\n" : hyphened ? "" : " ");
        }
        if (starts) {
            items.add(new Item(again(citation + " (" + letter + ")", lists), text.length(), text.length()));
        }
        openItem = starts ? line : leaves ? null : openItem;
        text.append(Markup.plain(words).strip());
        if (openItem != null) {
            Item open = items.remove(items.size() - 1);
            items.add(new Item(open.citation(), open.start(), text.length()));
        }
        above = words;
    }

    // A reference to an item may start a line too, and (i) may be a Roman number.
    private boolean startsItem(Matcher lettered, Line line) {
        char next = lettered.group(1).charAt(0);
        boolean hangs = lettered.group().contains("\t");
        if (!hangs
                && !line.spaced()
                && !text.isEmpty()
                && !END_OF_ITEM.matcher(above).find()) {
            return false;
        }
        if (next == 'a' && letter >= 'a') {
            lists++;
        } else if (next != letter + 1) {
            if (next <= letter || "ivx".indexOf(next) >= 0) {
                return false;
            }
            slips.add(new Slip(citation, "item (" + (char) (letter + 1) + ") is missing before (" + next + ")"));
        }
        letter = next;
        return true;
    }
}
