package org.passby.whatif.audit;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.model.Term;

/** Tells the unit of a rule's number from what it is compared with, or from the name that it is given. */
final class Operands {
    private static final Pattern COMPARISON = Pattern.compile("(?:[<>]=?|[=!]=)\\s*-?$");
    private static final Pattern LABEL = Pattern.compile("(?<!Precision\\()\"([\\w.]+)\"(?:,\\s*[0-9.]+B?)*,\\s*$");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");
    private static final Pattern NAMED = Pattern.compile("(?s).*name == \"(\\w+)\"");

    private final Map<String, Term> glossary;

    Operands(Map<String, Term> glossary) {
        this.glossary = glossary;
    }

    /** The unit of the number that follows this much of a rule. */
    Measure measureAfter(String before) {
        Matcher label = LABEL.matcher(before);
        if (label.find()) {
            return ofName(label.group(1));
        }
        Matcher comparison = COMPARISON.matcher(before);
        String operand = comparison.find() ? operand(before.substring(0, comparison.start())) : "";
        // A sum or a distance keeps the unit of its terms, but a product does not.
        if (operand.contains("*") || operand.contains("/")) {
            return Measure.NONE;
        }
        return NAME.matcher(operand)
                .results()
                .map(name -> ofVariable(name.group(), before))
                .filter(measure -> measure != Measure.NONE)
                .findFirst()
                .orElse(Measure.NONE);
    }

    private static String operand(String before) {
        int depth = 0;
        int start = before.length();
        while (start > 0 && (depth > 0 || "(,&|:".indexOf(before.charAt(start - 1)) < 0)) {
            start--;
            depth += before.charAt(start) == ')' ? 1 : before.charAt(start) == '(' ? -1 : 0;
        }
        return before.substring(start);
    }

    private Measure ofVariable(String variable, String before) {
        Matcher bound =
                Pattern.compile("\\b" + variable + "\\s*:\\s*([a-z]\\w*)").matcher(before);
        boolean isBound = bound.find();
        String name = isBound ? bound.group(1) : variable;
        if (!name.equals("value")) {
            return Measure.ofKey(name);
        }
        String pattern = isBound ? before.substring(0, bound.start()) : before;
        Matcher named = NAMED.matcher(pattern.substring(pattern.lastIndexOf('\n') + 1));
        return named.lookingAt() ? ofName(named.group(1)) : Measure.NONE;
    }

    private Measure ofName(String name) {
        Term term = glossary.get(name);
        return term == null ? Measure.ofKey(name) : Measure.at(term.unit(), 0).measure();
    }
}
