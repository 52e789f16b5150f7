package org.passby.authoring.lint;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.document.Nearest;
import org.passby.drl.FactPattern;
import org.passby.drl.FactPattern.Use;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.facts.Category;
import org.passby.facts.Dossier;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;
import org.passby.facts.law.Lookup;
import org.passby.facts.law.Unsettled;
import org.passby.model.EditionInfo;

/** What the rules of one edition, or of several together, give and read. */
final class Supply {
    /**
     * A name that a rule reads.
     *
     * @param node where it says so
     * @param needed whether the rule comes to nothing without it
     */
    record Read(Class<?> type, String name, SyntaxNode node, boolean needed) {}

    private final Flow flow;
    private final Set<String> glossary = new HashSet<>();
    private final Set<Category> categories = new HashSet<>();
    private final Set<String> drafts;

    /** The names that the built-in rules of any edition write out in full as they make facts. */
    private final Set<String> spelledOut;

    private final Set<String> sections;
    private final Set<String> tests;
    private final Set<Class<?>> inserted = new HashSet<>();
    private final Map<Class<?>, Set<String>> given = new HashMap<>();
    private final Map<Class<?>, Set<String>> read = new HashMap<>();
    private final Set<String> readByBuiltIn = new HashSet<>();

    Supply(Flow flow, List<EditionInfo> editions, Set<String> drafts, Set<String> spelledOut, Lexicon lexicon) {
        this.drafts = drafts;
        this.spelledOut = spelledOut;
        this.flow = flow;
        this.sections = new TreeSet<>(lexicon.keysOf(Dossier.class).keySet());
        this.tests = new TreeSet<>(sections);
        for (EditionInfo edition : editions) {
            glossary.addAll(edition.glossary().keySet());
            categories.addAll(edition.categories().isEmpty() ? List.of(Category.values()) : edition.categories());
        }
        for (Product product : flow.products()) {
            inserted.add(product.type());
            given.computeIfAbsent(product.type(), type -> new TreeSet<>()).addAll(product.exactNames());
            boolean finding = product.type().getRecordComponents()[0].getName().equals("test");
            // A requirement's own test has to be one that something else knows of.
            tests.addAll(
                    finding && !MadeFacts.nameOf(product.node()).equals("Law.require") ? product.tests() : List.of());
        }
        for (RuleText rule : flow.rules()) {
            noteInserts(rule);
            for (FactPattern pattern : rule.patterns()) {
                List<String> names = NamePatterns.ofAll(pattern.choices(Product.NAME));
                // A built-in rule that takes any name only shows or passes on what another has to use.
                boolean own = drafts.contains(rule.wording().edition());
                readOf(pattern.type()).addAll(names.isEmpty() && own ? List.of(NamePatterns.ANY) : names);
            }
            for (Read each : readsOf(rule)) {
                readOf(each.type()).add(each.name());
                if (!drafts.contains(rule.wording().edition())) {
                    readByBuiltIn.add(each.type().getName() + each.name());
                }
            }
        }
    }

    /** The names that a rule reads: in its patterns, and in its requirements, criteria and tables. */
    static List<Read> readsOf(RuleText rule) {
        return rule.node().all().stream().flatMap(Supply::readsAt).toList();
    }

    Flow flow() {
        return flow;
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

    boolean covers(Category category) {
        return categories.contains(category);
    }

    /** The names that facts of a type are known to get. */
    Set<String> given(Class<?> type) {
        return given.entrySet().stream()
                .filter(entry -> type.isAssignableFrom(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .collect(Collectors.toCollection(TreeSet::new));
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
                        || !Nearest.hint(wanted.name(), given(wanted.type())).isEmpty());
    }

    private boolean gives(Read wanted, Predicate<Product> worksItOut) {
        for (Product product : flow.products()) {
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
                        .anyMatch(table ->
                                !given(Lookup.class).contains(table.part(0).text()));
    }

    /** Whether some rule reads the facts of a type that have a name. */
    boolean reads(Class<?> type, String name) {
        return readOf(type).stream().anyMatch(other -> NamePatterns.meet(other, name));
    }

    /** Whether some rule provides for there being no fact of a type with one of some names. */
    boolean providesFor(Class<?> type, Collection<String> names) {
        return flow.rules().stream()
                .flatMap(rule -> rule.patterns().stream())
                .filter(pattern -> pattern.use() == Use.ABSENT && pattern.type() == type)
                .anyMatch(
                        pattern -> pattern.texts(Product.NAME).stream().anyMatch(name -> names.contains(name.text())));
    }

    // A name that a built-in rule works out, as in "L_" + kind, is not just any: it has to be known from elsewhere.
    private boolean isLikely(Read wanted, Product maker) {
        String name = wanted.name();
        boolean otherwiseGiven = given.values().stream().anyMatch(names -> names.contains(name));
        return isKnown(wanted, maker)
                || (glossary.contains(name) && !otherwiseGiven)
                || drafts.contains(maker.rule().wording().edition());
    }

    private boolean isKnown(Read wanted, Product maker) {
        String name = wanted.name();
        return !NamePatterns.isExact(name)
                || readByBuiltIn.contains(wanted.type().getName() + name)
                || maker.rule().node().all().stream().anyMatch(node -> node.is(Kind.TEXT, name));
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

    private static Stream<Read> readsAt(SyntaxNode node) {
        if (node.is(Kind.PATTERN)) {
            FactPattern pattern = new FactPattern(node);
            if (pattern.use() == Use.DRAWN || !Lexicon.isMadeByRules(pattern.type())) {
                return Stream.of();
            }
            List<SyntaxNode> choices = pattern.choices(Product.NAME);
            boolean needed = pattern.use() == Use.NEEDED && choices.size() == 1;
            Stream<SyntaxNode> others = node.all(Kind.COMPARISON).stream()
                    .filter(test ->
                            test.is(Kind.COMPARISON, "==", "!=") && test.part(0).is(Kind.NAME, Product.NAME))
                    .map(SyntaxNode::last)
                    .filter(name -> name.is(Kind.TEXT) && !choices.contains(name));
            return Stream.concat(choices.stream(), others)
                    .flatMap(name -> reads(pattern.type(), name, needed && choices.contains(name)));
        }
        return switch (MadeFacts.nameOf(node)) {
            case "TableRow.claimedBy", "Lookup.hasRowFor", "Lookup.gainBy" -> reads(Premise.class, node.part(1), false);
            default ->
                TextCheck.operandsOf(node).stream()
                        .flatMap(name -> reads(Quantity.class, name, true))
                        .filter(read -> !read.name().contains("."));
        };
    }

    // A requirement names a quantity of one gear or side by its label, as in "L_urban (left)".
    private static Stream<Read> reads(Class<?> type, SyntaxNode value, boolean needed) {
        return NamePatterns.of(value).stream()
                .filter(name -> !name.equals(NamePatterns.ANY))
                .map(name -> value.enclosing(Kind.THEN) != null && type == Quantity.class
                        ? name.replaceFirst(" \\(.*", "")
                        : name)
                .map(name -> new Read(type, name, value, needed));
    }
}
