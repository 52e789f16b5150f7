package org.passby.authoring.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.drl.DrlFile;
import org.passby.drl.SyntaxException;
import org.passby.drl.Vocabulary;
import org.passby.edition.Amendment;
import org.passby.edition.Catalogue;
import org.passby.edition.Clause;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.facts.Advice;
import org.passby.facts.Category;
import org.passby.facts.Dossier;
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
import org.passby.graph.RuleGraph;
import org.passby.graph.RuleText;
import org.passby.model.EditionInfo;
import org.passby.model.Problem;
import org.passby.model.Standing;

/** Reads the rules of a catalogue without compiling them, and tells what is wrong. One instance serves one thread. */
public final class Lint {
    private static final Comparator<Problem> BY_PLACE =
            Comparator.comparing(Problem::file).thenComparingInt(Problem::line);

    private final Catalogue catalogue;
    private final Map<String, List<RuleText>> parsed = new HashMap<>();
    private final Lexicon lexicon;
    private final List<Problem> problems = new ArrayList<>();
    private @Nullable EditionNames ofBuiltIn;

    private Lint(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.lexicon = new Lexicon(catalogue);
    }

    /** The problems of some of a catalogue's amendments, by file and line. */
    public static List<Problem> of(Catalogue catalogue, List<Amendment> amendments) {
        Lint lint = new Lint(catalogue);
        List<List<RuleText>> clauses = amendments.stream()
                .flatMap(amendment -> amendment.wordings().values().stream())
                .map(lint::parse)
                .toList();
        // A file that cannot be read would make all that it gives seem missing.
        boolean readable = lint.problems.isEmpty();
        Set<String> usualTypes = lint.usualTypes();
        clauses.forEach(clause -> lint.checkAlone(clause, usualTypes));
        if (readable) {
            lint.readAhead(amendments);
            lint.checkTogether(amendments);
        }
        Set<String> told = new HashSet<>();
        // Of two problems with one text, an error has to be the one that is told.
        return lint.problems.stream()
                .sorted(Comparator.comparing(Problem::warning))
                .filter(problem -> told.add(problem.file()
                        + problem.line()
                        + problem.text()
                        + (problem.text().isEmpty() ? problem.message() : "")))
                .sorted(BY_PLACE)
                .toList();
    }

    static Problem unreadable(Wording wording, SyntaxException fault) {
        int line = DrlFile.lineAt(wording.text(), fault.position());
        return new Problem(wording.file(), line, wording.line(line), String.valueOf(fault.getMessage()), fault.mend());
    }

    /** Lint's problems with what the {@link AllowList} refuses. Where both fault a line, lint says better why. */
    public static List<Problem> beside(List<Problem> problems, List<Problem> refusals) {
        Set<String> faulted = Problem.errorsAmong(problems).stream()
                .map(problem -> problem.file() + ":" + problem.line())
                .collect(Collectors.toSet());
        return Stream.concat(
                        problems.stream(),
                        refusals.stream().filter(refusal -> !faulted.contains(refusal.file() + ":" + refusal.line())))
                .sorted(BY_PLACE)
                .toList();
    }

    /** The problems of rules that may use only what a draft may by default. */
    public static List<Problem> withoutJava(Catalogue catalogue, List<Amendment> amendments) {
        return beside(of(catalogue, amendments), AllowList.refusals(amendments, catalogue.types()));
    }

