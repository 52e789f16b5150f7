package org.passby.edition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.passby.document.Nearest;
import org.passby.edition.layout.LayoutCheck;
import org.passby.model.ChartLayout;
import org.passby.model.Fault;

/** The charts and forms that a line of amendments comes to. A later one replaces an earlier one of the same id. */
final class Layouts {
    private Layouts() {}

    /** The line's own charts, and after them those that every edition starts with. */
    static Map<String, ChartLayout> charts(List<Amendment> line, Glossary glossary) {
        Map<String, ChartLayout> own = new LinkedHashMap<>();
        Map<String, ChartLayout> common = new LinkedHashMap<>(glossary.charts());
        for (Amendment amendment : line) {
            for (String id : amendment.manifest().deleteCharts()) {
                own.remove(id);
                common.remove(id);
            }
            own.putAll(amendment.manifest().charts());
        }
        common.keySet().removeAll(own.keySet());
        own.putAll(common);
        return Collections.unmodifiableMap(own);
    }

    /** What is wrong with an amendment's own declarations. An inherited one may lose its values, and is then blank. */
    static List<Fault> faultsOf(Amendment amendment, Catalogue catalogue) {
        Manifest manifest = amendment.manifest();
        List<Amendment> line = catalogue.line(amendment.id());
        List<Amendment> before = line.subList(0, line.size() - 1);
        List<Fault> faults = new ArrayList<>();
        requireAmong(
                charts(before, catalogue.glossary()).keySet(),
                manifest.deleteCharts(),
                amendment,
                "delete_charts",
                faults);
        if (!manifest.charts().isEmpty()) {
            LayoutCheck check = new LayoutCheck(
                    amendment.file(), catalogue.types().format(), worked(catalogue.edition(amendment.id())));
            manifest.charts().forEach(check::chart);
            faults.addAll(check.faults());
        }
        return faults;
    }

    private static void requireAmong(
            Set<String> known, List<String> ids, Amendment amendment, String key, List<Fault> faults) {
        for (String id : ids) {
            if (!known.contains(id)) {
                faults.add(new Fault(
                        amendment.file(), 0, key, "there is none with the id " + id + Nearest.hint(id, known)));
            }
        }
    }

    private static Set<String> worked(Edition edition) {
        Set<String> names = new HashSet<>(edition.info().glossary().keySet());
        for (Clause clause : edition.clauses().values()) {
            clause.wording().rules().forEach(rule -> names.addAll(rule.mentions()));
        }
        return names;
    }
}
