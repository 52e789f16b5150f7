package org.passby;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.passby.Templates.Kind;
import org.passby.document.Documents;
import org.passby.document.DossierFormat;
import org.passby.document.Field;
import org.passby.document.Phrases;
import org.passby.edition.Amendment;
import org.passby.edition.Catalogue;
import org.passby.edition.Manifest;
import org.passby.input.BlankDossier;
import org.passby.model.EditionInfo;
import org.passby.model.Standing;

/** The templates that follow from what manifests declare: a dossier and a workbook for each draft, and each table. */
final class OwnTemplates {
    private static final String VEHICLE = "vehicle";
    private static final Set<String> HEAD = Set.of("id", "regulation", "edition", "approval_date", "test_date");

    private OwnTemplates() {}

    static Map<Kind, Supplier<byte[]>> of(Catalogue catalogue) {
        Map<Kind, Supplier<byte[]>> templates = new LinkedHashMap<>();
        for (Amendment amendment : catalogue.amendments()) {
            if (amendment.manifest().standing() == Standing.DRAFT
                    && !declaredBy(List.of(amendment)).isEmpty()) {
                addEdition(catalogue, amendment.id(), templates);
            }
        }
        return templates;
    }

    static Map<Kind, Supplier<byte[]>> tablesOf(DossierFormat format) {
        Map<Kind, Supplier<byte[]>> templates = new LinkedHashMap<>();
        for (Field section : format.ownSections()) {
            for (Field table : BlankDossier.keysOf(section)) {
                String path = section.name() + "." + table.name();
                if (table.type().isTable()) {
                    templates.put(
                            new Kind(path, "a CSV table: " + table.meaning(), path + ".csv", false),
                            () -> BlankDossier.csv(table).getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return templates;
    }

    private static void addEdition(Catalogue catalogue, String id, Map<Kind, Supplier<byte[]>> templates) {
        EditionInfo edition = catalogue.edition(id).info();
        DossierFormat format = catalogue.types().format();
        Set<String> own = declaredBy(catalogue.line(id));
        List<Field> sections = format.ownSections().stream()
                .filter(section -> own.contains(section.name()))
                .toList();
        String yaml = BlankDossier.yaml(head(edition, catalogue.line(id).get(0).manifest()), sections);
        boolean whole = edition.amends() != null && !edition.categories().isEmpty();
        List<Field> keys = format.shape().fields("").stream()
                .filter(key -> own.contains(key.name())
                        || HEAD.contains(key.name())
                        || (key.name().equals(VEHICLE) && !edition.categories().isEmpty())
                        || (whole
                                && !format.ownSections().stream()
                                        .map(Field::name)
                                        .toList()
                                        .contains(key.name())))
                .toList();
        templates.put(
                new Kind(id, "a blank dossier: " + edition.title(), id + ".yaml", false),
                () -> yaml.getBytes(StandardCharsets.UTF_8));
        templates.put(
                new Kind(id + "-workbook", "the same as an XLSX workbook", id + ".xlsx", true),
                () -> Templates.workbook(keys, Documents.read(id, yaml), "Fill in this sheet and the others."));
    }

    private static List<String> head(EditionInfo edition, Manifest first) {
        List<String> head = new ArrayList<>(List.of(
                "# Fill in the values. Remove what is optional and does not apply.",
                "id:  # your name for the dossier"));
        // A named edition would hold whatever the date, so only a what-if is named.
        boolean whatIf = edition.amends() != null && (first.standing() != Standing.DRAFT || edition.inForce() == null);
        head.add(whatIf ? "edition: \"" + edition.id() + "\"" : "regulation: \"" + edition.regulation() + "\"");
        if (!whatIf) {
            head.add("approval_date:  # optional; it chooses the edition, which is otherwise the latest");
        }
        if (!edition.categories().isEmpty()) {
            List<String> categories =
                    edition.categories().stream().map(Enum::name).toList();
            head.addAll(List.of("", VEHICLE + ":", "  category:  # " + Phrases.either(categories)));
        }
        return head;
    }

    private static Set<String> declaredBy(List<Amendment> amendments) {
        Set<String> sections = new HashSet<>();
        for (Amendment amendment : amendments) {
            sections.addAll(amendment.manifest().declaredSections());
        }
        return sections;
    }
}
