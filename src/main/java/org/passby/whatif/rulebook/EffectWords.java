package org.passby.whatif.rulebook;

import static org.passby.model.Phrase.fill;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.facts.Advice;
import org.passby.facts.Done;
import org.passby.facts.NotAssessed;
import org.passby.facts.Premise;
import org.passby.facts.law.Unclaimed;
import org.passby.facts.law.Warning;
import org.passby.model.Phrase;

/** Puts what a rule concludes into words. Remarks, which change no verdict, are left to its sentence. */
record EffectWords(SyntaxNode rule, Formulas formulas) {
    private static final Set<Class<?>> REMARKS =
            Set.of(Advice.class, Done.class, NotAssessed.class, Warning.class, Unclaimed.class);

    /** Each statement. */
    List<Phrase> all() {
        return rule.last().parts().stream()
                .map(this::statement)
                .filter(phrase -> !phrase.isEmpty())
                .toList();
    }

    /** The statements that calculate, or that have a number. */
    List<Phrase> calculations() {
        return rule.last().parts().stream()
                .filter(part -> statement(part).hasNumber() || (calculates(part) && !joinsTexts(part)))
                .map(this::statement)
                .filter(phrase -> !phrase.isEmpty())
                .toList();
    }

    private static boolean joinsTexts(SyntaxNode statement) {
        return statement.all(Kind.NEW).stream()
                .flatMap(fact -> Formulas.withoutMessage(fact).stream())
                .anyMatch(value -> value.is(Kind.ARITHMETIC) && value.type() == String.class);
    }

    private static boolean calculates(SyntaxNode node) {
        boolean call = node.is(Kind.CALL) || node.is(Kind.NEW);
        return node.is(Kind.ARITHMETIC, "*", "/")
                || (node.is(Kind.ARITHMETIC, "+", "-") && node.type() == BigDecimal.class)
                || (call ? Formulas.withoutMessage(node) : node.parts())
                        .stream().anyMatch(EffectWords::calculates);
    }

    private Phrase statement(SyntaxNode node) {
        return switch (node.kind()) {
            case BLOCK, STATEMENT ->
                Phrase.joined(
                        " and ", node.parts().stream().map(this::statement).toList());
            case CONTROL -> node.is(Kind.CONTROL, "if") ? choice(node) : formulas.of(node);
            case DECLARATOR ->
                node.parts().size() < 2
                        ? Phrase.NONE
                        : fill("{} = {}", Phrase.symbol(node.text()), formulas.of(node.last()));
            default -> node.is(Kind.CALL, "insert") ? fact(node.part(0)) : formulas.of(node);
        };
    }

    private Phrase choice(SyntaxNode choice) {
        Phrase test = formulas.of(choice.part(0).unbracketed());
        Phrase first = statement(choice.part(1));
        Phrase second = choice.parts().size() > 2 ? statement(choice.part(2)) : Phrase.NONE;
        if (first.isEmpty()) {
            return second.isEmpty() ? second : fill("unless {}: ({})", test, second);
        }
        return second.isEmpty()
                ? fill("if {}: ({})", test, first)
                : fill("if {}: ({}), else ({})", test, first, second);
    }

    private Phrase fact(SyntaxNode fact) {
        if (!fact.is(Kind.NEW)) {
            return formulas.of(fact);
        }
        if (REMARKS.contains(fact.type())) {
            return Phrase.NONE;
        }
        List<SyntaxNode> arguments = Formulas.withoutMessage(fact);
        if (fact.type() == Premise.class && !arguments.isEmpty()) {
            return formulas.of(arguments.get(0));
        }
        int value =
                fact.is(Kind.NEW, "Quantity", "Day") ? 1 : fact.is(Kind.NEW, "RowQuantity", "SeriesQuantity") ? 2 : -1;
        if (value < 0 || value >= arguments.size()) {
            return Phrase.joined(": ", List.of(Phrase.of(BookNames.inWords(fact.text())), list(arguments.stream())));
        }
        SyntaxNode name = arguments.get(0);
        Phrase whose = list(
                arguments.stream().skip(1).filter(other -> !other.equals(arguments.get(value)) && !other.isNull()));
        return fill(
                whose.isEmpty() ? "{}{} = {}" : "{} ({}) = {}",
                name.is(Kind.TEXT) ? Phrase.symbol(name.text()) : formulas.of(name),
                whose,
                formulas.of(arguments.get(value)));
    }

    private Phrase list(Stream<SyntaxNode> values) {
        return Phrase.joined(", ", values.map(formulas::of).toList());
    }
}
