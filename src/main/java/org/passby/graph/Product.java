package org.passby.graph;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.Members;
import org.passby.drl.SyntaxNode;
import org.passby.facts.Extra;
import org.passby.facts.Fact;
import org.passby.facts.Finding;
import org.passby.facts.Missing;
import org.passby.facts.Mode;
import org.passby.facts.Sample;
import org.passby.facts.Series;

/**
 * A fact that a rule can make.
 *
 * @param node the call that makes it
 * @param names the {@link NamePatterns names} that it may have; empty if its type has none
 * @param tests the tests that the rule names for it; empty if it names none
 * @param source the pattern that gives it its run or series, and with that its test
 * @param awaited the quantities that the engine waits for before it draws this finding from a requirement
 */
public record Product(
        RuleText rule,
        SyntaxNode node,
        Class<?> type,
        List<String> names,
        List<String> tests,
        @Nullable FactPattern source,
        List<String> awaited) {
    /** The field that tells facts of one type apart. */
    public static final String NAME = "name";

    /** Whether only rules make facts of this type, so that none is there from the start. */
    public static boolean isMadeByRules(Class<?> type) {
        return Fact.class.isAssignableFrom(type)
                && !type.isAssignableFrom(Extra.class)
                && !type.isAssignableFrom(Mode.class)
                && !type.isAssignableFrom(Sample.class);
    }

    /** Everything that a rule can make. */
    static List<Product> of(RuleText rule) {
        List<Product> products = new ArrayList<>();
        for (SyntaxNode node : rule.actions().all()) {
            for (Class<?> type : MadeFacts.by(node)) {
                if (type.isRecord() && !node.arguments().isEmpty()) {
                    products.add(
                            MadeFacts.nameOf(node).equals("Law.require")
                                    ? required(rule, node, type)
                                    : of(rule, node, type));
                }
            }
        }
        return products;
    }

    /** The node that gives it its name. */
    public SyntaxNode naming() {
        return node.arguments().get(0);
    }

    /** Those of its names that can be told. */
    public List<String> exactNames() {
        return names.stream().filter(NamePatterns::isExact).toList();
    }

    /** Whether it can have one of some names. */
    public boolean canBeCalled(List<String> wanted) {
        return wanted.stream().anyMatch(one -> names.stream().anyMatch(other -> NamePatterns.meet(one, other)));
    }

    private static Product of(RuleText rule, SyntaxNode node, Class<?> type) {
        RecordComponent[] fields = type.getRecordComponents();
        List<SyntaxNode> arguments = node.arguments();
        List<String> tests = fields[0].getName().equals("test")
                ? NamePatterns.exactly(arguments.subList(0, 1))
                : testOfSeries(arguments);
        for (SyntaxNode next = node.parent(); next.is(Kind.METHOD); next = next.parent()) {
            tests = MadeFacts.nameOf(next).equals("Lack.of") ? NamePatterns.exactly(next.arguments()) : tests;
        }
        FactPattern source = null;
        for (int i = 0; i < Math.min(fields.length, arguments.size()) && source == null; i++) {
            if (List.of("row", "run", "series", "test").contains(fields[i].getName())) {
                source = FactPattern.binding(headOf(arguments.get(i)));
            }
        }
        return new Product(rule, node, type, namesOf(node, type), tests, source, List.of());
    }

    /** The value that a row of dots starts from. */
    static SyntaxNode headOf(SyntaxNode value) {
        return value.is(Kind.MEMBER) || value.is(Kind.METHOD) ? headOf(value.part(0)) : value;
    }

    private static List<String> namesOf(SyntaxNode node, Class<?> type) {
        if (node.is(Kind.METHOD, "lookUp")) {
            SyntaxNode table = node.part(0).origin();
            List<SyntaxNode> names = table.is(Kind.PATTERN)
                    ? new FactPattern(table).choices(NAME)
                    : table.is(Kind.CALL, "table") ? table.parts().subList(0, 1) : List.of();
            return names.isEmpty() ? List.of(NamePatterns.ANY) : NamePatterns.ofAll(names);
        }
        if (Members.methods(type, NAME).isEmpty()) {
            return List.of();
        }
        int place = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList()
                .indexOf(NAME);
        return place == 0
                        || (node.is(Kind.NEW)
                                && place > 0
                                && place < node.parts().size())
                ? NamePatterns.of(node.arguments().get(place))
                : List.of(NamePatterns.ANY);
    }

    private static Product required(RuleText rule, SyntaxNode call, Class<?> type) {
        List<SyntaxNode> operands = new ArrayList<>(Read.operandsOf(call));
        List<String> tests = NamePatterns.exactly(operands).stream()
                .map(name -> name.contains(".") ? name.substring(0, name.indexOf('.')) : "vehicle")
                .toList();
        tests = call.parts().size() == 1 ? tests : List.of("vehicle");
        for (SyntaxNode next = call.parent(); next.is(Kind.METHOD); next = next.parent()) {
            operands.addAll(Read.operandsOf(next));
            tests = next.text().equals("of") ? NamePatterns.exactly(next.arguments()) : tests;
        }
        // A key that is not stated is Missing at once.
        List<String> awaited = Finding.class.isAssignableFrom(type) && type != Missing.class
                ? NamePatterns.ofAll(operands)
                : List.of();
        return new Product(rule, call, type, List.of(), tests, null, awaited);
    }

    private static List<String> testOfSeries(List<SyntaxNode> arguments) {
        for (SyntaxNode argument : arguments) {
            boolean made = argument.is(Kind.NEW)
                    || (argument.is(Kind.METHOD) && argument.part(0).is(Kind.NAME, "Series"));
            if (made && argument.type() == Series.class && !argument.arguments().isEmpty()) {
                return NamePatterns.exactly(argument.arguments().subList(0, 1));
            }
        }
        return List.of();
    }
}
