package org.passby.edition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.document.Nearest;
import org.passby.edition.layout.LayoutCheck;
import org.passby.model.ChartLayout;
import org.passby.model.Fault;
import org.passby.model.FormLayout;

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
        return ownFirst(own, common);
    }

    /** The line's forms. A form cites its regulation, so one that branches off keeps only the common ones. */
    static Map<String, FormLayout> forms(List<Amendment> line, Map<String, Amendment> known, Glossary glossary) {
        Map<String, FormLayout> forms = new LinkedHashMap<>();
        Map<String, FormLayout> borrowed = new LinkedHashMap<>(glossary.forms());
        for (int i = 0; i < line.size(); i++) {
            Manifest manifest = line.get(i).manifest();
            if (i > 0
                    && manifest.regulation() != null
                    && !manifest.regulation().equals(EditionFacts.regulation(line.subList(0, i)))) {
                forms.clear();
                borrowed = new LinkedHashMap<>(glossary.forms());
            }
            for (String id : manifest.deleteForms()) {
                forms.remove(id);
                borrowed.remove(id);
            }
            for (Map.Entry<String, String> loan : manifest.borrowForms().entrySet()) {
                FormLayout form = declaredBy(known.get(loan.getValue())).get(loan.getKey());
                if (form != null) {
                    forms.remove(loan.getKey());
                    borrowed.put(loan.getKey(), form);
                }
            }
            // A replaced form takes the place that the later manifest gives it.
            forms.keySet().removeAll(manifest.forms().keySet());
            forms.putAll(manifest.forms());
        }
        return ownFirst(forms, borrowed);
    }

    private static Map<String, FormLayout> declaredBy(@Nullable Amendment amendment) {
        return amendment == null ? Map.of() : amendment.manifest().forms();
    }

    private static <T> Map<String, T> ownFirst(Map<String, T> own, Map<String, T> others) {
        others.keySet().removeAll(own.keySet());
        own.putAll(others);
        return Collections.unmodifiableMap(own);
    }

    /** What is wrong with an amendment's own declarations. An inherited one may lose its values, and is then blank. */
    static List<Fault> faultsOf(Amendment amendment, Catalogue catalogue, Map<String, Amendment> known) {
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
        requireAmong(
                forms(before, known, catalogue.glossary()).keySet(),
                manifest.deleteForms(),
                amendment,
                "delete_forms",
                faults);
        for (Map.Entry<String, String> loan : manifest.borrowForms().entrySet()) {
            if (!declaredBy(known.get(loan.getValue())).containsKey(loan.getKey())) {
                faults.add(new Fault(
                        amendment.file(),
                        0,
                        "borrow_forms",
                        "no edition " + loan.getValue() + " declares a form " + loan.getKey()));
            }
        }
        if (!manifest.charts().isEmpty() || !manifest.forms().isEmpty()) {
            LayoutCheck check =
                    new LayoutCheck(amendment.file(), catalogue.types().format(), worked(amendment, catalogue));
            manifest.charts().forEach(check::chart);
            manifest.forms().forEach(check::form);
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

    // A layout serves the later editions too, and may name what only one of those gives.
    private static Set<String> worked(Amendment amendment, Catalogue catalogue) {
        Set<String> names = new HashSet<>();
        for (Amendment heir : catalogue.amendments()) {
            if (catalogue.line(heir.id()).stream().anyMatch(each -> each.id().equals(amendment.id()))) {
                Edition edition = catalogue.edition(heir.id());
                names.addAll(edition.info().glossary().keySet());
                edition.clauses()
                        .values()
                        .forEach(clause -> clause.wording().rules().forEach(rule -> names.addAll(rule.mentions())));
            }
        }
        return names;
    }
}
