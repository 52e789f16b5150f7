package org.passby.whatif.audit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.passby.drl.Days;
import org.passby.drl.DrlFile;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.edition.RuleFile;
import org.passby.edition.RuleHeader;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.model.Term;
import org.passby.whatif.source.Measure;

/** Finds the numbers of a rule that the law has to give, and leaves out those that only count or format. */
final class Literals {
    private final Wording wording;
    private final DrlFile file;
    private final Operands operands;

    Literals(Wording wording, Map<String, Term> glossary) {
        this.wording = wording;
        this.file = RuleFile.treeOf(wording, OwnTypes.NONE);
        this.operands = new Operands(glossary);
    }

    /** The numbers and dates of one of the wording's rules. */
    List<Literal> of(RuleHeader header) {
        SyntaxNode rule = file.rules().get(wording.rules().indexOf(header));
        List<Literal> literals = new ArrayList<>();
        for (SyntaxNode number : rule.all(Kind.NUMBER)) {
            BigDecimal value = Objects.requireNonNull(number.number());
            Measure measure = operands.measureOf(number);
            String written = number.text().replaceFirst("[A-Za-z]$", "");
            if (measure != Measure.DECIMALS && !isBookkeeping(number, written)) {
                SyntaxNode row = rowOf(number);
                literals.add(new Literal(
                        value,
                        measure,
                        written,
                        lineOf(number),
                        isInTable(number),
                        row == null ? -1 : row.start(),
                        number.parent().is(Kind.CALL, "row")));
            } else if (measure == Measure.DECIMALS && !isInMessage(number)) {
                BigDecimal step = BigDecimal.ONE.movePointLeft(value.intValue());
                literals.add(new Literal(step, measure, step.toString(), lineOf(number)));
            }
        }
        for (SyntaxNode text : rule.all(Kind.TEXT)) {
            LocalDate day = text.parent().is(Kind.NOTE) ? null : Days.read(text.text());
            if (day != null) {
                literals.add(
                        new Literal(BigDecimal.valueOf(day.toEpochDay()), Measure.DATE, text.text(), lineOf(text)));
            }
        }
        return literals;
    }

    private int lineOf(SyntaxNode node) {
        return wording.originOf(file.lineOf(node)).line();
    }

    // An empty list or sum, the next gear, and the case of one gear or two are the rules' own plumbing.
    private static boolean isBookkeeping(SyntaxNode number, String written) {
        SyntaxNode outer = number.parent();
        if (outer.is(Kind.CALL, "across")
                || (outer.is(Kind.CALL, "roundBeside") && outer.last().equals(number))) {
            return true;
        }
        if (written.equals("0")) {
            boolean given = (outer.is(Kind.NEW, "Quantity") || outer.is(Kind.CALL, "parameter"))
                    && outer.part(0).is(Kind.TEXT)
                    && outer.part(1).equals(number);
            return !given;
        }
        boolean counted = (outer.is(Kind.COMPARISON, "==") || outer.is(Kind.IN))
                && List.of("size", "count").contains(outer.part(0).text());
        return number.is(Kind.NUMBER, "1") ? counted || isNeighbour(number) : number.is(Kind.NUMBER, "2") && counted;
    }

    private static boolean isInTable(SyntaxNode node) {
        SyntaxNode call = node.enclosing(Kind.CALL);
        return call != null && (call.text().equals("table") || isInTable(call));
    }

    private static @Nullable SyntaxNode rowOf(SyntaxNode node) {
        SyntaxNode call = node.enclosing(Kind.CALL);
        return call == null || call.text().equals("row") ? call : rowOf(call);
    }

    private static boolean isNeighbour(SyntaxNode one) {
        SyntaxNode outer = one.parent();
        return switch (outer.kind()) {
            case UNARY -> true;
            case ARITHMETIC ->
                outer.is(Kind.ARITHMETIC, "+", "-") && outer.part(1).equals(one);
            case COMPARISON -> outer.part(0).text().equals("gear");
            case CALL, METHOD ->
                List.of("get", "gears", "range", "minusDays", "inGear").contains(outer.text())
                        && outer.arguments().get(0).equals(one);
            default -> false;
        };
    }

    // What fills the gaps of a message is rounded only for showing.
    private static boolean isInMessage(SyntaxNode number) {
        for (SyntaxNode outer = number; !outer.is(Kind.THEN) && !outer.is(Kind.WHEN); outer = outer.parent()) {
            boolean call = outer.is(Kind.CALL) || outer.is(Kind.METHOD) || outer.is(Kind.NEW);
            if (call
                    && outer.arguments().stream()
                            .flatMap(argument -> argument.all(Kind.TEXT).stream())
                            .anyMatch(text ->
                                    text.start() < number.start() && text.text().contains("{}"))) {
                return true;
            }
        }
        return false;
    }
}
