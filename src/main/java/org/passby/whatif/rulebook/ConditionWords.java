package org.passby.whatif.rulebook;

import static org.passby.model.Phrase.fill;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.facts.Premise;
import org.passby.facts.Vehicle;
import org.passby.model.Phrase;

/** Puts a rule's conditions into words. A pattern that only fetches a value is left out, since its symbol is used. */
record ConditionWords(SyntaxNode rule, Formulas formulas) {
    /** The facts whose names say what they are. */
    private static final Set<String> NAMED =
            Set.of("Premise", "Quantity", "RowQuantity", "SeriesQuantity", "Day", "Choice", "RunGroup");

    /** Each condition. */
    List<Phrase> all() {
        return when().parts().stream()
                .flatMap(part -> part.is(Kind.ALL) ? part.parts().stream() : Stream.of(part))
                .map(this::of)
                .filter(phrase -> !phrase.isEmpty())
                .toList();
    }

    /** The single tests and selections that have a number. Those that must not hold are left with their negation. */
    List<Phrase> withNumbers() {
        return when().all().stream()
                .filter(node -> node.enclosing(Kind.NONE) == null)
                .flatMap(node -> node.is(Kind.PATTERN)
                        ? testsAndSource(new FactPattern(node))
                        : Stream.of(node).filter(none -> none.is(Kind.NONE)).map(this::of))
                .filter(Phrase::hasNumber)
                .toList();
    }

    private Stream<Phrase> testsAndSource(FactPattern pattern) {
        Stream<SyntaxNode> source = Stream.ofNullable(pattern.source()).filter(from -> !isGathering(from));
        Stream<SyntaxNode> named = pattern.node().parts().stream()
                .filter(part -> part.is(Kind.BINDING) && !part.bound().is(Kind.NAME))
                .map(SyntaxNode::bound);
        return Stream.of(tests(pattern).stream(), source, named)
                .flatMap(nodes -> nodes)
                .map(formulas::of);
    }

    private SyntaxNode when() {
        return rule.part(rule.parts().size() - 2);
    }

    private Phrase of(SyntaxNode condition) {
        return switch (condition.kind()) {
            case PATTERN -> pattern(new FactPattern(condition));
            case BINDING -> condition.part(0).is(Kind.PATTERN) ? of(condition.part(0)) : binding(condition);
            case FROM -> drawn(condition);
            case COLLECT -> fill("each {}", described(condition.part(0)));
            case ACCUMULATE ->
                fill(
                        "{} over each {}",
                        each(
                                ", ",
                                condition.parts().subList(1, condition.parts().size())),
                        described(condition.part(0)));
            case GATHERER ->
                condition.text().startsWith("collect") ? each(", ", condition.parts()) : formulas.of(condition);
            case ALL, EXISTS -> each(" and ", condition.parts());
            case ANY -> each(" or ", condition.parts());
            case NONE -> negated(condition);
            default -> formulas.of(condition);
        };
    }

    private Phrase each(String separator, List<SyntaxNode> conditions) {
        return Phrase.joined(
                separator,
                conditions.stream()
                        .map(part -> conditions.size() > 1 && (part.is(Kind.ALL) || part.is(Kind.ANY) || hasOr(part))
                                ? fill("({})", of(part))
                                : of(part))
                        .toList());
    }

    private static boolean hasOr(SyntaxNode condition) {
        return condition.is(Kind.PATTERN) && condition.parts().stream().anyMatch(test -> test.is(Kind.LOGIC, "||"));
    }

    private Phrase negated(SyntaxNode none) {
        if (none.text().equals("forall")) {
            return fill("for all ({})", each(": ", none.parts()));
        }
        SyntaxNode inner = none.part(0);
        if (inner.is(Kind.PATTERN)) {
            return fill(inner.type() == Premise.class ? "not {}" : "there is no {}", described(inner));
        }
        return fill("not ({})", of(inner));
    }

    private Phrase drawn(SyntaxNode from) {
        SyntaxNode target = from.part(0);
        FactPattern pattern = new FactPattern(target.is(Kind.BINDING) ? target.part(0) : target);
        Phrase tests = Phrase.joined(" and ", conjuncts(tests(pattern)));
        Phrase names = Phrase.joined(
                ", ", List.of(target.is(Kind.BINDING) ? Phrase.symbol(target.text()) : Phrase.NONE, bindings(pattern)));
        SyntaxNode source = from.part(1);
        Phrase drawn = isGathering(source)
                ? Phrase.joined(" = ", List.of(names, fill("[{}]", of(source))))
                : fill("there is {} among {}", names.isEmpty() ? Phrase.of("one") : names, formulas.of(source));
        return Phrase.joined(", where ", List.of(drawn, tests));
    }

    private static boolean isGathering(SyntaxNode source) {
        return source.is(Kind.COLLECT) || source.is(Kind.ACCUMULATE);
    }

