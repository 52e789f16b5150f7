package org.passby.drl;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A rule file's items as they are written, for those who cut and join its text. No name in it is looked up. */
public record Outline(String text, List<SyntaxNode> items) {
    /**
     * The outline of a text.
     *
     * @throws SyntaxException if it is not DRL
     */
    public static Outline of(String text) {
        return new Outline(text, new FileParser(new Lexer(text).tokens()).file().parts());
    }

    /** The text with only some of its rules, each on its lines. Those that they extend keep their conditions. */
    public String keeping(Collection<String> rules) {
        StringBuilder kept = new StringBuilder(text);
        Set<String> extended = new HashSet<>();
        for (int i = items.size() - 1; i >= 0; i--) {
            SyntaxNode item = items.get(i);
            if (!item.is(Kind.RULE)) {
                continue;
            }
            if (!rules.contains(item.text()) && !extended.contains(item.text())) {
                blank(kept, item);
                continue;
            }
            extended.add(String.valueOf(Inheritance.parentOf(item)));
            if (!rules.contains(item.text())) {
                item.last().parts().forEach(statement -> blank(kept, statement));
                item.all(Kind.ATTRIBUTE).forEach(stage -> blank(kept, stage));
            }
        }
        return kept.toString();
    }

    /** Puts spaces in the place of a node, and keeps its lines. */
    public static void blank(StringBuilder text, SyntaxNode node) {
        for (int at = node.start(); at < node.end(); at++) {
            text.setCharAt(at, text.charAt(at) == '\n' ? '\n' : ' ');
        }
    }
}
