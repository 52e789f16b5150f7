package org.passby.authoring.lint;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.drl.Kind;
import org.passby.drl.Meaning.Role;
import org.passby.drl.Members;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Types;
import org.passby.drl.Vocabulary;
import org.passby.facts.Category;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Finds the facts, fields, helpers and variables that do not exist, and suggests what was meant. */
final class NameCheck {
    // Other checks have more to say about most of these.
    private static final Set<String> OF_DROOLS =
            Set.of("insert drools kcontext eval update delete retract insertLogical".split(" "));
    private static final List<String> GATHERERS = List.of("collectList", "collectSet", "count", "sum", "min", "max");
    private static final String REFERENCE = "docs/vocabulary.md lists them";

    private final RuleText rule;
    private final Collection<String> usualTypes;
    private final List<Problem> problems;

    private NameCheck(RuleText rule, Collection<String> usualTypes, List<Problem> problems) {
        this.rule = rule;
        this.usualTypes = usualTypes;
        this.problems = problems;
    }

    /** Checks one rule, and suggests types from among the usual ones. */
    static void check(RuleText rule, Collection<String> usualTypes, List<Problem> problems) {
        rule.node().all().forEach(new NameCheck(rule, usualTypes, problems)::check);
    }

    private void check(SyntaxNode node) {
        Vocabulary vocabulary = rule.file().vocabulary();
        if (node.is(Kind.GATHERER) && node.type() == Object.class && !vocabulary.hasFunction(node.text())) {
            String mend = Lexicon.mend(node.text(), GATHERERS, "");
            if (!mend.isEmpty()
                    && !GATHERERS.contains(node.text())
                    && !node.text().matches("init|...(BI|N|D)")) {
                report(node, "there is no such way to gather", mend);
            }
        }
        if (node.meaning().role() != Role.UNKNOWN) {
            if (node.is(Kind.CALL) && node.callee() == null && node.meaning().role() != Role.FIELD) {
                arguments(node, vocabulary.hasFunction(node.text()) ? List.of() : vocabulary.helpers(node.text()));
            } else if (node.is(Kind.METHOD)
                    && node.callee() == null
                    && Vocabulary.isOwn(node.part(0).type())) {
                arguments(node, Members.methods(node.part(0).type(), node.text()));
            }
            return;
        }
        switch (node.kind()) {
            case PATTERN, NEW -> {
                if (!vocabulary.hasFunction(node.text())) {
                    report(node, "there is no such fact", Lexicon.mend(node.text(), usualTypes, REFERENCE));
                }
            }
            case MEMBER, METHOD -> member(node);
            default -> bareName(node);
        }
    }

    private void member(SyntaxNode node) {
        Class<?> owner = node.part(0).type();
        // After an instanceof, Drools lets a rule name the fields of the narrower type.
        if (Vocabulary.isOwn(owner) && !owner.isInterface()) {
            unknownMember(node, owner, List.of());
        }
    }

    private void bareName(SyntaxNode node) {
        SyntaxNode pattern = node.enclosing(Kind.PATTERN);
        Class<?> fact = pattern == null ? Void.class : pattern.type();
        if (OF_DROOLS.contains(node.text()) || !Types.isKnown(fact) || isNarrowed(pattern) || startsTypeName(node)) {
            return;
        }
        if (node.is(Kind.CALL) && usualTypes.contains(node.text())) {
            report(node, "a fact is made with new", "write new " + node.text() + "(…)");
        } else if (node.is(Kind.CALL)) {
            List<String> known = new ArrayList<>(Lexicon.helperNames());
            known.addAll(pattern == null ? List.of("insert") : Lexicon.members(fact));
            report(node, "there is no such helper", Lexicon.mend(node.text(), known, REFERENCE));
        } else if (pattern != null
                && node.text().matches("[A-Z][A-Z\\d_]+")
                && !variables().contains(node.text())) {
            report(node, "nothing has this name by itself", constant(node.text(), fact));
        } else if (variables().contains(node.text())) {
            report(
                    node,
                    "this name is not known here",
                    "name the value in an earlier condition, outside any not, exists or accumulate");
        } else if (pattern != null) {
            unknownMember(node, fact, variables());
        } else {
            List<String> known = new ArrayList<>(variables());
            known.addAll(Character.isUpperCase(node.text().charAt(0)) ? usualTypes : List.of());
            String binding = "name a value in a condition first, as in Quantity(name == \"" + node.text() + "\", "
                    + node.text() + " : value)";
            report(node, "nothing in this rule has that name", Lexicon.mend(node.text(), known, binding));
        }
    }

    private static boolean isNarrowed(@Nullable SyntaxNode pattern) {
        return pattern != null && pattern.all().stream().anyMatch(node -> node.is(Kind.OPERATOR, "instanceof"));
    }

    // As "java" does in java.time.Year.
    private static boolean startsTypeName(SyntaxNode node) {
        SyntaxNode outer = node.parent();
        return outer.is(Kind.MEMBER) && (outer.meaning().role() == Role.TYPE || startsTypeName(outer));
    }

    private Set<String> variables() {
        Set<String> names = new TreeSet<>();
        rule.node().all().stream()
                .filter(node -> node.is(Kind.BINDING) || node.is(Kind.DECLARATOR))
                .forEach(node -> names.add(node.text()));
        return names;
    }

    private void unknownMember(SyntaxNode node, Class<?> owner, Collection<String> variables) {
        List<String> members = Lexicon.members(owner);
        List<String> known = Stream.concat(members.stream(), variables.stream()).toList();
        if (members.contains(node.text())) {
            report(node, node.text() + " takes some values", "give them in brackets; docs/vocabulary.md lists them");
            return;
        }
        // Dossiers spell with underscores what rules spell with capitals.
        report(
                node,
                owner.getSimpleName() + " has no such " + (owner.isEnum() ? "value" : "field"),
                Lexicon.mend(node.text().replace("_", ""), known, "it has " + String.join(", ", members)));
    }

    private static String constant(String name, Class<?> fact) {
        List<String> known = new ArrayList<>();
        for (Method field : fact.getMethods()) {
            Class<?> type = field.getReturnType();
            if (Vocabulary.isOwn(type) && Lexicon.members(type).contains(name)) {
                return "write " + type.getSimpleName() + "." + name;
            }
            known.addAll(type == Category.class ? Lexicon.members(type) : List.of());
        }
        return Lexicon.mend(name, known, "put its type before it, as in Side.LEFT, or write the value itself");
    }

    private void arguments(SyntaxNode call, List<Method> helpers) {
        int given = call.arguments().size();
        if (!helpers.isEmpty() && helpers.stream().noneMatch(helper -> Members.takes(helper, given))) {
            String message = call.text() + " takes "
                    + helpers.stream()
                            .map(Method::getParameterCount)
                            .distinct()
                            .sorted()
                            .map(String::valueOf)
                            .collect(Collectors.joining(" or "))
                    + " values, and is given " + given;
            problems.add(rule.problem(call, message, "see its entry in docs/vocabulary.md"));
        }
    }

    private void report(SyntaxNode name, String message, String mend) {
        problems.add(rule.problemOfName(name, message, mend));
    }
}
