package org.passby.authoring.mutation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.authoring.syntax.RuleText;
import org.passby.authoring.syntax.Token;
import org.passby.edition.RuleFile;
import org.passby.edition.RuleHeader;
import org.passby.edition.Wording;

/**
 * One rule with one number, date or comparison changed.
 *
 * @param token what is changed
 * @param replacement what it becomes
 */
record Mutant(RuleText rule, Token token, String replacement) {
    private static final Map<String, String> BOUNDARIES = Map.of("<", "<=", "<=", "<", ">", ">=", ">=", ">");
    private static final Pattern NUMBER = Pattern.compile("([\\d.]+)(B?)");

    /** Each number raised by one in its last digit, each date by a day, and each comparison moved off its boundary. */
    static List<Mutant> of(RuleText rule) {
        List<Mutant> mutants = new ArrayList<>();
        for (List<Token> level : rule.levels()) {
            for (int i = 0; i < level.size(); i++) {
                Token token = level.get(i);
                Token next = Token.at(level, i + 1);
                Matcher number = NUMBER.matcher(token.text());
                if (token.kind() == Token.Kind.NUMBER && number.matches()) {
                    BigDecimal value = new BigDecimal(number.group(1));
                    mutants.add(new Mutant(rule, token, value.add(value.ulp()).toPlainString() + number.group(2)));
                } else if (BOUNDARIES.containsKey(token.text()) && !isTypeArgument(level, i)) {
                    mutants.add(new Mutant(rule, token, BOUNDARIES.get(token.text())));
                } else if (token.is("==", "!=") && next.kind() == Token.Kind.NUMBER) {
                    // Turning name == "cap" round as well would only pad the score with mutants that any check kills.
                    mutants.add(new Mutant(rule, token, token.is("==") ? "!=" : "=="));
                } else if (token.is("date") && Token.at(next.inner(), 0).isString()) {
                    Token day = next.inner().get(0);
                    mutants.add(new Mutant(
                            rule, day, "\"" + LocalDate.parse(day.content()).plusDays(1) + "\""));
                }
            }
        }
        mutants.sort(Comparator.comparingInt(mutant -> mutant.token.start()));
        return mutants;
    }

    /** A wording that holds one rule of a text alone, so that a mutant costs the compilation of one rule. */
    static Wording alone(Wording wording, RuleHeader kept, String text, String name) {
        String[] lines = text.split("\n", -1);
        for (RuleHeader other : wording.rules()) {
            if (!other.equals(kept)) {
                Arrays.fill(lines, other.line() - 1, other.lastLine(), "");
            }
        }
        return RuleFile.read(wording.clause(), wording.edition(), name, String.join("\n", lines));
    }

    Wording wording() {
        String text = rule.wording().text();
        return alone(
                rule.wording(),
                rule.header(),
                text.substring(0, token.start()) + replacement + text.substring(token.end()),
                describe());
    }

    /** Whether the change is among the conditions, so that the rule may fire where it did not. */
    boolean changesConditions() {
        return rule.actions().isEmpty() || token.start() < rule.actions().get(0).start();
    }

    /** The file, line and rule, and the line's text with the change marked. */
    String describe() {
        String text = rule.wording().text();
        String before = text.substring(text.lastIndexOf('\n', token.start()) + 1, token.start())
                .stripLeading();
        String after = text.substring(token.end()).lines().findFirst().orElse("");
        return rule.wording().file() + ":" + rule.lineOf(token) + " \""
                + rule.header().name() + "\"  " + before + "[" + token.text() + " → " + replacement + "]" + after;
    }

    private static boolean isTypeArgument(List<Token> level, int index) {
        return Token.at(level, index - 1).is("List")
                || Token.at(level, index - 3).is("List");
    }
}
