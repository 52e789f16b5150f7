package org.passby.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.passby.document.Field;
import org.passby.document.ValueType;
import org.passby.edition.Amendment;
import org.passby.edition.Catalogue;
import org.passby.edition.Clause;
import org.passby.edition.Edition;
import org.passby.edition.RuleHeader;
import org.passby.facts.Dossier;
import org.passby.facts.Extra;
import org.passby.facts.Keys;
import org.passby.facts.Row;
import org.passby.facts.TestSection;
import org.passby.facts.Text;
import org.passby.model.FormLayout;

/**
 * Finds what a dossier states and its edition does not read. It goes by the names in the rules. A key that no rule of
 * any edition names is for a helper or a form, and counts as read.
 */
final class UnreadKeys {
    private final Catalogue catalogue;
    private final Map<String, Set<String>> namesByEdition = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> readersByName = new ConcurrentHashMap<>();

    /** The remarks on one dossier. */
    record Remarks(List<String> notes, List<String> warnings) {}

    UnreadKeys(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** A warning on what only another regulation reads, and a note on what only another edition does. */
    Remarks on(Dossier dossier, String edition) {
        Set<String> named = namesIn(edition);
        Map<String, String> unread = new LinkedHashMap<>();
        collect(dossier, "", named, unread);
        dossier.source().replaced().forEach(byOption -> unread.remove(byOption.key()));
        String regulation = catalogue.edition(edition).info().regulation();
        List<String> ofOtherEditions = new ArrayList<>();
        List<String> foreign = new ArrayList<>();
        Set<String> readers = new LinkedHashSet<>();
        unread.forEach((path, name) -> {
            Set<String> reading = readersByName.computeIfAbsent(name, this::regulationsReading);
            if (reading.contains(regulation)) {
                ofOtherEditions.add(path);
            } else if (!reading.isEmpty()) {
                foreign.add(path);
                readers.addAll(reading);
            }
        });
        if (!named.contains(Extra.class.getSimpleName())) {
            dossier.extra().stream()
                    .map(extra -> "extra." + extra.name())
                    .distinct()
                    .forEach(ofOtherEditions::add);
        }
        return new Remarks(
                ofOtherEditions.isEmpty()
                        ? List.of()
                        : List.of(Text.fill("{} does not read {}.", edition, ofOtherEditions)),
                foreign.isEmpty()
                        ? List.of()
                        : List.of(Text.fill(
                                "{} does not read {}; only {} would. Is the regulation the right one?",
                                regulation,
                                foreign,
                                readers)));
    }

    /** The paths of the keys and sections that other editions read, and neither a rule nor a form of this one. */
    List<String> foreignTo(String edition) {
        Set<String> named = new HashSet<>(namesIn(edition));
        catalogue.edition(edition).info().forms().values().stream()
                .flatMap(FormLayout::texts)
                .forEach(text -> named.addAll(List.of(text.split("\\W+"))));
        List<String> foreign = new ArrayList<>();
        collectForeign(catalogue.types().format().shape().fields(""), "", named, foreign);
        return foreign;
    }

    private void collectForeign(List<Field> fields, String path, Set<String> named, List<String> foreign) {
        for (Field field : fields) {
            boolean section = field.type().kind() == ValueType.Kind.RECORD;
            String name = section ? field.type().type().getSimpleName() : field.name();
            if (named.contains(name) || named.contains(field.name())) {
                collectForeign(
                        section ? field.shape().fields(field.name()) : List.of(),
                        path + field.name() + ".",
                        named,
                        foreign);
            } else if (!field.required()
                    && !field.type().isTable()
                    && !readersByName
                            .computeIfAbsent(name, this::regulationsReading)
                            .isEmpty()) {
                foreign.add(path + field.name());
            }
        }
    }

    /** Notes the path and the name of each stated key or section that is not named. A whole test has its finding. */
    private static void collect(Record record, String path, Set<String> named, Map<String, String> unread) {
        Keys.stated(record).forEach((key, value) -> {
            if (!(value instanceof Record section)) {
                if (!named.contains(key)
                        && !(value instanceof List<?> list
                                && (list.get(0) instanceof Row || list.get(0) instanceof Extra))) {
                    unread.put(path + key, key);
                }
            } else if (named.contains(key) || named.contains(section.getClass().getSimpleName())) {
                collect(section, path + key + ".", named, unread);
            } else if (!(section instanceof TestSection)) {
                unread.put(path + key, section.getClass().getSimpleName());
            }
        });
    }

    private Set<String> regulationsReading(String name) {
        Set<String> regulations = new LinkedHashSet<>();
        for (Amendment amendment : catalogue.amendments()) {
            if (namesIn(amendment.id()).contains(name)) {
                regulations.add(catalogue.edition(amendment.id()).info().regulation());
            }
        }
        return regulations;
    }

    private Set<String> namesIn(String edition) {
        return namesByEdition.computeIfAbsent(edition, id -> names(catalogue.edition(id)));
    }

    private static Set<String> names(Edition edition) {
        // These choose the edition or name the vehicle, whatever the rules read.
        Set<String> names = new HashSet<>(Set.of(
                "format", "id", "regulation", "edition", "details", "sales", "approval_date", "first_approval_date"));
        for (Clause clause : edition.clauses().values()) {
            for (RuleHeader rule : clause.wording().rules()) {
                names.addAll(rule.keys());
                names.addAll(rule.types());
                for (String word : rule.mentions()) {
                    if (word.indexOf(' ') < 0) {
                        names.addAll(List.of(word.split("\\.")));
                    }
                }
            }
        }
        return names;
    }
}
