package org.passby.cli.option;

import java.nio.file.Path;
import org.passby.Checker;
import org.passby.Workshop;
import picocli.CommandLine.Option;

/** The option {@code --allow-java}. */
public final class JavaOption {
    @Option(
            names = "--allow-java",
            description = "Let the drafts have functions, loops and other classes. They then run as programs do.")
    private boolean allowed;

    /** Whether it was given. */
    public boolean allowed() {
        return allowed;
    }

    /** A checker that knows the drafts of a folder. */
    public Checker checker(Path folder) {
        Checker.Builder builder = Checker.builder().amendments(folder);
        return (allowed ? builder.allowJava() : builder).build();
    }

    /** A workshop for a folder of drafts. */
    public Workshop workshop(Path folder) {
        return allowed ? Workshop.of(folder).allowJava() : Workshop.of(folder);
    }
}
