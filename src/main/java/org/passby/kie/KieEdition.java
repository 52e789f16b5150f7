package org.passby.kie;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;
import org.kie.api.runtime.KieSession;
import org.passby.authoring.Drafts;
import org.passby.edition.BuiltIn;
import org.passby.engine.Engine;
import org.passby.engine.Models;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;

/**
 * One edition's rules, for sessions that you make and run. Safe to share between threads.
 *
 * <pre>{@code
 * KieEdition edition = KieEdition.of("r51-03-s8");
 * KieSession session = edition.newKieBase(myBase.getKiePackages()).newKieSession();
 * KieCheck check = edition.watch(session, dossier);
 * check.facts().forEach(session::insert);
 * check.fireAllRules();
 * Report report = check.report();
 * }</pre>
 */
public final class KieEdition {
    private final Engine engine;
    private final String id;

    private KieEdition(Engine engine, String id) {
        this.engine = engine;
        this.id = engine.catalogue().edition(id).id();
    }

    /**
     * A built-in edition, or one from some folders of drafts.
     *
     * @throws BadInputException if there is no such edition, or with every fault of the drafts
     */
    public static KieEdition of(String id, Path... drafts) {
        return of(id, drafts, false);
    }

    /** The same, for drafts that may have functions, loops and any class. They run with this program's rights. */
    public static KieEdition allowingJava(String id, Path... drafts) {
        return of(id, drafts, true);
    }

    private static KieEdition of(String id, Path[] drafts, boolean allowsJava) {
        BuiltIn builtIn = BuiltIn.load();
        return new KieEdition(
                drafts.length == 0
                        ? new Engine(builtIn.catalogue(), new Models(List.of()))
                        : Drafts.load(builtIn, List.of(drafts), Drafts.usualCache(), allowsJava),
                id);
    }

    /** A new base of the edition's rules. It takes a second or so, so keep it. */
    public KieBase newKieBase() {
        return newKieBase(List.of());
    }

    /** The same, with packages of your own beside them. Your rules may match and insert passby's facts. */
    public KieBase newKieBase(Collection<KiePackage> own) {
        return engine.rules(id).newKieBase(own);
    }

    /** The loader of the facts that a manifest declares, which your rules and a {@code KieContainer} need to name them. */
    public ClassLoader classLoader() {
        return engine.catalogue().types();
    }

    /**
     * Starts to follow the check of a dossier in a new session, of a base from {@link #newKieBase} or from the
     * edition's kjar.
     *
     * @throws IllegalArgumentException if the session lacks one of the edition's rules, or has facts already
     * @throws BadInputException if the edition does not cover the dossier
     */
    public KieCheck watch(KieSession session, Dossier dossier) {
        return watch(session, dossier, CheckOptions.defaults());
    }

    /** The same, with the options' date, phase, completeness and changes to parameters. */
    public KieCheck watch(KieSession session, Dossier dossier, CheckOptions options) {
        return new KieCheck(engine.watch(session, dossier, options.withEdition(id)));
    }
}
