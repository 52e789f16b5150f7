package org.passby.whatif.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.passby.model.LawText.Item;
import org.passby.model.LawText.Paragraph;
import org.passby.whatif.source.Figure;
import org.passby.whatif.source.Measure;
import org.passby.whatif.source.SourceText;

/** Finds where a text has a rule's numbers. */
record Places(SourceText text, Accounts accounts) {
    /**
     * One number of a rule, looked up.
     *
     * @param figures where the text has it
     * @param declared the reason why it need not stand there; empty if it has to
     * @param sought where it was looked for, for a message
     */
    record Found(Literal literal, List<Figure> figures, String declared, String sought) {
        boolean isMissing() {
            return figures.isEmpty() && declared.isEmpty();
        }
    }

    /** Each of a rule's numbers. */
    List<Found> of(CitedRule rule) {
        List<Found> found =
                rule.literals().stream().map(literal -> find(rule, literal)).toList();
        return new TableRows(text).placed(found, cited(rule));
    }

    /** The numbers of a paragraph with its footnotes, or of one item. */
    List<Figure> figures(String citation) {
        if (text.find(citation).isPresent()) {
            return text.figures(citation);
        }
        Optional<Paragraph> outer = text.find(Citations.paragraphOf(citation));
        return outer.stream()
                .flatMap(paragraph -> paragraph.items().stream()
                        .filter(item -> item.citation().equals(citation))
                        .flatMap(item -> text.figures(paragraph).stream().filter(figure -> isIn(figure, item))))
                .toList();
    }

    // A rule was written for one edition's text. Another may state what that left unsaid, or state it elsewhere.
    private Found find(CitedRule rule, Literal literal) {
        String home = rule.homeOf(literal);
        Optional<CitedRule.Note> note = rule.noteOn(literal);
        if (home.isEmpty()) {
            List<Figure> stated = literal.among(cited(rule)).stream()
                    .filter(figure -> figure.weighty() && figure.measure() == literal.measure())
                    .toList();
            return new Found(literal, stated, note.orElseThrow().reason(), home);
        }
        if (note.filter(CitedRule.Note::isPictured).isPresent()) {
            List<Figure> spelt = literal.among(cited(rule));
            return new Found(literal, spelt, spelt.isEmpty() ? note.get().reason() : "", home);
        }
        List<List<Figure>> scopes = new ArrayList<>(List.of(note.isEmpty() ? cited(rule) : figures(home)));
        if (text.isConsolidated()) {
            scopes.add(cited(rule));
        }
        if (text.isConsolidated() || literal.measure() == Measure.DECIMALS) {
            accounts.entrustedTo(rule.provision().clause()).forEach(other -> scopes.add(figures(other)));
        }
        List<Figure> figures = scopes.stream()
                .map(literal::among)
                .filter(equal -> !equal.isEmpty())
                .findFirst()
                .orElse(List.of());
        return new Found(
                literal,
                figures,
                "",
                note.isEmpty() && !rule.items().isEmpty() ? rule.provision().paragraph() : home);
    }

    // A rule that cites an item has the words around the items too, but not the other items.
    private List<Figure> cited(CitedRule rule) {
        List<Item> others = text.find(rule.paragraph()).stream()
                .flatMap(paragraph -> paragraph.items().stream())
                .filter(item -> !rule.items().isEmpty() && !rule.items().contains(item.citation()))
                .toList();
        return text.figures(rule.paragraph()).stream()
                .filter(figure -> !figure.place().paragraph().equals(rule.paragraph())
                        || others.stream().noneMatch(item -> isIn(figure, item)))
                .toList();
    }

    static boolean isIn(Figure figure, Item item) {
        return figure.place().start() >= item.start() && figure.place().start() < item.end();
    }
}
