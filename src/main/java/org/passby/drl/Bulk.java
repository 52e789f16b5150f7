package org.passby.drl;

import java.util.IdentityHashMap;
import java.util.Map;

/** Refuses a rule that would grow beyond measure as it is translated and compiled. */
final class Bulk {
    private static final int MOST_NODES = 10_000;
    private static final int MOST_PATTERNS = 60;
    private static final int MOST_BRANCHES = 64;

    private final Map<SyntaxNode, Long> sizes = new IdentityHashMap<>();

    private Bulk() {}

    static void check(SyntaxNode file) {
        for (SyntaxNode item : file.parts()) {
            if (new Bulk().size(item) > MOST_NODES || item.all(Kind.PATTERN).size() > MOST_PATTERNS) {
                throw new SyntaxException(item.start(), "this rule is too long", "split it into several");
            }
            for (SyntaxNode node : item.all(Kind.WHEN)) {
                if (branches(node) > MOST_BRANCHES) {
                    throw new SyntaxException(
                            node.start(),
                            "with each or, these conditions can be met in more than " + MOST_BRANCHES + " ways",
                            "write || inside one pattern, or give each choice a rule and a Premise");
                }
            }
        }
    }

    // The translation writes a formula out wherever its name is used, and the left side of "in" for each value.
    private long size(SyntaxNode node) {
        Long known = sizes.get(node);
        if (known != null) {
            return known;
        }
        long size = 1;
        for (SyntaxNode part : node.parts()) {
            size += size(part) + (node.is(Kind.IN) ? size(node.part(0)) : 0);
        }
        SyntaxNode definition = node.meaning().definition();
        if (definition != null
                && definition.is(Kind.BINDING)
                && definition.parent().is(Kind.PATTERN)) {
            size += size(definition.bound());
        }
        size = Math.min(size, MOST_NODES + 1L);
        sizes.put(node, size);
        return size;
    }

    // Drools makes a rule of each way through the alternatives.
    private static long branches(SyntaxNode condition) {
        if (condition.is(Kind.PATTERN)) {
            return 1;
        }
        long ways = condition.is(Kind.ANY) ? 0 : 1;
        for (SyntaxNode part : condition.parts()) {
            ways = Math.min(condition.is(Kind.ANY) ? ways + branches(part) : ways * branches(part), MOST_BRANCHES + 1L);
        }
        return ways;
    }
}
