package org.passby.engine;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Vocabulary;
import org.passby.edition.Catalogue;
import org.passby.edition.Clause;
import org.passby.edition.RuleFile;
import org.passby.edition.RuleHeader;
import org.passby.edition.Wording;
import org.passby.facts.Checklist;
import org.passby.facts.Dossier;
import org.passby.facts.Extra;
import org.passby.facts.Keyed;
import org.passby.facts.law.Law;

/**
 * Which of a dossier's labels some editions' rules can read. Labels are what the engine carries and never looks into:
 * the id, the sales, and the entries of {@code details} and {@code extra}. Every other key counts, since the engine
 * reads it. Where a rule might get at a label in a way that its text does not show, all of them count.
 */
public final class LabelsRead {
    public static final String ID = "id";
    public static final String SALES = "sales";
    public static final String DETAILS = "details";
    public static final String EXTRA = "extra";

    private static final Set<String> LABELS = Set.of(ID, SALES, DETAILS, EXTRA);

    /** What a dossier gives that tells where it stands in its file, or holds all its keys. */
    private static final Set<String> WHOLE =
            Set.of("source", "overriding", "furtherVehicles", "toString", "hashCode", "equals");

    private final Set<String> read = new HashSet<>();
    private final Set<String> builtInDeeds = new HashSet<>();
    private boolean inDoubt;

    /** What the rules of some of a catalogue's editions can read. */
    LabelsRead(Catalogue catalogue, Collection<String> editions) {
        Set<String> seen = new HashSet<>();
        for (String id : editions) {
            for (Clause clause : catalogue.edition(id).clauses().values()) {
                Wording wording = clause.wording();
                boolean builtIn = Models.isBuiltIn(wording);
                if (seen.add(wording.code()) && (!builtIn || namesLabel(wording))) {
                    noteFile(RuleFile.treeOf(wording, catalogue.types()).tree(), wording, builtIn ? null : catalogue);
                }
            }
        }
    }

    /** Whether two dossiers can never be told to be alike, since a rule may read even where they stand. */
    public boolean isInDoubt() {
        return inDoubt;
    }

    /** Whether an outcome may hang on a dotted key. */
    public boolean counts(String key) {
        String top = top(key);
        return inDoubt || !LABELS.contains(top) || read.contains(top) || read.contains(key);
    }

    private static String top(String key) {
        int dot = key.indexOf('.');
        return dot < 0 ? key : key.substring(0, dot);
    }

    // Parsing all the built-in files would take seconds, and their headers tell which are worth it.
    private static boolean namesLabel(Wording wording) {
        return wording.rules().stream()
                .anyMatch(rule -> rule.types().contains(Extra.class.getSimpleName())
                        || Stream.concat(rule.keys().stream(), rule.mentions().stream())
                                .anyMatch(word -> LABELS.contains(top(word))));
    }

    /** Takes the catalogue if the file is a draft's. */
    private void noteFile(SyntaxNode file, Wording wording, @Nullable Catalogue ofDraft) {
        int place = 0;
        for (SyntaxNode item : file.parts()) {
            inDoubt |= item.is(Kind.FUNCTION) || item.is(Kind.STATIC_IMPORT);
            RuleHeader header = item.is(Kind.RULE) ? wording.rules().get(place++) : null;
            boolean isNew = ofDraft != null && (header == null || !isCopied(header, ofDraft));
            for (SyntaxNode node : item.all()) {
                if (node.enclosing(Kind.NOTE) == null) {
                    note(node);
                    inDoubt |= isNew && (handsOnDossier(node) || computesName(node));
                }
            }
        }
    }

    private boolean isCopied(RuleHeader rule, Catalogue catalogue) {
        if (builtInDeeds.isEmpty()) {
            catalogue.amendments().stream()
                    .flatMap(amendment -> catalogue.edition(amendment.id()).clauses().values().stream())
                    .map(Clause::wording)
                    .filter(Models::isBuiltIn)
                    .forEach(wording -> wording.rules().forEach(known -> builtInDeeds.add(known.deed())));
        }
        return builtInDeeds.contains(rule.deed());
    }

    private void note(SyntaxNode node) {
        if (node.is(Kind.TEXT) && LABELS.contains(top(node.text()))) {
            read.add(node.text().endsWith(".") ? top(node.text()) : node.text());
        } else if (node.is(Kind.PATTERN) && !node.text().isEmpty()) {
            notePattern(new FactPattern(node));
        } else if (node.callee() instanceof Method method && method.getDeclaringClass() == Dossier.class) {
            inDoubt |= WHOLE.contains(method.getName());
            SyntaxNode use = node.parent();
            boolean oneEntry = method.getName().equals(DETAILS)
                    && use.is(Kind.METHOD, "get", "containsKey")
                    && use.last().is(Kind.TEXT);
            read.add(oneEntry ? DETAILS + "." + use.last().text() : method.getName());
        }
    }

    private void notePattern(FactPattern pattern) {
        if (pattern.source() != null || !pattern.type().isAssignableFrom(Extra.class)) {
            return;
        }
        List<SyntaxNode> names = pattern.type() == Extra.class ? pattern.texts("name") : List.of();
        names.forEach(name -> read.add(EXTRA + "." + name.text()));
        if (names.isEmpty()) {
            read.add(EXTRA);
        }
    }

    /** Whether a node gives the dossier itself to anything but one of its keys, or a helper that asks it by name. */
    private static boolean handsOnDossier(SyntaxNode node) {
        if (node.is(Kind.PATTERN)) {
            FactPattern pattern = new FactPattern(node);
            boolean gathered = node.enclosing(Kind.COLLECT) != null;
            return pattern.source() == null
                    && pattern.type().isAssignableFrom(Dossier.class)
                    && (gathered || pattern.type() != Dossier.class);
        }
        if (node.is(Kind.KEYWORD, "this") || node.is(Kind.NAME)) {
            SyntaxNode use = node.parent();
            Executable callee = use.callee();
            boolean asks = callee != null
                    && (callee.getDeclaringClass() == Dossier.class
                            || callee.getDeclaringClass() == Keyed.class
                            || callee.getDeclaringClass() == Checklist.class
                            || (callee.getDeclaringClass() == Law.class && use.is(Kind.CALL, "claim", "relief")));
            return node.type() == Dossier.class && !asks;
        }
        return false;
    }

    /** Whether a call may be given a key's name that is not written out. */
    private static boolean computesName(SyntaxNode call) {
        Executable callee = call.callee();
        if (!(callee instanceof Method)
                || !Vocabulary.isOwn(callee.getDeclaringClass())
                || !(call.is(Kind.CALL) || call.is(Kind.METHOD))) {
            return false;
        }
        List<Class<?>> types = Arrays.asList(callee.getParameterTypes());
        List<SyntaxNode> arguments = call.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            Class<?> taken = types.get(Math.min(i, types.size() - 1));
            if ((taken == String.class || taken == String[].class)
                    && !arguments.get(i).is(Kind.TEXT)) {
                return true;
            }
        }
        return false;
    }
}
