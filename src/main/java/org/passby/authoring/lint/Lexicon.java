package org.passby.authoring.lint;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.passby.document.DossierFormat;
import org.passby.document.Field;
import org.passby.document.Nearest;
import org.passby.document.ValueType;
import org.passby.drl.Vocabulary;
import org.passby.edition.Catalogue;
import org.passby.facts.Key;
import org.passby.facts.Keys;
import org.passby.facts.own.OwnFact;

/** Lists the names that exist, so that lint can suggest one. */
final class Lexicon {
    private final DossierFormat format;
    private final List<Class<?>> declared;

    /** The names of a dossier that can hold the keys which manifests declare. */
    Lexicon(Catalogue catalogue) {
        format = catalogue.types().format();
        declared = catalogue.declaredTypes();
    }

    /** The keys of the dossier or of one of its records, with their types. */
    Map<String, Class<?>> keysOf(Class<?> owner) {
        Map<String, Class<?>> keys = keys(owner);
        Class<?> added = format.addedTo(owner);
        keys.putAll(added == null ? Map.of() : keys(added));
        return keys;
    }

    /** The keys of every kind of run or reading, and of the facts that manifests declare. */
    Set<String> columns() {
        Set<String> keys = new TreeSet<>();
        declared.stream()
                .filter(OwnFact.class::isAssignableFrom)
                .forEach(fact -> keys.addAll(keys(fact).keySet()));
        for (Field section : format.shape().allFields()) {
            if (section.type().kind() == ValueType.Kind.RECORD) {
                section.shape().allFields().stream()
                        .filter(key -> key.type().isTable())
                        .forEach(
                                table -> keys.addAll(keysOf(table.type().type()).keySet()));
            }
        }
        return keys;
    }

    static List<Method> helpers() {
        return Vocabulary.HELPERS.stream()
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .toList();
    }

    static List<String> helperNames() {
        return helpers().stream().map(Method::getName).sorted().toList();
    }

    static List<String> members(Class<?> owner) {
        Stream<String> methods = Stream.of(owner.getMethods())
                .filter(method -> Vocabulary.isOwn(method.getDeclaringClass()))
                .map(Method::getName)
                .filter(name -> !List.of("equals", "hashCode", "toString", "values", "valueOf", "manifestKeys")
                        .contains(name));
        return Stream.concat(methods, Stream.of(owner.getFields()).map(Member::getName))
                .distinct()
                .sorted()
                .toList();
    }

    /** The keys of a record, with their types. */
    static Map<String, Class<?>> keys(Class<?> owner) {
        Map<String, Class<?>> keys = new LinkedHashMap<>();
        for (RecordComponent component : owner.isRecord() ? owner.getRecordComponents() : new RecordComponent[0]) {
            if (component.isAnnotationPresent(Key.class)) {
                keys.put(Keys.nameOf(component), component.getType());
            }
        }
        return keys;
    }

    /** The mend for a name that is not among the known ones. */
    static String mend(String name, Collection<String> known, String otherwise) {
        String hint = Nearest.hint(name, known);
        return hint.isEmpty() ? otherwise : hint.substring("; ".length());
    }
}
