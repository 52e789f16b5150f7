package org.passby.drl;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.passby.facts.Advice;
import org.passby.facts.Fact;
import org.passby.facts.Fail;
import org.passby.facts.Increase;
import org.passby.facts.Invalid;
import org.passby.facts.Missing;
import org.passby.facts.NotAssessed;
import org.passby.facts.Outstanding;
import org.passby.facts.Pass;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;
import org.passby.facts.law.Day;
import org.passby.facts.law.Lack;
import org.passby.facts.law.Requirement;
import org.passby.facts.law.Unclaimed;
import org.passby.facts.law.Unsettled;

/** Which facts come of inserting what a constructor or a helper gives. */
public final class MadeFacts {
    /** The helpers whose result type does not tell. */
    private static final Map<String, List<Class<?>>> BY_HELPER = Map.of(
            "Checklist.check", List.of(Invalid.class, Pass.class, Outstanding.class),
            "Checklist.require", List.of(Fail.class, Pass.class, Outstanding.class),
            "Checklist.advise", List.of(NotAssessed.class),
            "Law.require", List.of(Requirement.class, Pass.class, Fail.class, Missing.class),
            "Law.needs", List.of(Missing.class),
            "Law.relief", List.of(Increase.class, Unclaimed.class),
            "Law.claim", List.of(Premise.class, Unclaimed.class),
            "Lookup.as", List.of(Quantity.class, Unsettled.class));

    private MadeFacts() {}

    /** The types of fact that a node can give rise to; none if it only names or changes one that is there. */
    public static List<Class<?>> by(SyntaxNode node) {
        Executable callee = node.callee();
        String name = nameOf(node);
        if (name.equals("Law.parameter")) {
            return List.of(
                    Types.isNumber(node.part(1).type())
                                    || !Types.isKnown(node.part(1).type())
                            ? Quantity.class
                            : Day.class);
        }
        if (name.equals("Law.require") && isFollowedBy(node, "orInvalid")) {
            return List.of(Requirement.class, Invalid.class, Missing.class);
        }
        if (name.equals("Checklist.require") && isFollowedBy(node, "orInvalid")) {
            return List.of(Invalid.class, Pass.class, Outstanding.class);
        }
        boolean makes = node.is(Kind.NEW)
                || (callee instanceof Method method && Members.isStatic(method))
                || node.is(Kind.METHOD, "lookUp", "easing");
        return BY_HELPER.getOrDefault(
                name, makes && Fact.class.isAssignableFrom(node.type()) ? List.of(node.type()) : List.of());
    }

    /** Whether a statement of a rule names keys that the rest of it needs. */
    public static boolean isNeed(SyntaxNode statement) {
        return statement.is(Kind.STATEMENT, "")
                && statement.parent().is(Kind.THEN)
                && statement.parts().size() == 1
                && statement.part(0).type() == Lack.class
                && statement.part(0).callee() instanceof Method;
    }

    /** Whether all that a rule inserts is advice. */
    public static boolean onlyAdvises(SyntaxNode rule) {
        List<SyntaxNode> inserted = rule.last().all(Kind.CALL).stream()
                .filter(call -> call.text().equals("insert"))
                .flatMap(call -> call.parts().stream())
                .toList();
        return !inserted.isEmpty()
                && inserted.stream().allMatch(fact -> fact.type() == Advice.class)
                && rule.last().parts().stream().noneMatch(MadeFacts::isNeed);
    }

    /** What a node calls, as in {@code Law.require}; empty if that cannot be told. */
    public static String nameOf(SyntaxNode node) {
        return node.callee() instanceof Method method
                ? method.getDeclaringClass().getSimpleName() + "." + method.getName()
                : "";
    }

    private static boolean isFollowedBy(SyntaxNode call, String method) {
        SyntaxNode next = call.parent();
        return next.is(Kind.METHOD) && (next.text().equals(method) || isFollowedBy(next, method));
    }
}
