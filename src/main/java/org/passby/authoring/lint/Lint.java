package org.passby.authoring.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.authoring.syntax.ClauseText;
import org.passby.authoring.syntax.RuleText;
import org.passby.authoring.syntax.SyntaxException;
import org.passby.edition.Amendment;
import org.passby.edition.Catalogue;
import org.passby.edition.Wording;
import org.passby.facts.Advice;
import org.passby.facts.Category;
import org.passby.facts.Extra;
import org.passby.facts.Fail;
import org.passby.facts.Invalid;
import org.passby.facts.Missing;
import org.passby.facts.NotApplicable;
import org.passby.facts.NotAssessed;
import org.passby.facts.Outstanding;
import org.passby.facts.Pass;
import org.passby.facts.Quantity;
import org.passby.facts.Vehicle;
import org.passby.model.Problem;
import org.passby.model.Standing;

/** Reads the rules of a catalogue without compiling them, and tells what is wrong. One instance serves one thread. */
public final class Lint {
    private final Catalogue catalogue;
    private final Map<String, ClauseText> parsed = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private Lint(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** The problems of some of a catalogue's amendments, by file and line. */
    public static List<Problem> of(Catalogue catalogue, List<Amendment> amendments) {
        Lint lint = new Lint(catalogue);
        List<ClauseText> clauses = amendments.stream()
                .flatMap(amendment -> amendment.wordings().values().stream())
                .map(lint::parse)
                .toList();
        // A file that cannot be read would make all that it gives seem missing.
        boolean readable = lint.problems.isEmpty();
        Set<String> usualTypes = lint.usualTypes();
        clauses.forEach(clause -> lint.checkAlone(clause, usualTypes));
        if (readable) {
            lint.checkTogether(amendments);
        }
        Set<String> told = new HashSet<>();
        return lint.problems.stream()
                .filter(problem -> told.add(problem.file()
                        + problem.line()
                        + problem.text()
                        + (problem.text().isEmpty() ? problem.message() : "")))
                .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
                .toList();
    }

    private ClauseText parse(Wording wording) {
        return parsed.computeIfAbsent(wording.file(), file -> {
            try {
                return ClauseText.of(wording);
            } catch (SyntaxException e) {
                problems.add(e.problem());
                return new ClauseText(wording, List.of(), List.of());
            }
        });
    }

    private Set<String> usualTypes() {
        Stream<String> read = catalogue.amendments().stream()
                .flatMap(amendment -> amendment.wordings().values().stream())
                .flatMap(wording -> wording.rules().stream())
                .flatMap(rule -> rule.types().stream());
        Stream<String> others = Stream.of(
                        Quantity.class,
                        Vehicle.class,
                        Extra.class,
                        Pass.class,
                        Fail.class,
                        Invalid.class,
                        Missing.class,
                        NotApplicable.class,
                        NotAssessed.class,
                        Outstanding.class,
                        Advice.class,
                        Category.class)
                .map(Class::getSimpleName);
        return Stream.concat(read, others)
                .distinct()
                .filter(name -> Vocabulary.type(name) != null)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void checkAlone(ClauseText clause, Set<String> usualTypes) {
        NoteCheck.check(clause, problems);
        NameCheck names = new NameCheck(clause, usualTypes, problems);
        for (RuleText rule : clause.rules()) {
            for (Stretch stretch : Stretch.of(rule)) {
                names.check(stretch);
                ArithmeticCheck.check(stretch, problems);
                TextCheck.check(stretch, problems);
            }
        }
    }

    private void checkTogether(List<Amendment> amendments) {
        Set<String> ids = amendments.stream().map(Amendment::id).collect(Collectors.toSet());
        Map<Boolean, List<Amendment>> isDraft = amendments.stream()
                .collect(Collectors.partitioningBy(
                        amendment -> amendment.manifest().standing() == Standing.DRAFT));
        for (Amendment amendment : amendments) {
            StageCheck.check(
                    flowOf(List.of(amendment)),
                    rule -> ids.contains(rule.wording().edition()),
                    problems);
        }
        // A built-in clause serves several editions, and may read what only a later one gives.
        checkSupply(isDraft.getOrDefault(false, List.of()));
        for (Amendment draft : isDraft.getOrDefault(true, List.of())) {
            SupplyCheck supply = checkSupply(List.of(draft));
            String parent = draft.manifest().amends();
            if (parent != null) {
                supply.checkInherited(draft, supplyOf(List.of(catalogue.amendment(parent))), problems);
            }
        }
    }

    private SupplyCheck checkSupply(List<Amendment> amendments) {
        SupplyCheck supply = supplyOf(amendments);
        amendments.stream()
                .flatMap(amendment -> amendment.wordings().values().stream())
                .flatMap(wording -> parse(wording).rules().stream())
                .forEach(rule -> supply.check(rule, problems));
        return supply;
    }

    private SupplyCheck supplyOf(List<Amendment> amendments) {
        Set<String> glossary = new HashSet<>();
        amendments.forEach(amendment -> glossary.addAll(
                catalogue.edition(amendment.id()).info().glossary().keySet()));
        return new SupplyCheck(flowOf(amendments), glossary);
    }

    private Flow flowOf(List<Amendment> amendments) {
        Set<String> seen = new HashSet<>();
        return new Flow(amendments.stream()
                .flatMap(amendment -> catalogue.edition(amendment.id()).clauses().values().stream())
                .filter(clause -> seen.add(clause.wording().file()))
                .flatMap(clause -> parse(clause.wording()).rules().stream())
                .toList());
    }
}