    private Phrase pattern(FactPattern pattern) {
        List<SyntaxNode> tests = tests(pattern);
        boolean speaks = pattern.type() == Vehicle.class
                || (BookNames.askedBy(pattern.node()).isPresent()
                        && tests.stream().allMatch(ConditionWords::isOnValue));
        if (pattern.type() == Premise.class) {
            return described(pattern.node());
        }
        if (tests.isEmpty()
                && BookNames.askedBy(pattern.node())
                        .filter(formulas.names().parameters()::containsKey)
                        .isPresent()) {
            return bindings(pattern);
        }
        if ((speaks || tests.isEmpty()) && bindings(pattern).isEmpty() && (!tests.isEmpty() || onlyFetches(pattern))) {
            return Phrase.joined(" and ", conjuncts(tests));
        }
        return fill(tests.isEmpty() && bindings(pattern).isEmpty() ? "{} is given" : "{}", described(pattern.node()));
    }

    private static boolean onlyFetches(FactPattern pattern) {
        return pattern.use() == FactPattern.Use.NEEDED
                && (pattern.node().parent().is(Kind.BINDING)
                        || !pattern.node().all(Kind.BINDING).isEmpty());
    }

    private Phrase described(SyntaxNode condition) {
        if (condition.is(Kind.ALL) && condition.parts().size() == 1) {
            return described(condition.part(0));
        }
        SyntaxNode node = condition.is(Kind.BINDING) ? condition.part(0) : condition;
        if (!node.is(Kind.PATTERN)) {
            return of(condition);
        }
        FactPattern pattern = new FactPattern(node);
        List<Phrase> names = pattern.texts("name").stream()
                .map(name -> name.text().contains(" ") || pattern.type() == Premise.class
                        ? Phrase.of("“" + name.text() + "”")
                        : Phrase.symbol(name.text()))
                .toList();
        Phrase subject = Phrase.joined(
                " ",
                List.of(
                        Phrase.of(
                                !names.isEmpty() && NAMED.contains(node.text()) ? "" : BookNames.inWords(node.text())),
                        Phrase.joined(" or ", names)));
        Phrase bindings = bindings(pattern);
        return Phrase.joined(
                " where ",
                List.of(
                        bindings.isEmpty() ? subject : fill("{} ({})", subject, bindings),
                        Phrase.joined(" and ", conjuncts(tests(pattern)))));
    }

    private List<Phrase> conjuncts(List<SyntaxNode> tests) {
        return tests.stream()
                .map(test ->
                        test.is(Kind.LOGIC) && tests.size() > 1 ? fill("({})", formulas.of(test)) : formulas.of(test))
                .toList();
    }

    /** The variables that keep their names, and that are used outside messages. */
    private Phrase bindings(FactPattern pattern) {
        SyntaxNode outer = pattern.node().parent();
        Stream<SyntaxNode> whole = Stream.of(outer)
                .filter(binding -> binding.is(Kind.BINDING)
                        && pattern.source() == null
                        && !binding.text().equalsIgnoreCase(pattern.node().text()));
        return Phrase.joined(
                ", ",
                Stream.concat(whole, pattern.node().parts().stream())
                        .filter(part -> part.is(Kind.BINDING)
                                && formulas.names().meant(part).isEmpty()
                                && isUsed(part))
                        .map(part -> part.equals(outer) ? Phrase.symbol(part.text()) : binding(part))
                        .toList());
    }

    private Phrase binding(SyntaxNode binding) {
        Phrase name = Phrase.symbol(binding.text());
        SyntaxNode value = binding.bound();
        if (!value.is(Kind.NAME) || formulas.names().of(value).isParameter()) {
            return fill("{} = {}", name, of(value));
        }
        return value.text().equals(binding.text())
                ? name
                : fill("{} {}", value.is(Kind.NAME, "value") ? Phrase.of("value") : formulas.of(value), name);
    }

    private boolean isUsed(SyntaxNode binding) {
        return rule.all(Kind.NAME).stream()
                .anyMatch(name -> name.meaning().definition() != null
                        && name.text().equals(binding.text())
                        && !isInMessage(name));
    }

    private static boolean isInMessage(SyntaxNode node) {
        SyntaxNode outer = node.parent();
        boolean call = outer.is(Kind.CALL) || outer.is(Kind.NEW) || outer.is(Kind.METHOD);
        boolean dropped = call
                && outer.arguments().contains(node)
                && !Formulas.withoutMessage(outer).contains(node);
        return dropped || (!outer.is(Kind.RULE) && isInMessage(outer));
    }

    /** A pattern's tests, but for its name, and for a guard on a value that it fetches. */
    private static List<SyntaxNode> tests(FactPattern pattern) {
        boolean named = pattern.source() == null && !pattern.texts("name").isEmpty();
        return pattern.tests().stream()
                .filter(test -> !named || FactPattern.choicesIn(test, "name").isEmpty())
                .filter(test -> !(test.is(Kind.COMPARISON, "!=")
                        && test.part(1).isNull()
                        && test.parent().is(Kind.BINDING)
                        && pattern.use() == FactPattern.Use.NEEDED))
                .toList();
    }

    private static boolean isOnValue(SyntaxNode test) {
        List<SyntaxNode> read = test.all().stream().filter(SyntaxNode::isField).toList();
        return !read.isEmpty() && read.stream().allMatch(field -> field.is(Kind.NAME, "value", "day"));
    }
}
