package org.passby.graph;

import java.util.List;
import java.util.stream.Stream;
import org.passby.drl.FactPattern;
import org.passby.drl.FactPattern.Use;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.SyntaxNode;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;

/**
 * A name that a rule reads: in a pattern, or in a requirement, a criterion or a table.
 *
 * @param node where it says so
 * @param needed whether the rule comes to nothing without it
 */
public record Read(Class<?> type, String name, SyntaxNode node, boolean needed) {
    /** The methods that give a requirement its bounds. */
    public static final List<String> BOUNDS = List.of("atMost", "atLeast", "below", "above", "between");

    /** The arguments with which a requirement or a criterion names a quantity, or with a dot a key. */
    public static List<SyntaxNode> operandsOf(SyntaxNode call) {
        String name = MadeFacts.nameOf(call);
        boolean naming = (name.equals("Law.require") && call.parts().size() == 1)
                || name.equals("Law.where")
                || (name.startsWith("Requirement.") && BOUNDS.contains(call.text()));
        return naming
                ? call.arguments().stream()
                        .filter(argument -> argument.type() == String.class)
                        .toList()
                : List.of();
    }

    static Stream<Read> at(SyntaxNode node) {
        if (node.is(Kind.PATTERN)) {
            FactPattern pattern = new FactPattern(node);
            if (pattern.use() == Use.DRAWN || !Product.isMadeByRules(pattern.type())) {
                return Stream.of();
            }
            List<SyntaxNode> choices = pattern.choices(Product.NAME);
            boolean needed = pattern.use() == Use.NEEDED && choices.size() == 1;
            Stream<SyntaxNode> others = node.all(Kind.COMPARISON).stream()
                    .filter(test ->
                            test.is(Kind.COMPARISON, "==", "!=") && test.part(0).is(Kind.NAME, Product.NAME))
                    .map(SyntaxNode::last)
                    .filter(name -> name.is(Kind.TEXT) && !choices.contains(name));
            return Stream.concat(choices.stream(), others)
                    .flatMap(name -> reads(pattern.type(), name, needed && choices.contains(name)));
        }
        return switch (MadeFacts.nameOf(node)) {
            case "TableRow.claimedBy", "Lookup.hasRowFor", "Lookup.gainBy" -> reads(Premise.class, node.part(1), false);
            default ->
                operandsOf(node).stream()
                        .flatMap(name -> reads(Quantity.class, name, true))
                        .filter(read -> !read.name().contains("."));
        };
    }

    // A requirement names a quantity of one gear or side by its label, as in "L_urban (left)".
    private static Stream<Read> reads(Class<?> type, SyntaxNode value, boolean needed) {
        return NamePatterns.of(value).stream()
                .filter(name -> !name.equals(NamePatterns.ANY))
                .map(name -> value.enclosing(Kind.THEN) != null && type == Quantity.class
                        ? name.replaceFirst(" \\(.*", "")
                        : name)
                .map(name -> new Read(type, name, value, needed));
    }
}
