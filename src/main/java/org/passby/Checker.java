package org.passby;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.authoring.Drafts;
import org.passby.edition.BuiltIn;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.facts.Dossier;
import org.passby.input.DossierReader;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.Comparison;
import org.passby.model.EditionInfo;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;
import org.passby.report.Program;
import org.passby.whatif.compare.Comparer;

/**
 * Checks dossiers against the editions of the regulations.
 *
 * <pre>{@code
 * Checker checker = Checker.create();
 * Report report = checker.check(Dossiers.read(Path.of("family-car.yaml")));
 * System.out.println(report.verdict() + " " + report.results());
 * }</pre>
 *
 * <p>A checker is immutable and safe to share between threads. It loads an edition's rules on first use, so keep one
 * for as long as the program runs. It starts no thread and needs no closing.
 */
public final class Checker {
    private final Engine engine;
    private final Comparer comparer;

    Checker(Engine engine) {
        this.engine = engine;
        this.comparer = new Comparer(engine);
    }

    /** A checker for the built-in editions. */
    public static Checker create() {
        return builder().build();
    }

    /** A builder for a checker that also knows your own drafts. */
    public static Builder builder() {
        return new Builder();
    }

    /** The version of this library. */
    public static String version() {
        return Program.version();
    }

    /**
     * Checks a dossier against the edition that it names, or else the one that its dates call for.
     *
     * @throws BadInputException if no edition fits the dossier
     * @throws RuleFaultException if a draft's rules throw, contradict each other or never stop
     */
    public Report check(Dossier dossier) {
        return check(dossier, CheckOptions.defaults());
    }

    /** Checks a dossier against the given edition, whatever its dates. It throws as {@link #check(Dossier)} does. */
    public Report check(Dossier dossier, String edition) {
        return check(dossier, CheckOptions.defaults().withEdition(edition));
    }

    /** Checks a dossier as the options say. It throws as {@link #check(Dossier)} does. */
    public Report check(Dossier dossier, CheckOptions options) {
        return engine.check(dossier, options);
    }

    /**
     * Checks a dossier under each of some editions, and finds the clauses that change its verdict or its result from
     * one to the next.
     *
     * @throws BadInputException if there are fewer than two editions, or one does not exist or cover the vehicle
     * @throws RuleFaultException if a draft's rules throw, contradict each other or never stop
     */
    public Comparison compare(Dossier dossier, List<String> editions) {
        return compare(dossier, editions, CheckOptions.defaults());
    }

    /**
     * Compares as {@link #compare(Dossier, List)} does, with the options' date, phase and completeness. Their
     * changes to parameters apply to the last edition alone, which may then repeat the one before.
     */
    public Comparison compare(Dossier dossier, List<String> editions, CheckOptions options) {
        return comparer.compare(dossier, editions, options);
    }

    /** Compares in the same way, and also finds {@link org.passby.model.Change#causesByValue the causes of each value} that differs. */
    public Comparison compareEveryValue(Dossier dossier, List<String> editions, CheckOptions options) {
        return comparer.compareEveryValue(dossier, editions, options);
    }

    /** A loader of dossiers that may hold the sections which this checker's drafts declare. */
    public DossierLoader loader() {
        return new DossierLoader(DossierReader.of(engine.catalogue().types().format()));
    }

    /** Every edition, each after the one that it amends, with the drafts last. */
    public List<EditionInfo> editions() {
        return engine.catalogue().amendments().stream()
                .map(amendment -> edition(amendment.id()))
                .toList();
    }

    /**
     * One edition.
     *
     * @throws BadInputException if there is no such edition
     */
    public EditionInfo edition(String id) {
        return engine.catalogue().edition(id).info();
    }

    /**
     * The edition that a dossier names, or else the one that its dates call for.
     *
     * @throws BadInputException if no edition fits the dossier
     */
    public EditionInfo editionFor(Dossier dossier) {
        return edition(engine.editionFor(dossier));
    }

    /**
     * Loads an edition's rules now, so that the first check does not wait for them.
     *
     * @throws BadInputException if there is no such edition
     */
    public void prepare(String id) {
        engine.rules(id).load();
    }

    /**
     * Refuses options that can be right for no dossier, so that a batch has one error and not one for each entry.
     *
     * @throws BadInputException if the edition does not exist, or no edition can take the changes to parameters
     */
    public void validate(CheckOptions options) {
        engine.validate(options);
    }

    Engine engine() {
        return engine;
    }

    /** Collects what a checker is built from. Not safe to share between threads. */
    public static final class Builder {
        private final List<Path> folders = new ArrayList<>();
        private @Nullable Path cache;
        private boolean allowsJava;

        private Builder() {}

        /** Adds a folder of drafts. They can use the facts, helpers and statements of the manual, and nothing else. */
        public Builder amendments(Path folder) {
            folders.add(folder);
            return this;
        }

        /** Lets the drafts have functions, loops and any class. They then run with this program's rights. */
        public Builder allowJava() {
            allowsJava = true;
            return this;
        }

        /** Keeps compiled drafts in this folder, in place of the user's cache folder. */
        public Builder cache(Path folder) {
            cache = folder;
            return this;
        }

        /**
         * The checker.
         *
         * @throws BadInputException with every fault of the drafts
         */
        public Checker build() {
            BuiltIn builtIn = BuiltIn.load();
            if (folders.isEmpty()) {
                return new Checker(new Engine(builtIn.catalogue(), new Models(List.of())));
            }
            return new Checker(Drafts.load(builtIn, folders, cache == null ? Drafts.usualCache() : cache, allowsJava));
        }
    }
}
