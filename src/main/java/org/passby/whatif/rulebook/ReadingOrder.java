package org.passby.whatif.rulebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.document.NaturalOrder;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.model.Account;
import org.passby.model.Provision;
import org.passby.whatif.audit.Citations;

/**
 * Orders rules by paragraph. Within one, a clause's rules stay together as they were written, tables come first, then
 * the clauses of the lettered items, and a clause follows those that give what it starts from.
 */
final class ReadingOrder {
    /** Sorts after every letter. */
    private static final String NO_ITEM = "~";

    private final Map<String, List<RuleTree>> clauses;
    private final Set<String> reached = new HashSet<>();
    private final List<RuleTree> ordered = new ArrayList<>();

    private ReadingOrder(List<RuleTree> rules, List<Account> entrusted) {
        clauses = rules.stream()
                .collect(Collectors.groupingBy(tree -> tree.rule().clause(), TreeMap::new, Collectors.toList()));
        clauses.keySet().stream()
                .sorted(Comparator.comparing(this::hasNoTable)
                        .thenComparing(clause -> firstItem(clause, entrusted))
                        .thenComparing(this::givesNothing))
                .forEach(this::add);
    }

    static List<RuleTree> of(List<RuleTree> rules, List<Account> entrusted) {
        Map<String, List<RuleTree>> paragraphs = rules.stream()
                .collect(Collectors.groupingBy(
                        tree -> paragraphOf(tree.rule()),
                        () -> new TreeMap<>(NaturalOrder::compare),
                        Collectors.toList()));
        return paragraphs.values().stream()
                .flatMap(paragraph -> new ReadingOrder(paragraph, entrusted).ordered.stream())
                .toList();
    }

    /** The paragraph that a rule cites, without any item. */
    static String paragraphOf(Provision rule) {
        String paragraph = Citations.paragraphOf(rule.paragraph());
        return paragraph.isEmpty() ? rule.paragraph() : paragraph;
    }

    private void add(String clause) {
        if (reached.add(clause)) {
            clauses.keySet().stream().filter(other -> leadsTo(other, clause)).forEach(this::add);
            ordered.addAll(clauses.getOrDefault(clause, List.of()));
        }
    }

    private boolean hasNoTable(String clause) {
        return clauses.getOrDefault(clause, List.of()).stream()
                .flatMap(tree -> tree.root().all(Kind.CALL).stream())
                .noneMatch(call -> call.text().equals("table"));
    }

    private String firstItem(String clause, List<Account> entrusted) {
        List<RuleTree> rules = clauses.getOrDefault(clause, List.of());
        String start = paragraphOf(rules.get(0).rule()) + " (";
        return Stream.concat(
                        rules.stream().map(tree -> tree.rule().paragraph()),
                        entrusted.stream()
                                .filter(account ->
                                        List.of(account.reason().split("[, ]+")).contains(clause))
                                .map(Account::paragraph))
                .filter(citation -> citation.startsWith(start))
                .min(Comparator.naturalOrder())
                .orElse(start + NO_ITEM);
    }

    private boolean givesNothing(String clause) {
        return clauses.keySet().stream().noneMatch(other -> !other.equals(clause) && leadsTo(clause, other));
    }

    private boolean leadsTo(String giver, String reader) {
        Set<String> read = clauses.getOrDefault(reader, List.of()).stream()
                .map(tree -> FactPattern.allIn(tree.root()))
                .filter(patterns -> !patterns.isEmpty())
                .limit(1)
                .flatMap(List::stream)
                .flatMap(pattern -> pattern.texts("name").stream())
                .map(SyntaxNode::text)
                .collect(Collectors.toSet());
        return clauses.getOrDefault(giver, List.of()).stream()
                .flatMap(tree -> tree.root().last().all(Kind.TEXT).stream())
                .anyMatch(text -> read.contains(text.text()));
    }
}
