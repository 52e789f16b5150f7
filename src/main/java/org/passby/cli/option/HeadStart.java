package org.passby.cli.option;

import java.util.List;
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

    private final @Nullable String edition;

    private HeadStart(@Nullable String edition) {
        super("passby-head-start");
        this.edition = edition;
        setDaemon(true);
    }

    /** Begins it, with the built-in edition that some arguments seem to name. A wrong guess costs only time. */
    public static void begin(List<String> arguments) {
        int option = Math.max(arguments.indexOf("--edition"), arguments.indexOf("-e"));
        boolean named = option >= 0 && option + 1 < arguments.size() && !arguments.contains("--amendments");
        begun = new HeadStart(named ? arguments.get(option + 1) : null);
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
            made.validate(CheckOptions.defaults().withEdition(edition == null ? latestForCars(made) : edition));
        } catch (RuntimeException e) {
            // The real check will meet the same fault, and report it.
        } finally {
            checker.complete(null);
        }
    }

    private static String latestForCars(Checker checker) {
        Dossier car = Dossiers.builder().set("vehicle.category", Category.M1).build();
        return checker.editionFor(car).id();
    }
}
