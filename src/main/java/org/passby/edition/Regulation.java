package org.passby.edition;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Shape;
import org.passby.document.ValueType;
import org.passby.facts.Category;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.model.Fault;
import org.passby.model.Standing;

/**
 * A regulation, with the editions that a date can choose.
 *
 * @param editions oldest first
 * @param categories the vehicle categories that it covers; empty for all of them
 */
record Regulation(String id, List<Manifest> editions, List<Category> categories) {
    /** The regulations of a catalogue, by id. A draft is an edition of the law only if it is among those adopted. */
    static Map<String, Regulation> allOf(Catalogue catalogue, List<Amendment> adopted) {
        Map<String, Regulation> regulations = new LinkedHashMap<>();
        for (Amendment amendment : catalogue.amendments()) {
            List<Amendment> line = catalogue.line(amendment.id());
            String id = EditionFacts.regulation(line);
            Regulation known = regulations.get(id);
            boolean proposed = known != null
                    && known.first().standing() != Standing.DRAFT
                    && amendment.manifest().standing() == Standing.DRAFT;
            if (known == null
                    || (amendment.manifest().inForce() != null && (!proposed || adopted.contains(amendment)))) {
                List<Manifest> editions = new ArrayList<>(known == null ? List.of() : known.editions);
                int place = editions.size();
                while (place > 1
                        && !isInForce(
                                editions.get(place - 1), amendment.manifest().inForce())) {
                    place--;
                }
                editions.add(place, amendment.manifest());
                regulations.put(id, new Regulation(id, editions, EditionFacts.categories(line)));
            }
        }
        return regulations;
    }

    /** What is wrong with how a catalogue's manifests start regulations and choose among editions. */
    static List<Fault> faultsOf(Catalogue catalogue) {
        List<Fault> faults = new ArrayList<>();
        Map<String, String> starts = new HashMap<>();
        Shape dossier = catalogue.types().format().shape();
        for (Amendment amendment : catalogue.amendments()) {
            Manifest manifest = amendment.manifest();
            String id = EditionFacts.regulation(catalogue.line(amendment.id()));
            String parent = manifest.amends();
            boolean continues = parent != null && id.equals(EditionFacts.regulation(catalogue.line(parent)));
            String first = continues ? null : starts.putIfAbsent(id, amendment.id());
            if (first != null) {
                String message =
                        first + " starts the regulation " + id + "; amend one of its editions, or choose another id";
                faults.add(new Fault(amendment.file(), 0, "regulation", message));
            }
            for (String key : manifest.datedBy()) {
                Field field = dossier.field(key);
                if (field == null || field.type().kind() != ValueType.Kind.DATE) {
                    faults.add(new Fault(amendment.file(), 0, "dated_by", "a dossier has no date " + key));
                }
            }
            manifest.supersedes().stream()
                    .flatMap(each -> Stream.concat(Stream.of(each.test()), each.by().stream()))
                    .filter(key -> dossier.field(key) == null)
                    .forEach(key -> faults.add(
                            new Fault(amendment.file(), 0, "supersedes", "a dossier has no section " + key)));
        }
        return faults;
    }

    /** Whether an edition applies on a day. One with no date of its own always does, and each does on no day. */
    static boolean isInForce(Manifest edition, @Nullable LocalDate day) {
        LocalDate from = edition.inForce();
        return from == null || day == null || !day.isBefore(from);
    }

    Manifest first() {
        return editions.get(0);
    }

    Manifest latest() {
        return editions.get(editions.size() - 1);
    }

    /** Whether it has a test of its own among some sections, or for a dossier without a vehicle any section. */
    boolean declaresAny(Set<String> sections, Dossier dossier) {
        return editions.stream()
                .map(edition -> dossier.vehicle() == null
                        ? edition.declaredSections()
                        : edition.tests().keySet())
                .anyMatch(declared -> !Collections.disjoint(declared, sections));
    }

    /** Whether a dossier that names no regulation means this one. A draft, or a branch of another, must be named. */
    boolean isDefaultFor(Dossier dossier) {
        if (first().standing() != Standing.IN_FORCE || first().amends() != null) {
            return false;
        }
        return dossier.vehicle() == null
                ? !Collections.disjoint(
                        first().withoutVehicle(), Keys.stated(dossier).keySet())
                : categories.contains(dossier.vehicle().category());
    }

    /** The day that chooses a dossier's edition. */
    @Nullable
    LocalDate dateOf(Dossier dossier) {
        if (first().datedBy().isEmpty()) {
            return dossier.approvalDate();
        }
        LocalDate latest = null;
        for (String key : first().datedBy()) {
            if (Keys.valueAt(dossier, key) instanceof LocalDate day && (latest == null || day.isAfter(latest))) {
                latest = day;
            }
        }
        return latest;
    }

    /** The key that gave a dossier that day. */
    String dateKeyOf(Dossier dossier) {
        LocalDate day = dateOf(dossier);
        return first().datedBy().stream()
                .filter(key -> day != null && day.equals(Keys.valueAt(dossier, key)))
                .findFirst()
                .orElse(dateKey());
    }

    /** The key that a message about a missing day names. */
    String dateKey() {
        return first().datedBy().isEmpty() ? "approval_date" : first().datedBy().get(0);
    }
}
