package org.passby.authoring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.Workshop;
import org.passby.facts.Dossier;

/** A folder of drafts for a test. Its first draft amends nothing, so that the built-in rules play no part. */
record DraftFolder(Path root) {
    static final String ID = "trial";
    static final Dossier CAR =
            Dossiers.parse("car.yaml", "vehicle: {category: M1, rated_power_kw: 100, forward_gears: 5}");

    /** A rule on seven lines: its stage on the second, its conditions on the fourth and its actions on the sixth. */
    static String rule(String name, String stage, String conditions, String actions) {
        return "rule \"" + name + "\" @clause(\"1.1\") @says(\"A rule of a test.\")\n"
                + (stage.isEmpty() ? "" : "ruleflow-group \"" + stage + "\"") + "\nwhen\n" + conditions + "\nthen\n"
                + actions + "\nend\n";
    }

    /** A rule that gives a quantity unconditionally. */
    static String giving(String name, String stage, String value) {
        return rule(name + " is " + value, stage, "", "insert(new Quantity(\"" + name + "\", " + value + "));");
    }

    Path folder() {
        return root.resolve("drafts");
    }

    Path cache() {
        return root.resolve("cache");
    }

    /** Writes a draft of one clause, and gives that clause's file. */
    Path draft(String rules) {
        write(ID + ".yaml", "id: " + ID + "\ncategories: [M1]\ninsert: [clause]\n");
        return write(ID + "/clause.drl", rules);
    }

    Path write(String name, String text) {
        try {
            Path file = folder().resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Workshop workshop() {
        return Workshop.of(folder()).withCache(cache());
    }

    /** Writes a draft of one clause under an id of its own, and gives that clause's file. */
    Path draft(String id, String rules) {
        write(id + ".yaml", "id: " + id + "\ncategories: [M1]\ninsert: [clause]\n");
        return write(id + "/clause.drl", rules);
    }

    Checker checker() {
        return Checker.builder().amendments(folder()).cache(cache()).build();
    }
}
