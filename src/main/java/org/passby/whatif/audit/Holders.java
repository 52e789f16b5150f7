package org.passby.whatif.audit;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.passby.whatif.audit.Places.Found;
import org.passby.whatif.source.Figure;

/** For each number of a consolidated text, the numbers of rules that stand for it. */
final class Holders {
    private final Map<Figure, Set<Holder>> holders = new HashMap<>();

    /** A number of a rule, by its place among that rule's numbers. */
    record Holder(String clause, String rule, int place) {}

    Holders(Places places, Map<CitedRule, List<Found>> numbers) {
        numbers.forEach((rule, found) -> {
            String clause = rule.provision().clause();
            List<List<Figure>> entrusted = places.accounts().entrustedTo(clause).stream()
                    .map(places::figures)
                    .toList();
            for (int i = 0; i < found.size(); i++) {
                Holder holder = new Holder(clause, rule.provision().rule(), i);
                Literal literal = found.get(i).literal();
                add(found.get(i).figures(), holder);
                entrusted.forEach(figures -> add(literal.among(figures), holder));
            }
        });
    }

    Set<Holder> of(Figure figure) {
        return holders.getOrDefault(figure, Set.of());
    }

    private void add(List<Figure> figures, Holder holder) {
        figures.forEach(figure ->
                holders.computeIfAbsent(figure, key -> new LinkedHashSet<>()).add(holder));
    }
}
