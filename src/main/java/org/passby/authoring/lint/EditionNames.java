package org.passby.authoring.lint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.passby.document.Nearest;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.facts.Category;
import org.passby.facts.Dossier;
import org.passby.facts.Quantity;
import org.passby.facts.law.Lookup;
import org.passby.facts.law.Unsettled;
import org.passby.graph.NamePatterns;
import org.passby.graph.Product;
import org.passby.graph.Read;
import org.passby.graph.RuleGraph;
import org.passby.graph.RuleText;
import org.passby.model.EditionInfo;

/** Judges whether a name is one that an edition gives or reads, where its graph alone leaves that open. */
final class EditionNames {
    private final RuleGraph graph;
    private final Set<String> glossary = new HashSet<>();
    private final Set<Category> categories = new HashSet<>();
    private final Set<String> drafts;

    /** The names that the built-in rules of any edition write out in full as they make facts. */
    private final Set<String> spelledOut;

    private final Set<String> sections;
    private final Set<String> tests;
    private final Set<Class<?>> inserted = new HashSet<>();
    private final Map<Class<?>, Set<String>> read = new HashMap<>();
    private final Set<String> readByBuiltIn = new HashSet<>();

    EditionNames(
            RuleGraph graph, List<EditionInfo> editions, Set<String> drafts, Set<String> spelledOut, Lexicon lexicon) {
        this.drafts = drafts;
        this.spelledOut = spelledOut;
        this.graph = graph;
        this.sections = new TreeSet<>(lexicon.keysOf(Dossier.class).keySet());
        this.tests = new TreeSet<>(sections);
        for (EditionInfo edition : editions) {
            glossary.addAll(edition.glossary().keySet());
            categories.addAll(edition.categories().isEmpty() ? List.of(Category.values()) : edition.categories());
        }
        for (Product product : graph.products()) {
            inserted.add(product.type());
            boolean finding = product.type().getRecordComponents()[0].getName().equals("test");
            // A requirement's own test has to be one that something else knows of.
            tests.addAll(
                    finding && !MadeFacts.nameOf(product.node()).equals("Law.require") ? product.tests() : List.of());
        }
        for (RuleText rule : graph.rules()) {
            noteInserts(rule);
            for (FactPattern pattern : rule.patterns()) {
                List<String> names = rule.namesIn(pattern);
                // A built-in rule that takes any name only shows or passes on what another has to use.
                boolean own = isDrafted(rule);
                readOf(pattern.type()).addAll(names.isEmpty() && own ? List.of(NamePatterns.ANY) : names);
            }
            for (Read each : rule.reads()) {
                readOf(each.type()).add(each.name());
                if (!isDrafted(rule)) {
                    readByBuiltIn.add(each.type().getName() + each.name());
                }
            }
        }
    }

    RuleGraph graph() {
        return graph;
    }

    Set<String> sections() {
        return sections;
    }

    /** Whether the glossary lists a name. */
    boolean lists(String name) {
        return glossary.contains(name);
    }

    /** The sections of a dossier, and whatever else findings are about. */
    Set<String> tests() {
        return tests;
    }

    boolean isDrafted(RuleText rule) {
        return drafts.contains(rule.wording().edition());
    }

    boolean covers(Category category) {
        return categories.contains(category);
    }

    /** The names under which rules read facts of a type. */
    List<String> read(Class<?> type) {
        return readOf(type).stream().filter(NamePatterns::isExact).toList();
    }

    boolean makes(Class<?> type) {
        return inserted.stream().anyMatch(made -> type.isAssignableFrom(made) || made.isAssignableFrom(type));
    }

    boolean gives(Read wanted) {
        return gives(wanted, maker -> isLikely(wanted, maker));
    }

    /**
     * Whether a name could only be one that a rule works out, while it looks more like another edition's or like a
     * misspelling.
     */
    boolean isDoubtful(Read wanted) {
        return !gives(wanted, maker -> isKnown(wanted, maker))
                && (spelledOut.contains(wanted.name())
                        || !Nearest.hint(wanted.name(), graph.names(wanted.type()))
                                .isEmpty());
    }

    private boolean gives(Read wanted, Predicate<Product> worksItOut) {
        for (Product product : graph.products()) {
            boolean ofType = wanted.type().isAssignableFrom(product.type())
                    || (product.type() == Unsettled.class
                            && !wanted.node().parent().is(Kind.COMPARISON)
                            && wanted.type() == Quantity.class);
            for (String name : ofType ? product.names() : List.<String>of()) {
                if (NamePatterns.meet(name, wanted.name())
                        && (!name.contains(NamePatterns.ANY) || worksItOut.test(product))) {
                    return true;
                }
            }
        }
        // What a function inserts cannot be seen.
        return inserted.contains(Object.class) || isOnlyLabel(wanted.node());
    }

    // A table that no rule looks up is asked with at(…), so the name of its key reads nothing.
    private boolean isOnlyLabel(SyntaxNode name) {
        SyntaxNode actions = name.enclosing(Kind.THEN);
        return name.parent().is(Kind.CALL, "where")
                && actions != null
                && actions.all(Kind.CALL).stream()
                        .filter(call -> MadeFacts.nameOf(call).equals("Law.table"))
                        .anyMatch(table -> !graph.names(Lookup.class)
                                .contains(table.part(0).text()));
    }

    /** Whether some rule reads the facts of a type that have a name. */
    boolean reads(Class<?> type, String name) {
        return readOf(type).stream().anyMatch(other -> NamePatterns.meet(other, name));
    }

    // A name that a built-in rule works out, as in "L_" + kind, is not just any: it has to be known from elsewhere.
    private boolean isLikely(Read wanted, Product maker) {
        String name = wanted.name();
        boolean otherwiseGiven = !graph.called(name).isEmpty();
        return isKnown(wanted, maker) || (glossary.contains(name) && !otherwiseGiven) || isDrafted(maker.rule());
    }

    private boolean isKnown(Read wanted, Product maker) {
        String name = wanted.name();
        return !NamePatterns.isExact(name)
                || readByBuiltIn.contains(wanted.type().getName() + name)
                || maker.rule().quotes(name);
    }

    private Set<String> readOf(Class<?> type) {
        return read.computeIfAbsent(type, unused -> new TreeSet<>());
    }

    private void noteInserts(RuleText rule) {
        for (SyntaxNode call : rule.actions().all()) {
            if (call.is(Kind.CALL, "insert") && call.parts().size() == 1) {
                SyntaxNode value = call.part(0).origin();
                boolean seen = value.all().stream()
                        .anyMatch(node -> !MadeFacts.by(node).isEmpty());
                if (!seen && !(value.meaning().type() instanceof Types.Declared)) {
                    inserted.add(rule.file().vocabulary().hasFunction(value.text()) ? Object.class : value.type());
                }
            } else if (call.is(Kind.NAME, "drools", "kcontext")
                    && !call.parent().is(Kind.METHOD, "insert")) {
                inserted.add(Object.class);
            }
        }
    }
}
