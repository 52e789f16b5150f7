package org.passby.whatif.audit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.edition.RuleFile;
import org.passby.edition.RuleHeader;
import org.passby.edition.Wording;
import org.passby.model.Term;

/** Finds the numbers of a rule that the law has to give, and leaves out those that only count or format. */
final class Literals {
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.])([0-9][0-9_]*(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]{1,2})?)([A-Za-z]?)");
    private static final Pattern DATE = Pattern.compile("\"([0-9]{4}-[0-9]{2}-[0-9]{2})\"");
    private static final String COMPARED = "\\s*(?:[<>]=?|[=!]=)\\s*-?";
    private static final Pattern NEIGHBOUR =
            Pattern.compile("(?:[+-]\\s*|\\b(?:gear|(?:get|gears|range|minusDays)\\()(?:" + COMPARED + ")?)$");
    private static final Pattern COUNTED =
            Pattern.compile("\\b(?:size|count)(?:\\(\\))?\\s*(?:==|(?:not )?in \\((?:1,)?)\\s*$");
    private static final Pattern GIVEN = Pattern.compile("Quantity\\(\"\\w+\",\\s*$");

    /** A call that encloses a number: its name, and where its bracket opens. */
    private record Call(String name, int open) {}

    private final String code;
    private final String skeleton;
    private final Operands operands;

    Literals(Wording wording, Map<String, Term> glossary) {
        this.code = RuleFile.compilable(wording.text());
        this.skeleton = RuleFile.withoutStrings(code);
        this.operands = new Operands(glossary);
    }

    /** The numbers and dates of one of the wording's rules. */
    List<Literal> of(RuleHeader rule) {
        List<Literal> literals = new ArrayList<>();
        int start = startOfLine(rule.line());
        int end = startOfLine(rule.lastLine() + 1);
        for (Matcher number = NUMBER.matcher(skeleton).region(start, end); number.find(); ) {
            BigDecimal value = new BigDecimal(number.group(1).replace("_", ""));
            String before = code.substring(start, number.start());
            Measure measure = measure(number.start(), number.end(), before);
            boolean plain = number.group(2).isEmpty();
            int line = RuleFile.lineAt(code, number.start());
            if (measure != Measure.DECIMALS && !isBookkeeping(value, plain, before)) {
                literals.add(new Literal(value, measure, number.group(1), line));
            } else if (measure == Measure.DECIMALS && !isInMessage(number.start())) {
                BigDecimal step = BigDecimal.ONE.movePointLeft(value.intValue());
                literals.add(new Literal(step, measure, step.toString(), line));
            }
        }
        for (Matcher date = DATE.matcher(code).region(start, end); date.find(); ) {
            literals.add(
                    new Literal(day(date.group(1)), Measure.DATE, date.group(1), RuleFile.lineAt(code, date.start())));
        }
        return literals;
    }

    private static BigDecimal day(String date) {
        try {
            return BigDecimal.valueOf(LocalDate.parse(date).toEpochDay());
        } catch (DateTimeParseException e) {
            // No text has such a day, so it matches nothing.
            return BigDecimal.valueOf(Long.MIN_VALUE);
        }
    }

    // An empty list or sum, the next gear, and the case of one gear or two are the rules' own plumbing.
    private static boolean isBookkeeping(BigDecimal value, boolean plain, String before) {
        if (isWritten(value, "0")) {
            return !GIVEN.matcher(before).find();
        }
        boolean one = plain && isWritten(value, "1");
        boolean two = plain && isWritten(value, "2");
        return (one && NEIGHBOUR.matcher(before).find())
                || ((one || two) && COUNTED.matcher(before).find());
    }

    private Measure measure(int start, int end, String before) {
        String call = enclosing(start).name();
        String lead = before.stripTrailing();
        if ((call.equals("round") || call.equals("roundEach")) && lead.endsWith(",") && skeleton.startsWith(")", end)) {
            return Measure.DECIMALS;
        }
        if (call.equals("percent") && lead.endsWith("(")) {
            return Measure.PERCENT;
        }
        boolean factor = skeleton.substring(end).stripLeading().matches("(?s)[*/].*");
        return factor ? Measure.NONE : operands.measureAfter(before);
    }

    // What fills the gaps of a message is rounded only for showing.
    private boolean isInMessage(int position) {
        for (Call call = enclosing(position); call.open() > 0; call = enclosing(call.open())) {
            if (code.substring(call.open(), position).contains("{}")) {
                return true;
            }
        }
        return false;
    }

    private Call enclosing(int position) {
        int depth = 0;
        int open = position - 1;
        while (open > 0 && (skeleton.charAt(open) != '(' || depth > 0)) {
            depth += skeleton.charAt(open) == ')' ? 1 : skeleton.charAt(open) == '(' ? -1 : 0;
            open--;
        }
        int name = Math.max(open, 0);
        while (name > 0 && Character.isJavaIdentifierPart(skeleton.charAt(name - 1))) {
            name--;
        }
        return new Call(skeleton.substring(name, Math.max(open, 0)), open);
    }

    private int startOfLine(int line) {
        return Math.min(
                code.length(),
                code.lines()
                        .limit(line - 1L)
                        .mapToInt(text -> text.length() + 1)
                        .sum());
    }

    // 2.0 is a measure, where 2 may be a count.
    private static boolean isWritten(BigDecimal value, String digits) {
        return value.toPlainString().equals(digits);
    }
}
