package org.passby.web;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.passby.Checker;
import org.passby.Templates;
import org.passby.model.EditionInfo;

/**
 * What the workbench makes its form, its grids and new dossiers from.
 *
 * @param schema the dossier's JSON Schema
 * @param details the names that the editions' forms ask for
 */
record FormatView(@JsonRawValue String schema, List<Detail> details, List<Example> templates) {
    /**
     * A name under a dossier's details.
     *
     * @param common whether the report itself asks for it
     * @param editions those with a form that does
     */
    record Detail(String name, boolean common, Set<String> editions) {}

    static FormatView of(Checker checker) {
        return new FormatView(
                text(checker, "schema"),
                details(checker),
                Templates.kinds(checker).stream()
                        .filter(kind -> kind.fileName().endsWith(".yaml"))
                        .map(kind -> new Example(kind.name(), kind.description(), text(checker, kind.name())))
                        .toList());
    }

    private static List<Detail> details(Checker checker) {
        Map<String, Detail> details = new LinkedHashMap<>();
        for (boolean common : List.of(true, false)) {
            for (EditionInfo edition : checker.editions()) {
                edition.forms().values().stream()
                        .filter(form -> common == (form.place() != null))
                        .flatMap(form -> form.details().stream())
                        .map(name -> details.computeIfAbsent(name, unused -> new Detail(name, common, new TreeSet<>())))
                        .forEach(detail -> detail.editions().add(edition.id()));
            }
        }
        return List.copyOf(details.values());
    }

    private static String text(Checker checker, String kind) {
        return new String(Templates.bytes(checker, kind), StandardCharsets.UTF_8);
    }
}
