package org.passby.authoring.mutation;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.passby.authoring.Scenario;
import org.passby.authoring.ScenarioFiles;
import org.passby.authoring.syntax.ClauseText;
import org.passby.authoring.syntax.SyntaxException;
import org.passby.document.Documents;
import org.passby.edition.Amendment;
import org.passby.edition.BuiltIn;
import org.passby.edition.Wording;
import org.passby.engine.CompiledClause;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.engine.RuleCache;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/**
 * Changes the numbers and comparisons of the built-in rules one at a time, and lists the changes that no scenario
 * notices. Run it with {@code mvn -Pmutation test}.
 */
public final class MutationRun {
    private static final int TARGET_PERCENT = 95;
    private static final int BATCH = 100;

    private final Hunter hunter;
    private final RuleCache cache;
    /** The scenario that killed each mutant in an earlier run, which is tried first. */
    private final Properties killers = new Properties();

    private final Set<String> survivors = new java.util.concurrent.ConcurrentSkipListSet<>();
    private final AtomicInteger killed = new AtomicInteger();
    private final AtomicInteger uncompilable = new AtomicInteger();

    private MutationRun(Hunter hunter, RuleCache cache) {
        this.hunter = hunter;
        this.cache = cache;
    }

    /** Takes a cache folder, and optionally a regular expression that the rule files' paths must contain. */
    public static void main(String[] args) throws IOException, SyntaxException {
        BuiltIn builtIn = BuiltIn.load();
        Engine engine = new Engine(builtIn.catalogue(), new Models(List.of()));
        List<Scenario> scenarios = ScenarioFiles.read(List.of(Path.of("tests/scenarios")), Documents::text);
        List<Baseline> baselines = scenarios.stream()
                .flatMap(scenario -> Baseline.of(engine, scenario).stream())
                .toList();
        List<Mutant> mutants = mutants(builtIn, Pattern.compile(args.length > 1 ? args[1] : ""));
        System.err.println(
                mutants.size() + " mutants; " + baselines.size() + " of " + scenarios.size() + " checks can kill");

        Path folder = Files.createDirectories(Path.of(args[0]));
        MutationRun run =
                new MutationRun(new Hunter(engine, baselines), new RuleCache(folder.resolve(builtIn.facts())));
        Path memory = folder.resolve("killers.properties");
        if (Files.exists(memory)) {
            run.killers.load(new java.io.StringReader(Files.readString(memory)));
        }
        IntStream.range(0, (mutants.size() + BATCH - 1) / BATCH)
                .parallel()
                .forEach(batch ->
                        run.hunt(mutants.subList(batch * BATCH, Math.min(mutants.size(), (batch + 1) * BATCH))));
        try (Writer out = Files.newBufferedWriter(memory)) {
            run.killers.store(out, null);
        }
        System.exit(run.report(new PrintStream(System.out, true, StandardCharsets.UTF_8)) ? 0 : 1);
    }

    private static List<Mutant> mutants(BuiltIn builtIn, Pattern chosen) throws SyntaxException {
        List<Mutant> mutants = new ArrayList<>();
        for (Amendment amendment : builtIn.amendments()) {
            for (Wording wording : amendment.wordings().values()) {
                if (chosen.matcher(wording.file()).find()) {
                    ClauseText.of(wording).rules().forEach(rule -> mutants.addAll(Mutant.of(rule)));
                }
            }
        }
        return mutants;
    }

    private void hunt(List<Mutant> batch) {
        Map<Wording, List<Wording>> parts = new IdentityHashMap<>();
        batch.forEach(mutant -> parts.computeIfAbsent(mutant.rule().wording(), Hunter::parts));
        List<Wording> changed = batch.stream().map(Mutant::wording).toList();
        Map<String, CompiledClause> compiled =
                compile(Stream.concat(changed.stream(), parts.values().stream().flatMap(List::stream))
                        .toList());
        Models models = new Models(compiled.values());
        for (int i = 0; i < batch.size(); i++) {
            Mutant mutant = batch.get(i);
            String code = changed.get(i).code();
            if (!compiled.containsKey(code)) {
                uncompilable.incrementAndGet();
                continue;
            }
            Wording original = mutant.rule().wording();
            List<Wording> clause = new ArrayList<>(parts.get(original));
            clause.set(original.rules().indexOf(mutant.rule().header()), changed.get(i));
            Optional<Baseline> killer = hunter.killer(mutant, clause, models, killers.getProperty(code, ""));
            if (killer.isPresent()) {
                killers.setProperty(code, killer.get().id());
                killed.incrementAndGet();
            } else {
                survivors.add(mutant.describe());
            }
        }
        System.err.println(killed + " killed, " + survivors.size() + " survived so far");
    }

    private Map<String, CompiledClause> compile(List<Wording> wordings) {
        try {
            return cache.compiled(wordings);
        } catch (BadInputException e) {
            Set<String> failed = e.faults().stream().map(Fault::file).collect(Collectors.toSet());
            return cache.compiled(wordings.stream()
                    .filter(wording -> !failed.contains(wording.file()))
                    .toList());
        }
    }

    private boolean report(PrintStream out) {
        survivors.forEach(out::println);
        int total = killed.get() + survivors.size();
        BigDecimal percent = BigDecimal.valueOf(100L * killed.get())
                .divide(BigDecimal.valueOf(Math.max(total, 1)), 1, RoundingMode.DOWN);
        out.println("The scenarios catch " + killed + " of " + total + " changes (" + percent + " %); " + uncompilable
                + " more do not compile.");
        return percent.intValue() >= TARGET_PERCENT;
    }
}
