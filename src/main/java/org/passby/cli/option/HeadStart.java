package org.passby.cli.option;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.facts.Category;
import org.passby.facts.Dossier;
import org.passby.model.CheckOptions;

/** Starts the rule engine on another core while the arguments and the dossier are still being read. */
public final class HeadStart extends Thread {
    private static @Nullable HeadStart begun;

    private final CompletableFuture<@Nullable Checker> checker = new CompletableFuture<>();

    private HeadStart() {
        super("passby-head-start");
        setDaemon(true);
    }

    /** Begins it. */
    public static void begin() {
        begun = new HeadStart();
        begun.start();
    }

    /** A checker of the built-in editions. */
    public static Checker checker() {
        Checker made = begun == null ? null : begun.checker.join();
        return made == null ? Checker.create() : made;
    }

    /** Waits for its end, so that Drools' classes are never initialised by it and by a draft's compiler at once. */
    public static void finish() {
        try {
            if (begun != null) {
                begun.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        try {
            Checker made = Checker.create();
            checker.complete(made);
            Dossier car =
                    Dossiers.builder().set("vehicle.category", Category.M1).build();
            made.validate(
                    CheckOptions.defaults().withEdition(made.editionFor(car).id()));
        } catch (RuntimeException e) {
            // The real check will meet the same fault, and report it.
        } finally {
            checker.complete(null);
        }
    }
}
