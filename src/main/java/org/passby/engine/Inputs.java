package org.passby.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.passby.facts.Dossier;
import org.passby.facts.Keyed;
import org.passby.facts.Keys;
import org.passby.facts.Row;
import org.passby.facts.TestSection;
import org.passby.model.Trace;

/** Lays a dossier out as the facts that rules match. */
final class Inputs {
    private Inputs() {}

    /** The dossier, its sections, their rows, and its extra inputs. */
    static List<Object> of(Dossier dossier) {
        List<Object> facts = new ArrayList<>();
        facts.add(dossier);
        for (Object section : Keys.stated(dossier).values()) {
            if (section instanceof Keyed && section instanceof Record keys) {
                facts.add(section);
                addRows(keys, facts);
            }
        }
        facts.addAll(dossier.extra());
        return facts;
    }

    /** All the facts of a finished check. */
    static List<Object> with(List<Object> given, Trace trace) {
        List<Object> facts = new ArrayList<>(given);
        facts.addAll(trace.facts(Object.class));
        return facts;
    }

    /** The sections that hold a test, by key. */
    static Map<String, TestSection> tests(Dossier dossier) {
        Map<String, TestSection> tests = new LinkedHashMap<>();
        for (Map.Entry<String, Object> section : Keys.stated(dossier).entrySet()) {
            if (section.getValue() instanceof TestSection test) {
                tests.put(section.getKey(), test);
            }
        }
        return tests;
    }

    private static void addRows(Record section, List<Object> facts) {
        for (Object value : Keys.stated(section).values()) {
            if (value instanceof List<?> rows && rows.get(0) instanceof Row) {
                facts.addAll(rows);
            }
        }
    }
}
