package org.passby.facts;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the sections of a {@link Dossier} hold, for the readers and searches that treat several of them alike. */
public final class Sections {
    /** The section that runs usually belong to. */
    public static final String USUAL = "pass_by";

    /** The sections that hold a test in motion. */
    public static final List<String> IN_MOTION = List.of(USUAL, "method_a");

    /** The sections whose rows are {@link Run runs}. */
    public static final List<String> DRIVEN = List.of(USUAL, "method_a", "asep", "rd_asep");

    private Sections() {}

    /** The one section whose rows have some keys; {@code null} if several have. */
    public static @Nullable String withRows(Predicate<String> has) {
        if (has.test("expected_db")) {
            return "rd_asep";
        }
        if (has.test("test")) {
            return null;
        }
        if (has.test("point")) {
            return "asep";
        }
        if (has.test("gear") || has.test("v_bb")) {
            return null;
        }
        return has.test("level_db") ? "stationary" : has.test("source") ? "compressed_air" : null;
    }

    /** The test in motion of a dossier that names none. Only a motorcycle's newer test asks for its kerb mass. */
    public static String inMotion(boolean motorcycle, boolean statesKerbMass) {
        return motorcycle && !statesKerbMass ? "method_a" : USUAL;
    }
}
