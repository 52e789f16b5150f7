package org.passby.authoring.lint;

import org.jspecify.annotations.Nullable;
import org.passby.drl.DrlFile;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;

/** Drools' parser takes three times as long for each call inside a call, so twenty of them would hang it. */
final class Nesting {
    /** About ten seconds. */
    private static final double MOST_STEPS = 2e7;

    private static final int READINGS_OF_A_CONDITION = 6;

    private Nesting() {}

    /** The condition or statement with which a file becomes too slow to parse; {@code null} if it does not. */
    static @Nullable SyntaxNode tooDeepIn(DrlFile file) {
        double steps = 0;
        for (SyntaxNode node : file.tree().all()) {
            boolean condition = node.parent().is(Kind.WHEN);
            if (condition || node.parent().is(Kind.THEN)) {
                steps += stepsOf(file.translated(node)) * (condition ? READINGS_OF_A_CONDITION : 1);
                if (steps > MOST_STEPS) {
                    return node;
                }
            }
        }
        return null;
    }

    // The translation leaves no quote inside a text.
    private static double stepsOf(String translated) {
        double steps = 0;
        int depth = 0;
        for (char sign : translated.replaceAll("'.'|\"[^\"]*\"", "").toCharArray()) {
            depth += sign == '(' || sign == '[' ? 1 : sign == ')' || sign == ']' ? -1 : 0;
            steps += "([,.".indexOf(sign) < 0 ? 0 : Math.pow(3, depth) / 2;
        }
        return steps;
    }
}
