package org.passby.whatif.rulebook;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.passby.model.Phrase;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.Standing;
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
        return bind(report.edition().id(), day, category, report.notes());
    }

    private LawBook bind(String id, @Nullable LocalDate day, @Nullable Category category, List<String> notes) {
        Edition edition = engine.catalogue().edition(id);
        BookScope scope = new BookScope(
                RuleGraph.of(edition.clauses().values(), engine.catalogue().types()), category);
        List<ParameterInfo> parameters = engine.rules(id).parameters();
        List<RuleTree> trees = new ArrayList<>();
        Map<String, Phrase> values = new HashMap<>();
        for (Clause clause : edition.clauses().values()) {
            List<Phrase.Origin> numbers = RuleNumbers.of(edition, clause);
            for (Provision rule : clause.law()) {
                List<ParameterInfo> stated = statedBy(rule, parameters);
                RuleText text = scope.textOf(rule);
                if (text != null) {
                    RuleTree tree = new RuleTree(clause, rule, text.file(), numbers);
                    stated.stream()
                            .filter(parameter -> !(parameter.value() instanceof Table))
                            .forEach(parameter -> values.put(parameter.name(), new Stated(tree).value(parameter)));
                    if (stated.isEmpty() || !stated.stream().allMatch(scope::isUnread)) {
                        trees.add(tree);
                    }
                }
            }
        }
        ColumnsInForce columns = columns(edition.info(), day, category, parameters);
        ClauseIndex index = new ClauseIndex(engine.catalogue());
        List<LawBook.Entry> entries = new ArrayList<>();
        for (RuleTree tree : ReadingOrder.of(trees, edition.info().encodedIn())) {
            Provision rule = tree.rule();
            List<ParameterInfo> states = statedBy(rule, parameters).stream()
                    .filter(parameter -> !scope.isUnread(parameter))
                    .toList();
            int place = tree.clause().law().indexOf(rule);
            entries.add(new LawBook.Entry(
                    rule,
                    place == 0 ? null : tree.clause().law().get(place - 1),
                    logic(
                            tree,
                            states,
                            new BookNames(tree.root(), values, edition.info().glossary())),
                    states.stream()
                            .flatMap(parameter -> parameter.value() instanceof Table table
                                            && scope.sifted(parameter).value() instanceof Table shown
                                    ? Stream.of(
                                            new Stated(tree).grid(table, shown.rows(), row -> columns.of(table, row)))
                                    : Stream.empty())
                            .toList(),
                    index.lastChange(id, rule.clause()).id(),
                    tree.clause().writerOf(rule)));
        }
        return new LawBook(
                edition.info(),
                day,
                category,
                entries,
                Stream.concat(columns.notes().stream(), notes.stream()).toList(),
                null);
    }

    private static LawBook.Logic logic(RuleTree tree, List<ParameterInfo> states, BookNames names) {
        if (!states.isEmpty()) {
            // The bounds of a table are parameters too, but its rows show them.
            List<Phrase> values = states.stream()
                    .filter(parameter -> !(parameter.value() instanceof Table)
                            && states.stream()
                                    .noneMatch(table -> parameter.name().startsWith(table.name() + ".")))
                    .map(parameter -> Phrase.fill(
                            "{} = {}",
                            Phrase.of(parameter.name()),
                            names.quantity(parameter.name()).phrase()))
                    .toList();
            return new LawBook.Logic(List.of(), values, values);
        }
        Formulas formulas = new Formulas(tree, names);
        ConditionWords conditions = new ConditionWords(tree.root(), formulas);
        EffectWords effects = new EffectWords(tree.root(), formulas);
        List<Phrase> follows = effects.all();
        Stream<Phrase> tests = conditions.withNumbers().stream()
                .filter(test -> !follows.isEmpty() || test.parts().stream().anyMatch(tree::isOwn));
        return new LawBook.Logic(
                conditions.all(),
                follows,
                Stream.concat(tests, effects.calculations().stream()).toList());
    }

    private static List<ParameterInfo> statedBy(Provision rule, List<ParameterInfo> parameters) {
        return parameters.stream().filter(parameter -> isOf(parameter, rule)).toList();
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

    private ColumnsInForce columns(
            EditionInfo edition, @Nullable LocalDate asked, @Nullable Category only, List<ParameterInfo> parameters) {
        LocalDate day = asked == null ? LocalDate.now(ZoneId.systemDefault()) : asked;
        boolean hasColumns = parameters.stream()
                .anyMatch(parameter -> parameter.value() instanceof Table table
                        && edition.glossary().containsKey(table.columns().name()));
        List<Category> categories = only == null ? edition.categories() : List.of(only);
        return new ColumnsInForce(
                day,
                hasColumns ? categories : List.of(),
                category -> approval(day, category, edition.id()).trace());
    }

    private Report approval(LocalDate day, Category category, @Nullable String edition) {
        Dossier bare =
                DossierReader.PLAIN.fromNode("", Nodes.of(Map.of("vehicle", Map.of("category", category))), null);
        return engine.check(bare, CheckOptions.defaults().withDate(day).withEdition(edition));
    }
}
