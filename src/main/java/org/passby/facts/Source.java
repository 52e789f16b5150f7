package org.passby.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a dossier came from.
 *
 * @param name the file's name as the user gave it
 * @param warnings what the reader found unlikely or ignored, each naming its place
 * @param tables the paths of the tables that its runs were read from
 * @param fromBase the dotted keys whose values it has from a base
 * @param replaced the keys whose values it has from options
 */
public record Source(
        String name, List<String> warnings, List<String> tables, List<String> fromBase, List<Replacement> replaced) {
    public Source {
        warnings = List.copyOf(warnings);
        tables = List.copyOf(tables);
        fromBase = List.copyOf(fromBase);
        replaced = List.copyOf(replaced);
    }

    /** The source of a dossier that stands on no base, as it was read. */
    public Source(String name, List<String> warnings, List<String> tables) {
        this(name, warnings, tables, List.of(), List.of());
    }

    /** Whether an option gave the dossier its phase. */
    public boolean phaseAsked() {
        return replaced.stream().anyMatch(each -> each.key().equals("phase") && each.asked() != null);
    }

    /** This source after an option gave a key its value. One that is replaced again keeps the dossier's own value. */
    Source replacing(String key, @Nullable Object stated, @Nullable Object asked) {
        String own = Objects.toString(stated, null);
        List<Replacement> all = new ArrayList<>();
        for (Replacement earlier : replaced) {
            if (earlier.key().equals(key)) {
                own = earlier.own();
            } else {
                all.add(earlier);
            }
        }
        if (own != null || asked != null) {
            all.add(new Replacement(key, own, Objects.toString(asked, null)));
        }
        return new Source(name, warnings, tables, fromBase, all);
    }
}
