package org.passby.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.DossierLoader;
import org.passby.Dossiers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The option {@code --amendments}. */
public final class AmendmentsOption {
    @Option(names = "--amendments", paramLabel = "DIR", description = "A folder of your own editions.")
    private @Nullable Path folder;

    @Mixin
    private JavaOption java = new JavaOption();

    private @Nullable Checker checker;

    /** Whether the drafts may hold Java. */
    public JavaOption java() {
        return java;
    }

    /** The user's folder, if one was named. */
    @Nullable
    public Path folder() {
        return folder;
    }

    /** A checker that knows the built-in editions and the user's. */
    public Checker checker() {
        Checker made = checker;
        if (made == null) {
            if (folder == null) {
                made = HeadStart.checker();
            } else {
                HeadStart.finish();
                made = java.checker(folder);
            }
            checker = made;
        }
        return made;
    }

    /** A loader that knows the sections of the user's editions. Without any, it does not wait for the rules. */
    DossierLoader loader() {
        return folder == null ? Dossiers.loader() : checker().loader();
    }

    /** A command's other inputs together with the folder, for {@link OutputOption} to protect. */
    public List<Path> andInputs(Collection<Path> others) {
        List<Path> inputs = new ArrayList<>(others);
        if (folder != null) {
            inputs.add(folder);
        }
        return inputs;
    }
}
