package org.passby.edition;

import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Vocabulary;
import org.passby.edition.Need.Test;

/** Finds what a rule's conditions need. What it does not understand it leaves out, so every need is a true one. */
final class Needs {
    private Needs() {}

    /** The needs of some conditions that all have to hold. */
    static List<Need> of(SyntaxNode conditions) {
        List<Need> needs = new ArrayList<>();
        for (SyntaxNode condition : conditions.parts()) {
            if (condition.all(Kind.OTHER).stream().anyMatch(other -> other.is(Kind.OTHER, "do", "break"))) {
                // A named consequence fires whatever comes after it.
                break;
            }
            needs.addAll(ofOne(condition));
        }
        return needs.stream().distinct().toList();
    }

    /** The types and names that the facts a rule inserts may have, going by the words that it uses. */
    static List<String> mentions(SyntaxNode conditions, SyntaxNode actions) {
        Set<String> words = new TreeSet<>();
        for (SyntaxNode node : actions.all()) {
            if (node.is(Kind.TEXT)) {
                words.add(node.text());
            } else if (node.is(Kind.NAME) && node.parent().is(Kind.CALL, "insert")) {
                words.add(node.type().getSimpleName());
            }
            MadeFacts.by(node).forEach(type -> words.add(type.getSimpleName()));
            if (node.is(Kind.METHOD, "lookUp")) {
                // A lookup has the name of its table.
                conditions.all(Kind.TEXT).forEach(text -> words.add(text.text()));
            }
        }
        for (SyntaxNode call : conditions.all(Kind.CALL)) {
            if (call.text().equals("listOf")) {
                call.all(Kind.TEXT).forEach(text -> words.add(text.text()));
            }
        }
        // Criteria and checklists name the dossier's keys by their paths.
        conditions.all(Kind.TEXT).stream()
                .map(SyntaxNode::text)
                .filter(text -> text.contains("."))
                .forEach(words::add);
        words.removeIf(word -> word.contains("{}"));
        return List.copyOf(words);
    }

    private static List<Need> ofOne(SyntaxNode condition) {
        return switch (condition.kind()) {
            case ALL, EXISTS, BINDING -> of(condition);
            case PATTERN -> ofPattern(new FactPattern(condition));
            case ANY -> shared(condition.parts());
            case ACCUMULATE -> condition.text().equals("groupby") ? ofOne(condition.part(0)) : List.of();
            case FROM ->
                condition.part(1).is(Kind.COLLECT)
                                && wantsSome(FactPattern.allIn(condition).get(0))
                        ? of(condition.part(1))
                        : List.of();
            default -> List.of();
        };
    }

    private static List<Need> shared(List<SyntaxNode> alternatives) {
        List<Need> needs = new ArrayList<>(ofOne(alternatives.get(0)));
        alternatives.forEach(alternative -> needs.retainAll(ofOne(alternative)));
        return needs;
    }

    private static boolean wantsSome(FactPattern list) {
        for (SyntaxNode test : list.tests()) {
            if (test.is(Kind.COMPARISON, ">", ">=", "==") && test.part(0).is(Kind.NAME, "size")) {
                BigDecimal bound = test.part(1).number();
                if (bound != null && bound.signum() >= (test.text().equals(">") ? 0 : 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Need> ofPattern(FactPattern pattern) {
        if (!Vocabulary.isOwn(pattern.type())) {
            return List.of();
        }
        String type = pattern.type().getName().substring(Need.FACTS.length());
        List<Need> needs = new ArrayList<>(List.of(new Need(type, List.of())));
        for (SyntaxNode constraint : pattern.tests()) {
            List<Test> tests = testsOf(constraint);
            if (!tests.isEmpty()) {
                needs.add(new Need(type, tests));
            }
        }
        return needs;
    }

    /** Tests of which one passes whenever the constraint holds; none if there are no such. */
    private static List<Test> testsOf(SyntaxNode constraint) {
        List<Test> tests = new ArrayList<>();
        for (SyntaxNode alternative : FactPattern.parted(constraint, "||")) {
            SyntaxNode first = FactPattern.parted(alternative, "&&").get(0);
            List<Test> own = first.is(Kind.LOGIC) ? testsOf(first) : testsOfComparison(first);
            if (own.isEmpty()) {
                return List.of();
            }
            tests.addAll(own);
        }
        return List.copyOf(tests);
    }

    private static List<Test> testsOfComparison(SyntaxNode comparison) {
        if (!comparison.is(Kind.COMPARISON) && !comparison.is(Kind.IN, "in")) {
            return List.of();
        }
        SyntaxNode left = comparison.part(0);
        // A key is stated only if its section is.
        while (left.is(Kind.MEMBER)
                && comparison.is(Kind.COMPARISON, "!=")
                && comparison.part(1).isNull()) {
            left = left.part(0);
        }
        Executable accessor = left.callee();
        if (!left.isField() || accessor == null) {
            return List.of();
        }
        String field = accessor.getName();
        if (comparison.is(Kind.COMPARISON, "<", "<=", ">", ">=", "!=")) {
            boolean stated =
                    !comparison.text().equals("!=") || comparison.part(1).isNull();
            return stated ? List.of(new Test(field, Test.STATED)) : List.of();
        }
        List<Test> tests = new ArrayList<>();
        for (SyntaxNode value : comparison.parts().subList(1, comparison.parts().size())) {
            Object constant = value.constant();
            if (value.isNull()) {
                tests.add(new Test(field, Test.UNSTATED));
            } else if (left.type().isInstance(constant) && left.type() != Object.class) {
                tests.add(new Test(field, String.valueOf(constant)));
            } else {
                return List.of();
            }
        }
        return List.copyOf(tests);
    }
}
