package org.passby.whatif.rulebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.document.NaturalOrder;
import org.passby.document.Nodes;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.engine.Engine;
import org.passby.facts.Category;
import org.passby.facts.Dossier;
import org.passby.facts.Table;
import org.passby.facts.Text;
import org.passby.graph.RuleGraph;
import org.passby.graph.RuleText;
import org.passby.input.DossierReader;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.EditionInfo;
import org.passby.model.LawBook;
import org.passby.model.ParameterInfo;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.Standing;
import org.passby.model.Trace;
import org.passby.whatif.audit.RuleNumbers;

/** Gathers an edition's rules, parameters and tables into a book. */
public record BookBinder(Engine engine) {
    /** The book of an edition, for one category or with {@code null} for all. */
    public LawBook of(String id, @Nullable Category category) {
        EditionInfo edition = engine.catalogue().edition(id).info();
        if (category != null
                && !edition.categories().isEmpty()
                && !edition.categories().contains(category)) {
            throw new BadInputException(
                    "", id + " does not cover category " + category + "; it covers " + Text.of(edition.categories()));
        }
        return bind(id, null, category, edition.notes());
    }

    /** The book of the edition that a new approval on a day would follow. */
    public LawBook on(LocalDate day, @Nullable Category category) {
        Report report = approval(day, category == null ? widest().categories().get(0) : category, null);
        List<String> notes = new ArrayList<>(columnsOn(day, report.edition(), category));
        notes.addAll(report.notes());
        return bind(report.edition().id(), day, category, notes);
    }

    private LawBook bind(String id, @Nullable LocalDate day, @Nullable Category category, List<String> notes) {
        Edition edition = engine.catalogue().edition(id);
        ClauseIndex index = new ClauseIndex(engine.catalogue());
        List<ParameterInfo> parameters = engine.rules(id).parameters();
        BookScope scope = new BookScope(
                RuleGraph.of(edition.clauses().values(), engine.catalogue().types()), category);
        List<LawBook.Entry> entries = new ArrayList<>();
        for (Clause clause : edition.clauses().values()) {
            String changedBy = index.lastChange(id, clause.id()).id();
            for (Provision rule : clause.law()) {
                List<ParameterInfo> stated = parameters.stream()
                        .filter(parameter -> isOf(parameter, rule))
                        .toList();
                List<ParameterInfo> states = stated.stream()
                        .filter(parameter -> !scope.isUnread(parameter))
                        .map(scope::sifted)
                        .toList();
                RuleText text = scope.textOf(rule);
                if (text != null && states.isEmpty() == stated.isEmpty()) {
                    List<ParameterInfo> reads = parameters.stream()
                            .filter(parameter -> !parameter.provision().clause().equals(rule.clause())
                                    && !(parameter.value() instanceof Table)
                                    && text.quotes(parameter.name()))
                            .toList();
                    List<String> numbers =
                            states.isEmpty() ? RuleNumbers.unsaid(edition, clause, rule, text.file()) : List.of();
                    entries.add(new LawBook.Entry(rule, states, reads, numbers, changedBy, clause.writerOf(rule)));
                }
            }
        }
        entries.sort(Comparator.comparing((LawBook.Entry entry) -> entry.rule().paragraph(), NaturalOrder::compare)
                .thenComparing(entry -> entry.rule().clause()));
        return new LawBook(edition.info(), day, category, entries, notes);
    }

    private static boolean isOf(ParameterInfo parameter, Provision rule) {
        return parameter.provision().clause().equals(rule.clause())
                && parameter.provision().rule().equals(rule.rule());
    }

    // Without a category, a day stands for the regulation that covers the most.
    private EditionInfo widest() {
        return engine.catalogue().amendments().stream()
                .filter(amendment -> amendment.manifest().standing() == Standing.IN_FORCE
                        && amendment.manifest().amends() == null)
                .map(amendment -> engine.catalogue().edition(amendment.id()).info())
                .max(Comparator.comparingInt(edition -> edition.categories().size()))
                .orElseThrow();
    }

    // The rules themselves say which column of a table, such as a phase, an approval of that day reads.
    private List<String> columnsOn(LocalDate day, EditionInfo edition, @Nullable Category only) {
        Map<String, List<Category>> byColumn = new LinkedHashMap<>();
        for (Category category : only == null ? edition.categories() : List.of(only)) {
            Trace trace = approval(day, category, edition.id()).trace();
            trace.facts(Table.class).stream()
                    .flatMap(table -> trace.quantity(table.columns().name()).stream())
                    .map(head -> head.name() + " " + Text.of(head.value()))
                    .distinct()
                    .forEach(column -> byColumn.computeIfAbsent(column, unused -> new ArrayList<>())
                            .add(category));
        }
        return byColumn.entrySet().stream()
                .map(column -> "On " + day + ", " + column.getKey() + " applies to " + Text.of(column.getValue()) + ".")
                .toList();
    }

    private Report approval(LocalDate day, Category category, @Nullable String edition) {
        Dossier bare =
                DossierReader.PLAIN.fromNode("", Nodes.of(Map.of("vehicle", Map.of("category", category))), null);
        return engine.check(bare, CheckOptions.defaults().withDate(day).withEdition(edition));
    }
}
