package org.passby.whatif.audit;

import java.util.List;
import java.util.Map;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.SyntaxNode;
import org.passby.model.Term;
import org.passby.whatif.source.Measure;

/** Tells the unit of a rule's number from what it is compared with, or from the name or the unit that it is given. */
final class Operands {
    private final Map<String, Term> glossary;

    Operands(Map<String, Term> glossary) {
        this.glossary = glossary;
    }

    Measure measureOf(SyntaxNode number) {
        SyntaxNode outer = number.parent();
        if (outer.is(Kind.UNARY) || (outer.is(Kind.ARITHMETIC, "+", "-") && outer.start() == number.start())) {
            return measureOf(outer);
        }
        if (outer.is(Kind.COMPARISON)) {
            return outer.part(1).equals(number) ? ofOperand(outer.part(0)) : Measure.NONE;
        }
        boolean call = outer.is(Kind.CALL) || outer.is(Kind.METHOD) || outer.is(Kind.NEW);
        return call && outer.arguments().contains(number)
                ? ofArgument(outer, outer.arguments().indexOf(number))
                : Measure.NONE;
    }

    private Measure ofArgument(SyntaxNode call, int place) {
        List<SyntaxNode> arguments = call.arguments();
        if (call.is(Kind.CALL, "round", "roundEach", "roundBeside") && place > 0 && place == arguments.size() - 1) {
            return Measure.DECIMALS;
        }
        if (List.of("percent", "withinPercent").contains(call.text()) && place == 0) {
            return Measure.PERCENT;
        }
        if (call.is(Kind.CALL, "parameter") && arguments.size() == 3) {
            return ofUnit(call.last());
        }
        if (call.is(Kind.CALL, "row")) {
            SyntaxNode table = call.enclosing(Kind.CALL);
            return table != null && table.text().equals("table") ? ofUnit(table.part(1)) : Measure.NONE;
        }
        if (MadeFacts.nameOf(call).matches("(Criterion|Requirement)\\..*")) {
            return ofSubject(lastOfChain(call));
        }
        int label = place;
        while (label > 0 && arguments.get(label).number() != null) {
            label--;
        }
        return arguments.get(label).is(Kind.TEXT) && !call.text().equals("Precision")
                ? ofName(arguments.get(label).text())
                : Measure.NONE;
    }

    private static SyntaxNode lastOfChain(SyntaxNode call) {
        return call.parent().is(Kind.METHOD) && call.parent().part(0).equals(call) ? lastOfChain(call.parent()) : call;
    }

    // A criterion or a requirement has the unit that it states, or else that of its key or quantity.
    private Measure ofSubject(SyntaxNode chain) {
        if (chain.is(Kind.METHOD, "measuredIn")
                || (chain.is(Kind.METHOD, "called") && chain.arguments().size() == 2)) {
            return ofUnit(chain.last());
        }
        if (chain.is(Kind.METHOD)) {
            return ofSubject(chain.part(0).origin());
        }
        if (!chain.is(Kind.CALL, "where", "require")) {
            return Measure.NONE;
        }
        return chain.parts().size() == 1 ? ofName(chain.part(0).text()) : ofOperand(chain.last());
    }

    // A sum or a distance keeps the unit of its terms, but a product does not.
    private Measure ofOperand(SyntaxNode operand) {
        if (operand.all().stream().anyMatch(node -> node.is(Kind.ARITHMETIC, "*", "/"))) {
            return Measure.NONE;
        }
        return operand.all().stream()
                .filter(node -> node.is(Kind.NAME) || node.is(Kind.MEMBER) || node.is(Kind.METHOD))
                .map(this::ofValue)
                .filter(measure -> measure != Measure.NONE)
                .findFirst()
                .orElse(Measure.NONE);
    }

    private Measure ofValue(SyntaxNode value) {
        SyntaxNode origin = value.origin();
        SyntaxNode pattern = origin.enclosing(Kind.PATTERN);
        if (!origin.is(Kind.NAME, "value") || pattern == null) {
            return Measure.ofKey(origin.is(Kind.PATTERN) ? value.text() : origin.text());
        }
        List<SyntaxNode> names = new FactPattern(pattern).texts("name");
        return names.size() == 1 ? ofName(names.get(0).text()) : Measure.NONE;
    }

    private Measure ofName(String name) {
        Term term = glossary.get(name);
        return term == null ? Measure.ofKey(name) : Measure.at(term.unit(), 0).measure();
    }

    private static Measure ofUnit(SyntaxNode unit) {
        return Measure.at(unit.text(), 0).measure();
    }
}
