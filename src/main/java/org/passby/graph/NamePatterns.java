package org.passby.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;

/** The names that a value may be. A part that a rule works out stands as {@link #ANY} or {@link #DIGITS}. */
public final class NamePatterns {
    /** Stands for any part of a name. */
    public static final String ANY = "\u0001";

    static final String DIGITS = "\u0002";

    private static final int MOST = 200;

    private static final int MOST_STEPS = 500;
    private static final int MOST_OPEN_PARTS = 4;

    private int steps;

    private NamePatterns() {}

    /** The names that a value may be, following its variables back to their patterns. */
    static List<String> of(SyntaxNode value) {
        return new NamePatterns().follow(value);
    }

    private List<String> follow(SyntaxNode value) {
        // Names that are made of each other have ever more ways to follow.
        if (++steps > MOST_STEPS) {
            return List.of(ANY);
        }
        SyntaxNode origin = value.origin();
        List<SyntaxNode> choices = choicesOf(origin);
        if (!choices.isEmpty()) {
            return choices.stream()
                    .flatMap(choice -> follow(choice).stream())
                    .distinct()
                    .toList();
        }
        if (origin.is(Kind.ARITHMETIC, "+") && origin.type() == String.class) {
            List<String> names = new ArrayList<>();
            List<String> ends = follow(origin.part(1));
            for (String start : follow(origin.part(0))) {
                ends.forEach(end -> names.add(start + end));
            }
            return names.size() > MOST || names.stream().anyMatch(NamePatterns::isTooOpen) ? List.of(ANY) : names;
        }
        return List.of(origin.is(Kind.TEXT) ? origin.text() : Types.isNumber(origin.type()) ? DIGITS : ANY);
    }

    /** The names that any of some values may be. */
    public static List<String> ofAll(List<SyntaxNode> values) {
        return values.stream().flatMap(value -> of(value).stream()).distinct().toList();
    }

    /** The same, if all of them can be told; else none. */
    public static List<String> exactly(List<SyntaxNode> values) {
        List<String> names = ofAll(values);
        return names.stream().allMatch(NamePatterns::isExact) ? names : List.of();
    }

    /** Whether no part of a name is worked out. */
    public static boolean isExact(String name) {
        return !name.contains(ANY) && !name.contains(DIGITS);
    }

    /** Whether two of them can be the same name. */
    public static boolean meet(String one, String other) {
        if (isExact(one) == isExact(other)) {
            return one.equals(other)
                    || (!isExact(one)
                            && (start(one).startsWith(start(other))
                                    || start(other).startsWith(start(one))));
        }
        String open = isExact(one) ? other : one;
        String exact = isExact(one) ? one : other;
        return exact.startsWith(start(open))
                && exact.matches(Pattern.quote(open).replace(ANY, "\\E.*\\Q").replace(DIGITS, "\\E[-\\d.]+\\Q"));
    }

    // Each open part multiplies the time that it takes to hold a name against it.
    private static boolean isTooOpen(String name) {
        return name.length() - name.replace(ANY, "").replace(DIGITS, "").length() > MOST_OPEN_PARTS;
    }

    private static String start(String name) {
        int any = name.replace(DIGITS, ANY).indexOf(ANY);
        return any < 0 ? name : name.substring(0, any);
    }

    private static List<SyntaxNode> choicesOf(SyntaxNode origin) {
        if (origin.is(Kind.CHOICE)) {
            return origin.parts().subList(1, origin.parts().size());
        }
        if (origin.is(Kind.PATTERN)) {
            SyntaxNode source = new FactPattern(origin).source();
            return source != null && source.is(Kind.CALL, "listOf") ? source.parts() : List.of();
        }
        boolean member = origin.is(Kind.MEMBER) || origin.is(Kind.METHOD);
        SyntaxNode pattern = member ? origin.part(0).origin() : origin.enclosing(Kind.PATTERN);
        if (origin.type() != String.class
                || !(member || origin.isField())
                || pattern == null
                || !pattern.is(Kind.PATTERN)) {
            return List.of();
        }
        // Only what stands before the pattern, or "name == name" would lead round in a circle.
        List<SyntaxNode> choices = new FactPattern(pattern).choices(origin.text());
        boolean earlier = choices.stream()
                .flatMap(choice -> choice.all(Kind.NAME).stream())
                .allMatch(name -> name.origin().start() < pattern.start());
        return earlier ? choices : List.of();
    }
}
