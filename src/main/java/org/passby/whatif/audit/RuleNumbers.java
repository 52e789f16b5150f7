package org.passby.whatif.audit;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.passby.drl.DrlFile;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.model.Provision;
import org.passby.whatif.source.Figure;
import org.passby.whatif.source.Figures;
import org.passby.whatif.source.Measure;

/** The numbers of a rule, for a reader who sees only its sentence. */
public final class RuleNumbers {
    private static final int LONGEST_FORMULA = 90;
    private static final Set<Kind> FORMULA =
            Set.of(Kind.ARITHMETIC, Kind.COMPARISON, Kind.BRACKETS, Kind.UNARY, Kind.IN);

    private RuleNumbers() {}

    /** The formulas and tests of a rule whose numbers no sentence of its clause gives. */
    public static List<String> unsaid(Edition edition, Clause clause, Provision rule, DrlFile file) {
        List<Figure> said = clause.provisions().stream()
                .flatMap(own -> Figures.of(own.says() + " " + own.ruling(), true).stream())
                .toList();
        int index = clause.provisions().indexOf(rule);
        List<Literal> unsaid = new Literals(clause.wording(), edition.info().glossary())
                .of(clause.wording().rules().get(index)).stream()
                        .filter(literal -> literal.measure() != Measure.DECIMALS
                                && literal.among(said).isEmpty())
                        .filter(literal ->
                                said.stream().noneMatch(figure -> figure.value().compareTo(literal.value()) == 0))
                        .toList();
        Stream<String> days = unsaid.stream()
                .filter(literal -> literal.measure() == Measure.DATE)
                .map(Literal::written);
        Stream<String> formulas = file.rules().get(index).all(Kind.NUMBER).stream()
                .filter(number -> unsaid.stream()
                        .anyMatch(literal -> literal.line()
                                        == clause.wording()
                                                .originOf(file.lineOf(number))
                                                .line()
                                && literal.value().compareTo(Objects.requireNonNull(number.number())) == 0))
                .filter(number -> !(number.parent().is(Kind.CALL)
                        && number.parent().text().startsWith("round")))
                .map(number -> formula(number, file));
        return Stream.concat(formulas, days).distinct().toList();
    }

    private static String formula(SyntaxNode number, DrlFile file) {
        SyntaxNode whole = number;
        while (isPartOfFormula(whole, whole == number)
                && file.textOf(whole.parent()).length() <= LONGEST_FORMULA) {
            whole = whole.parent();
        }
        return file.textOf(whole).replaceAll("(?<=\\d)B\\b", "");
    }

    private static boolean isPartOfFormula(SyntaxNode part, boolean bare) {
        SyntaxNode outer = part.parent();
        boolean call = outer.is(Kind.CALL) || outer.is(Kind.METHOD) || outer.is(Kind.NEW);
        return FORMULA.contains(outer.kind())
                || (call && (bare || FORMULA.contains(outer.parent().kind())));
    }
}
