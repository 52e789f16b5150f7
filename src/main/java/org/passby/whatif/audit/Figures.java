package org.passby.whatif.audit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the numbers of a paragraph, and leaves out what only looks like one: references, indices and footnotes. */
final class Figures {
    private static final String REFERENCE = "[0-9]{1,3}(?:\\.[0-9]{1,3}){0,12}\\.?[a-zа-я]?(?![\\p{L}0-9]|,[0-9])";
    private static final Pattern NO_NUMBER = Pattern.compile("(?iu)"
            + "(?:(?:пункт|приложени|добавлени|дополнени|таблиц|сери|paragraph|annex|appendi|figure|table|supplement)\\p{L}*"
            + "|рис\\.|fig\\.|para\\.|№|\\bNo\\.) ?" + REFERENCE
            + "(?: ?(?:[–-]|,|и|или|and|or|to) ?(?=[0-9]+\\.[0-9]|[0-9][a-zа-я])" + REFERENCE + "){0,12}"
            + "|ECE/[\\w./-]+|(?<= )\\([0-9]{1,2}\\)"
            + "|[0-9]{1,3}(?:\\.[0-9]{1,3}){2,12}"
            + "|_\\{[^{}]*}|_[\\p{L}0-9]+"
            + "|(?<!\\p{L})[ij] ?[+−-] ?[0-9]"
            + "|(?<=[\\p{L}&&[^x]])(?<!lo?g)[0-9]+(?![0-9,.]*[0-9])|\\blog ?10\\b");
    private static final String SPACED = "[0-9]{1,3}(?: [0-9]{3}){1,4}(?![0-9])";
    private static final Pattern DIGITS =
            Pattern.compile("(?:(?=[1-9])" + SPACED + "|[0-9]{1,20})(?:[.,][0-9]{1,20})?");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![0-9.,])[1-9][0-9]{0,2}(?:,[0-9]{3}){1,4}(?![0-9])");
    private static final Pattern RANGE = Pattern.compile(" ?(?:[–±,-]|до|и|to|and) ?");
    private static final Pattern FRACTION =
            Pattern.compile("(?<![0-9.,])(?:([1-9]) ?\\p{L}?|\\p{L}) ?/ ?([2458])(?![0-9]|[.,][0-9])");
    private static final Pattern OPERATOR = Pattern.compile(" ?[-−+*/×(]");
    private static final Pattern STANDARD = Pattern.compile("(?:ISO|IE[CD]) ?[0-9]+(?:[ -][0-9])?");
    private static final int LOOK_BACK = 4;
    private static final Map<String, String> VULGAR = Map.of("½", " 1/2", "¼", " 1/4", "¾", " 3/4");

    private final List<Figure> figures = new ArrayList<>();
    private String text;

    private Figures(String text) {
        this.text = text;
    }

    /** The numbers of a text. In English a comma before three digits parts thousands; anywhere else, decimals. */
    static List<Figure> of(String marked, boolean english) {
        Figures found = new Figures(Markup.plain(marked).replace('\n', ' '));
        VULGAR.forEach((sign, digits) -> found.text = found.text.replace(sign, digits));
        if (english) {
            found.text = THOUSANDS
                    .matcher(found.text)
                    .replaceAll(number -> number.group().replace(',', ' '));
        }
        found.takeDates();
        found.takeDecimals();
        found.text = STANDARD.matcher(found.text).replaceAll("§");
        found.text = NO_NUMBER.matcher(found.text).replaceAll("_ ");
        found.addDigits();
        found.addWords();
        found.addFractions();
        return List.copyOf(found.figures);
    }

    private void takeDates() {
        for (int i = 0; i < NumberWords.MONTHS.size(); i++) {
            int month = i + 1;
            Pattern date = Pattern.compile("([0-9]{1,2}) (?:" + NumberWords.MONTHS.get(i) + ") ([0-9]{4})");
            text = date.matcher(text).replaceAll(found -> {
                int day = Integer.parseInt(found.group(1));
                YearMonth within = YearMonth.of(Integer.parseInt(found.group(2)), month);
                if (within.isValidDay(day)) {
                    figures.add(new Figure(
                            BigDecimal.valueOf(within.atDay(day).toEpochDay()),
                            Measure.DATE,
                            found.group(),
                            true,
                            true));
                }
                return " ";
            });
        }
    }

    private void takeDecimals() {
        for (int i = 0; i < NumberWords.DECIMALS.size(); i++) {
            BigDecimal step = BigDecimal.ONE.movePointLeft(i);
            text = NumberWords.DECIMALS.get(i).matcher(text).replaceAll(found -> {
                figures.add(new Figure(step, Measure.DECIMALS, found.group()));
                return " ";
            });
        }
    }

    // From right to left, since the first number of a range takes the unit of the last.
    private void addDigits() {
        List<MatchResult> numbers = DIGITS.matcher(text).results().toList();
        List<Figure> found = new ArrayList<>();
        for (int i = numbers.size() - 1; i >= 0; i--) {
            int end = numbers.get(i).end();
            Measure.Found unit = Measure.at(text, end);
            boolean ranges = unit.measure() == Measure.NONE
                    && !found.isEmpty()
                    && RANGE.matcher(text)
                            .region(end, numbers.get(i + 1).start())
                            .matches();
            BigDecimal value =
                    new BigDecimal(numbers.get(i).group().replace(" ", "").replace(',', '.'));
            Measure measure = ranges ? found.get(found.size() - 1).measure() : unit.measure();
            String written = text.substring(numbers.get(i).start(), unit.end())
                    .replace("[", "")
                    .strip();
            found.add(new Figure(
                    value, measure, written, true, measure != Measure.NONE || isWeighty(value, numbers.get(i))));
        }
        Collections.reverse(found);
        figures.addAll(found);
    }

    private boolean isWeighty(BigDecimal bare, MatchResult number) {
        String before = text.substring(Math.max(0, number.start() - LOOK_BACK), number.start());
        boolean assigned = before.stripTrailing().endsWith("=")
                && !OPERATOR.matcher(text).region(number.end(), text.length()).lookingAt();
        return (assigned || bare.scale() > 0 || bare.compareTo(BigDecimal.TEN) >= 0) && !before.matches(".*§ ?: ?");
    }

    private void addWords() {
        for (int number = 0; number < NumberWords.COUNTS.size(); number++) {
            for (Matcher word = NumberWords.COUNTS.get(number).matcher(text); word.find(); ) {
                Measure.Found unit = Measure.at(text, word.end());
                figures.add(new Figure(
                        BigDecimal.valueOf(number), unit.measure(), text.substring(word.start(), unit.end())));
            }
        }
    }

    // Three quarters of S, written 3S/4, is a rule's 75 %.
    private void addFractions() {
        for (Matcher fraction = FRACTION.matcher(text); fraction.find(); ) {
            BigDecimal above = fraction.group(1) == null ? BigDecimal.ONE : new BigDecimal(fraction.group(1));
            BigDecimal share = above.movePointRight(2).divide(new BigDecimal(fraction.group(2)), MathContext.DECIMAL64);
            figures.add(new Figure(share, Measure.PERCENT, fraction.group()));
        }
    }
}
