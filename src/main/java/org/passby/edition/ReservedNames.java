package org.passby.edition;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import org.apache.commons.io.IOUtils;

/**
 * The editions, clauses, types and keys that have been built in for as long as there have been drafts. A draft that takes one of
 * these names has slipped. Any other built-in name may be younger than a stored draft, and so gives way to it.
 */
public final class ReservedNames {
    private static final Set<String> NAMES = read("reserved-names.txt", "\\s+");
    private static final Set<String> RETIRED = read("retired-rules.txt", "\\R");

    private ReservedNames() {}

    /** Whether an id, a type's name or a key such as {@code dossier.phase} is one of them. */
    public static boolean includes(String name) {
        return NAMES.contains(name);
    }

    /** Whether a released edition had a rule of this name, and has it no longer. A stored manifest may still name it. */
    static boolean wasRule(String name) {
        return RETIRED.contains(name);
    }

    private static Set<String> read(String file, String separator) {
        try {
            return Set.of(IOUtils.toString(ReservedNames.class.getResource("/drafts/" + file), UTF_8)
                    .split(separator));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
