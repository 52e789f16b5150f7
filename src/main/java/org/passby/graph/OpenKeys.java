package org.passby.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.passby.drl.DrlFile;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.edition.RuleFile;
import org.passby.edition.RuleHeader;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.facts.Extra;
import org.passby.facts.Row;
import org.passby.facts.TestSection;
import org.passby.math.Work;

/**
 * Finds where the rules of one file hang on a key that a dossier does not state, and that the file does not provide
 * for. Safe to share between threads.
 */
public final class OpenKeys {
    private final DossierKeys keys;
    private final Map<String, RuleText> watched = new LinkedHashMap<>();
    private final Set<String> reading = new HashSet<>();
    private final Map<SyntaxNode, Open> standIns = new HashMap<>();
    private final Set<String> providedFor = new HashSet<>();

    /** A watch on some rules of a wording. */
    public OpenKeys(Wording wording, Predicate<RuleHeader> wanted, OwnTypes types) {
        DrlFile file = RuleFile.treeOf(wording, types);
        this.keys = new DossierKeys(types);
        file.tree().all().forEach(this::noteProvision);
        for (SyntaxNode node : file.tree().all()) {
            String key = keys.optionalKeyOf(node);
            if (key != null && !providedFor.contains(key)) {
                standIns.put(node, new Open(Set.of(key)));
            }
        }
        for (RuleText rule : RuleText.allOf(wording, file)) {
            if (wanted.test(rule.header())) {
                watched.put(rule.header().name(), rule);
            }
            if (rule.node().all().stream()
                    .anyMatch(node -> standIns.containsKey(node)
                            || node.type() == Extra.class
                            || file.vocabulary().hasFunction(node.text()))) {
                reading.add(rule.header().name());
            }
        }
    }

    /** Whether the rule of a name is watched. */
    public boolean watches(String rule) {
        return watched.containsKey(rule);
    }

    /** The keys that could change whether a watched rule applies, given all the facts of a check. */
    public Set<String> of(String name, List<Object> facts) {
        RuleText rule = watched.get(name);
        if (rule == null || !reading.contains(name)) {
            return Set.of();
        }
        Matches matches = new Matches(facts, new Values(standIns::get), pattern -> absent(pattern, facts));
        try {
            return Work.bounded(facts.stream().filter(Row.class::isInstance).count(), () -> of(rule, matches));
        } catch (IllegalStateException | IllegalArgumentException | ClassCastException beyondTheRule) {
            // It goes on where the rule stopped, and that may cost a note but never the check.
            return Set.of();
        }
    }

    private static Set<String> of(RuleText rule, Matches matches) {
        List<Match> possible = matches.of(rule.conditions(), List.of(Match.NONE));
        Set<String> open = Matches.keysOf(possible);
        // After "then", any other test of a value that is not stated is an error.
        for (SyntaxNode test : rule.actions().all()) {
            if ((test.is(Kind.COMPARISON, "==", "!=") || test.is(Kind.IN))
                    && !test.last().isNull()) {
                for (Match match : possible) {
                    open.addAll(matches.values().of(test, match) instanceof Open value ? value.keys() : Set.of());
                }
            }
        }
        return open;
    }

    // A test that the dossier lacks has a finding of its own.
    private @Nullable Open absent(FactPattern pattern, List<Object> facts) {
        Class<?> type = pattern.type();
        if (pattern.source() != null) {
            return null;
        }
        if (keys.sectionOf(type) != null && !TestSection.class.isAssignableFrom(type)) {
            return facts.stream().noneMatch(type::isInstance) ? Open.UNKNOWN : null;
        }
        Set<String> lacking = extrasOf(pattern);
        lacking.removeAll(providedFor);
        facts.stream()
                .filter(Extra.class::isInstance)
                .forEach(extra -> lacking.remove("extra." + ((Extra) extra).name()));
        return lacking.isEmpty() ? null : new Open(lacking);
    }

    private void noteProvision(SyntaxNode node) {
        String key = node.is(Kind.COMPARISON, "==") && node.last().isNull() ? keys.optionalKeyOf(node.part(0)) : null;
        if (key != null) {
            providedFor.add(key);
        } else if (node.is(Kind.PATTERN)) {
            FactPattern pattern = new FactPattern(node);
            if (pattern.use() == FactPattern.Use.ABSENT
                    && pattern.tests().stream()
                            .skip(1)
                            .allMatch(test ->
                                    test.is(Kind.COMPARISON) && test.last().isNull())) {
                providedFor.addAll(extrasOf(pattern));
            }
        }
    }

    private static Set<String> extrasOf(FactPattern pattern) {
        Set<String> names = new HashSet<>();
        if (pattern.type() == Extra.class) {
            pattern.texts(Product.NAME).forEach(name -> names.add("extra." + name.text()));
        }
        return names;
    }
}