    private List<RuleText> parse(Wording wording) {
        return parsed.computeIfAbsent(wording.file(), file -> {
            try {
                List<RuleText> rules = RuleText.allOf(wording, RuleFile.treeOf(wording, catalogue.types()));
                if (rules.isEmpty() && !file.contains(Amendment.PLACE)) {
                    problems.add(new Problem(
                            file,
                            1,
                            "",
                            "this file has no rule, so its clause would demand nothing",
                            "to drop the clause, remove the file and list " + wording.clause()
                                    + " under delete in the manifest"));
                }
                return rules;
            } catch (SyntaxException e) {
                problems.add(unreadable(wording, e));
                return List.of();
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
                .filter(name -> Vocabulary.isOwn(Vocabulary.usualType(name, catalogue.types())))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void checkAlone(List<RuleText> clause, Set<String> usualTypes) {
        NoteCheck.check(clause, problems);
        for (RuleText rule : clause) {
            int before = problems.size();
            NameCheck.check(rule, usualTypes, problems);
            ArithmeticCheck.check(rule, problems);
            ComparisonCheck.check(rule, problems);
            TextCheck.check(rule, lexicon, problems);
            // These would only say the same again in other words.
            if (problems.size() == before) {
                InsertCheck.check(rule, problems);
                MatchCheck.check(rule, problems);
                ConditionCheck.check(rule, problems);
                BoundsCheck.check(rule, problems);
            }
        }
    }

    // Reading the inherited files is most of a draft's lint, so two threads share it. Their trees are remembered.
    private void readAhead(List<Amendment> amendments) {
        List<Wording> inherited = amendments.stream()
                .filter(Lint::isDraft)
                .limit(1)
                .flatMap(draft -> catalogue.edition(draft.id()).clauses().values().stream())
                .map(Clause::wording)
                .filter(wording -> !isDraft(catalogue.amendment(wording.edition())))
                .toList();
        AtomicInteger next = new AtomicInteger();
        Runnable reading = () -> {
            for (int place = next.getAndIncrement(); place < inherited.size(); place = next.getAndIncrement()) {
                RuleFile.treeOf(inherited.get(place), catalogue.types());
            }
        };
        Thread beside = new Thread(reading, "passby-lint");
        beside.start();
        reading.run();
        try {
            beside.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void checkTogether(List<Amendment> amendments) {
        Set<String> ids = amendments.stream().map(Amendment::id).collect(Collectors.toSet());
        for (Amendment amendment : amendments) {
            StageCheck.check(
                    graphOf(List.of(amendment)),
                    rule -> ids.contains(rule.wording().edition()),
                    problems);
        }
        // A built-in clause serves several editions, and may read what only a later one gives.
        for (Amendment amendment : amendments) {
            EditionNames supply = isDraft(amendment) ? supplyOf(List.of(amendment)) : builtInSupply();
            Amendment first = catalogue.line(amendment.id()).get(0);
            // In a regulation with tests of its own, a clause has a built-in one's id only by chance.
            boolean ofItsOwn = !first.manifest().tests().isEmpty();
            for (Wording wording : amendment.wordings().values()) {
                List<RuleText> originals = ofItsOwn ? List.of() : originalsOf(wording.clause());
                SupplyCheck check = new SupplyCheck(supply, this::builtInSupply, originals, problems);
                parse(wording).forEach(check::check);
            }
            String parent = amendment.manifest().amends();
            if (isDraft(amendment) && parent != null) {
                EditionNames before = supplyOf(List.of(catalogue.amendment(parent)));
                InheritanceCheck.check(amendment, supply, before, problems);
                BindingCheck.check(supply.graph(), before.graph(), lexicon.keysOf(Dossier.class), problems);
                amendment.wordings().values().stream()
                        .flatMap(wording -> parse(wording).stream())
                        .forEach(rule -> SentenceCheck.check(rule, before.graph(), problems));
            }
        }
    }

    private static boolean isDraft(Amendment amendment) {
        return amendment.manifest().standing() == Standing.DRAFT;
    }

    private List<Amendment> builtIn() {
        return catalogue.amendments().stream()
                .filter(amendment -> !isDraft(amendment))
                .toList();
    }

    /** The rules of every built-in wording of a clause. */
    private List<RuleText> originalsOf(String clause) {
        return builtIn().stream()
                .flatMap(amendment -> Stream.ofNullable(amendment.wordings().get(clause)))
                .flatMap(wording -> parse(wording).stream())
                .toList();
    }

    private EditionNames builtInSupply() {
        if (ofBuiltIn == null) {
            ofBuiltIn = supplyOf(builtIn());
        }
        return ofBuiltIn;
    }

    private EditionNames supplyOf(List<Amendment> amendments) {
        List<EditionInfo> editions = amendments.stream()
                .map(amendment -> catalogue.edition(amendment.id()).info())
                .toList();
        Set<String> drafts = catalogue.amendments().stream()
                .filter(Lint::isDraft)
                .map(Amendment::id)
                .collect(Collectors.toSet());
        Set<String> words = builtIn().stream()
                .flatMap(amendment -> amendment.wordings().values().stream())
                .flatMap(wording -> wording.rules().stream())
                .flatMap(rule -> rule.mentions().stream())
                .collect(Collectors.toSet());
        return new EditionNames(graphOf(amendments), editions, drafts, words, lexicon);
    }

    private RuleGraph graphOf(List<Amendment> amendments) {
        Set<String> seen = new HashSet<>();
        return new RuleGraph(amendments.stream()
                .flatMap(amendment -> catalogue.edition(amendment.id()).clauses().values().stream())
                .filter(clause -> seen.add(clause.wording().file()))
                .flatMap(clause -> parse(clause.wording()).stream())
                .toList());
    }
}
