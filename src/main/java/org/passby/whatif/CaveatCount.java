package org.passby.whatif;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.passby.report.Spelling;

/** Counts the caveats and the warnings of a fleet's vehicles. Not safe to share between threads. */
public final class CaveatCount {
    private final Map<String, Long> caveats = new LinkedHashMap<>();
    private long vehicles;
    private long warned;
    private String firstWarning = "";

    /** Counts a vehicle. */
    public void add(String id, Collection<String> own, List<String> warnings) {
        add(id, own, warnings, 1);
    }

    /** Counts some like vehicles. */
    public void add(String id, Collection<String> own, List<String> warnings, long times) {
        vehicles += times;
        own.forEach(caveat -> caveats.merge(caveat, times, Long::sum));
        if (!warnings.isEmpty()) {
            firstWarning = warned == 0 ? id + ": " + warnings.get(0) : firstWarning;
            warned += times;
        }
    }

    /** Each caveat with how far it holds, and then one on the warnings. */
    public List<String> sentences(String subject) {
        List<String> sentences = new ArrayList<>();
        caveats.forEach((caveat, count) -> sentences.add(
                count == vehicles ? caveat : caveat + " That holds for " + Spelling.count(count, subject) + "."));
        if (warned > 0) {
            sentences.add("WARNING: " + Spelling.count(warned, subject)
                    + (warned == 1 ? " has a warning. " : " have warnings. The first, ") + firstWarning);
        }
        return List.copyOf(sentences);
    }
}
