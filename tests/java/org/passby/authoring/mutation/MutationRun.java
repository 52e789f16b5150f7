package org.passby.authoring.mutation;

import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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
import org.passby.document.Documents;
import org.passby.edition.Amendment;
import org.passby.edition.BuiltIn;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.engine.CompiledClause;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.engine.RuleCache;
import org.passby.graph.RuleText;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/**
 * Changes the numbers and comparisons of the built-in rules one at a time, and lists the changes that no scenario
 * notices. Run it with {@code mvn -Pmutation process-test-classes}.
 */
public final class MutationRun {
    private static final int BATCH = 100;

    private final Engine engine;
    private final List<Baseline> baselines;
    private final RuleCache cache;
    private final Path memory;
    private final Score score = new Score(Path.of("tests/equivalent-mutants"));
    /** The scenario that killed each mutant in an earlier run, which is tried first. */
    private final Properties killers = new Properties();

    private MutationRun(Engine engine, List<Baseline> baselines, RuleCache cache, Path memory) throws IOException {
        this.engine = engine;
        this.baselines = baselines;
        this.cache = cache;
        this.memory = memory;
        recall();
    }

    /**
     * Takes a cache folder, a regular expression that the rule files' paths must contain, and optionally the word
     * {@code survivors}, which takes on trust what earlier runs killed.
     */
    public static void main(String[] args) throws IOException {
        BuiltIn builtIn = BuiltIn.load();
        Engine engine = new Engine(builtIn.catalogue(), new Models(List.of()));
        List<Scenario> scenarios = ScenarioFiles.read(List.of(Path.of("tests/scenarios")), Documents::text);
        List<Baseline> baselines = scenarios.stream()
                .flatMap(scenario -> Baseline.of(engine, scenario).stream())
                .toList();
        Path folder = Files.createDirectories(Path.of(args[0]));
        MutationRun run = new MutationRun(
                engine,
                baselines,
                new RuleCache(folder.resolve(builtIn.facts())),
                folder.resolve("killers.properties"));

        List<Mutant> all = mutants(builtIn, Pattern.compile(args[1]));
        List<Mutant> mutants = args.length > 2 && args[2].equals("survivors") ? run.stillOpen(all) : all;
        System.err.println(mutants.size() + " mutants to try; " + baselines.size() + " of " + scenarios.size()
                + " checks can kill");
        int batches = (mutants.size() + BATCH - 1) / BATCH;
        AtomicInteger done = new AtomicInteger();
        IntStream.range(0, batches).parallel().forEach(batch -> {
            run.hunt(mutants.subList(batch * BATCH, Math.min(mutants.size(), (batch + 1) * BATCH)));
            run.remember();
            System.err.println("batch " + done.incrementAndGet() + " of " + batches);
        });
        System.exit(run.score.report(new PrintStream(System.out, true, StandardCharsets.UTF_8)) ? 0 : 1);
    }

    private static List<Mutant> mutants(BuiltIn builtIn, Pattern chosen) {
        List<Mutant> mutants = new ArrayList<>();
        for (Amendment amendment : builtIn.amendments()) {
            for (Wording wording : amendment.wordings().values()) {
                if (chosen.matcher(wording.file()).find()) {
                    // A revised clause's other rules are tried where they were written.
                    RuleText.allOf(
                                    wording,
                                    RuleFile.treeOf(wording, builtIn.catalogue().types()))
                            .stream()
                            .filter(rule -> wording.originOf(rule.header().line())
                                    .edition()
                                    .equals(amendment.id()))
                            .forEach(rule -> mutants.addAll(Mutant.of(rule)));
                }
            }
        }
        return mutants;
    }

    private List<Mutant> stillOpen(List<Mutant> mutants) {
        List<Mutant> open = new ArrayList<>();
        for (Mutant mutant : mutants) {
            if (killers.containsKey(mutant.wording().code())) {
                score.killed(mutant);
            } else if (score.isExcused(mutant)) {
                score.survived(mutant);
            } else {
                open.add(mutant);
            }
        }
        return open;
    }

    private void hunt(List<Mutant> batch) {
        Map<Wording, List<Wording>> parts = new IdentityHashMap<>();
        Map<Mutant, Wording> changed = new IdentityHashMap<>();
        for (Mutant mutant : batch) {
            parts.computeIfAbsent(mutant.rule().wording(), Hunter::parts);
            changed.put(mutant, mutant.wording());
        }
        Map<String, CompiledClause> compiled = compile(
                Stream.concat(changed.values().stream(), parts.values().stream().flatMap(List::stream))
                        .toList());
        changed.values().removeIf(wording -> !compiled.containsKey(wording.code()));
        Hunter hunter = new Hunter(engine, baselines, changed, parts, new Models(compiled.values()));
        for (Mutant mutant : batch) {
            if (!changed.containsKey(mutant)) {
                score.didNotCompile();
                continue;
            }
            String code = changed.get(mutant).code();
            Optional<Baseline> killer = hunter.killer(mutant, killers.getProperty(code, ""));
            if (killer.isPresent()) {
                killers.setProperty(code, killer.get().id());
                score.killed(mutant);
            } else {
                score.survived(mutant);
            }
        }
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

    private void recall() throws IOException {
        Properties stored = new Properties();
        stored.load(new StringReader(Files.exists(memory) ? Files.readString(memory) : ""));
        stored.forEach(killers::putIfAbsent);
    }

    // Read again first, so that two runs on different clauses keep each other's findings.
    private synchronized void remember() {
        try {
            recall();
            StringWriter text = new StringWriter();
            killers.store(text, null);
            Path partial =
                    Files.writeString(Files.createTempFile(memory.getParent(), "killers", ".tmp"), text.toString());
            Files.move(partial, memory, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
