package org.passby.whatif.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.model.LawText;
import org.passby.whatif.source.Figure.Form;

/** Finds the numbers of a paragraph, and leaves out what only looks like one: references, indices and footnotes. */
public final class Figures {
    private static final String REFERENCE = "[0-9]{1,3}(?:\\.[0-9]{1,3}){0,12}\\.?[a-zа-я]?(?![\\p{L}0-9]|,[0-9])";
    private static final Pattern REFERENCES = Pattern.compile("(?iu)(?<!\\p{L})"
            + "(?:\\p{L}*?(?:пункт|приложени|добавлени|дополнени|таблиц|сери|paragraph|annex|appendi|figure|table|supplement"
            + "|definition)\\p{L}*(?: of)?|formulae?|regulations? nos?\\.|рис\\.|fig\\.|para\\.|№|Nos?\\.|GTR) ?"
            + REFERENCE
            + "(?: ?(?:[–-]|,|и|или|and|or|to) ?(?=[0-9]+\\.[0-9]|[0-9][a-zа-я])" + REFERENCE + "){0,12}");
    private static final Pattern NO_NUMBER = Pattern.compile("ECE/[\\w./-]+|(?<=\\s)\\([0-9]{1,2}\\)"
            + "|[0-9]{1,3}(?:\\.[0-9]{1,3}){2,12}|(?<![0-9.,])(?<![0-9] )0[0-9]+(?![0-9]|[.,][0-9])|(?<=[Tt]he )(?:19|20)[0-9]{2}(?= \\p{Lu}\\p{Ll})"
            + "|(?<=\\(|\\t|according to |\\./| /|[–-] )[0-9]{1,2}\\.[0-9]{1,2}\\.(?![0-9])"
            + "|(?<=\\p{Ll}{3}\\. )[0-9]{1,2}(?= \\p{Lu}\\p{Ll})"
            + "|_\\{[^{}]*}|_[\\p{L}0-9]+"
            + "|(?<!\\p{L})[ij] ?(?:[+−-] ?[0-9]|= ?1, ?2(?![0-9]))"
            + "|(?<=[\\p{L}’'&&[^x]])(?<!lo?g)[0-9]+(?![0-9,.]*[0-9])|\\blog ?10\\b");
    private static final String SPACED = "[0-9]{1,3}(?: [0-9]{3}){1,4}(?![0-9])";
    private static final Pattern DIGITS =
            Pattern.compile("(?:(?=[1-9])" + SPACED + "|[0-9]{1,20})(?:[.,][0-9]{1,20})?");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![0-9.,])[1-9][0-9]{0,2}(?:,[0-9]{3}){1,4}(?![0-9])");
    private static final Pattern RANGE = Pattern.compile(" ?(?:[–±,-]|до|и|to|and) ?");
    private static final Pattern FRACTION =
            Pattern.compile("(?<![0-9.,])(?:([1-9]) ?\\p{L}?|\\p{L}) ?/ ?([2458])(?![0-9]|[.,][0-9])");
    private static final Pattern OPERATOR = Pattern.compile(" ?[-−–+*/×(]");
    private static final Pattern STANDARD = Pattern.compile(
            "(?:ISO|IE[CD])(?: standard)? ?[0-9]+(?:(?: |- ?)[0-9](?![0-9]))?(?:[:.-] ?([0-9]{4})(?:/[0-9]{4})?)?");
    private static final Pattern VULGAR = Pattern.compile("[½¼¾]");
    private static final Map<String, List<Integer>> SHARES =
            Map.of("½", List.of(2, 50), "¼", List.of(4, 25), "¾", List.of(4, 75));
    private static final int LOOK_BACK = 4;

    private final List<Figure> figures = new ArrayList<>();
    private final String paragraph;
    private final String original;

    // What has been read is blanked out, letter for letter, so that every position holds.
    private String text;

    private Figures(String paragraph, String text) {
        this.paragraph = paragraph;
        this.original = text;
        this.text = text;
    }

    /** The numbers of some words that may have markup. */
    public static List<Figure> of(String marked, boolean english) {
        return in("", Markup.plain(marked), english);
    }

    /** A paragraph's numbers, in order. In English a comma before three digits parts thousands; elsewhere, decimals. */
    static List<Figure> in(String paragraph, String plain, boolean english) {
        Figures found = new Figures(paragraph, plain);
        if (english) {
            found.text = THOUSANDS
                    .matcher(found.text)
                    .replaceAll(number -> number.group().replace(',', ' '));
        }
        found.take(NumberWords.DATE, found::addDate);
        found.take(NumberWords.DECIMALS, words -> {
            BigDecimal step = BigDecimal.ONE.movePointLeft(NumberWords.indexOf(words));
            found.add(words, words.end(), step, Measure.DECIMALS, Form.AMOUNT);
        });
        found.take(STANDARD, standard -> {
            if (standard.group(1) != null) {
                found.add(standard, standard.end(), new BigDecimal(standard.group(1)), Measure.NONE, Form.DIGITS);
            }
        });
        List.of(REFERENCES, NO_NUMBER).forEach(pattern -> found.take(pattern, nothing -> {}));
        found.addDigits();
        found.addWords();
        found.addFractions();
        found.figures.sort(Comparator.comparingInt(figure -> figure.place().start()));
        return List.copyOf(found.figures);
    }

    private void take(Pattern pattern, Consumer<MatchResult> reader) {
        text = pattern.matcher(text).replaceAll(found -> {
            reader.accept(found);
            return "_" + " ".repeat(found.group().length() - 1);
        });
    }

    private void add(MatchResult number, int unitEnd, BigDecimal value, Measure measure, Form form) {
        String written =
                original.substring(number.start(), unitEnd).replace("[", "").strip();
        figures.add(
                new Figure(new LawText.Figure(paragraph, number.start(), number.end(), value, written), measure, form));
    }

    private void addDate(MatchResult date) {
        int day = Integer.parseInt(Objects.requireNonNullElse(date.group(1), date.group(4)));
        int month = NumberWords.month(Objects.requireNonNullElse(date.group(2), date.group(3)));
        YearMonth within = YearMonth.of(Integer.parseInt(date.group(5)), month);
        if (within.isValidDay(day)) {
            add(date, date.end(), BigDecimal.valueOf(within.atDay(day).toEpochDay()), Measure.DATE, Form.THRESHOLD);
        }
    }

    // From right to left, since the first number of a range takes the unit of the last.
    private void addDigits() {
        List<MatchResult> numbers = DIGITS.matcher(text).results().toList();
        Measure measure = Measure.NONE;
        for (int i = numbers.size() - 1; i >= 0; i--) {
            MatchResult number = numbers.get(i);
            Measure.Found unit = Measure.at(text, number.end());
            boolean ranges = unit.measure() == Measure.NONE
                    && i + 1 < numbers.size()
                    && RANGE.matcher(text)
                            .region(number.end(), numbers.get(i + 1).start())
                            .matches();
            measure = ranges ? measure : unit.measure();
            BigDecimal value = new BigDecimal(number.group().replace(" ", "").replace(',', '.'));
            boolean weighty = measure != Measure.NONE || isWeighty(value, number);
            add(number, unit.end(), value, measure, weighty ? Form.THRESHOLD : Form.DIGITS);
        }
    }

    private boolean isWeighty(BigDecimal bare, MatchResult number) {
        String before = text.substring(Math.max(0, number.start() - LOOK_BACK), number.start())
                .stripTrailing();
        boolean assigned = !before.isEmpty()
                && "=≤≥<>".indexOf(before.charAt(before.length() - 1)) >= 0
                && !OPERATOR.matcher(text).region(number.end(), text.length()).lookingAt();
        return assigned || bare.scale() > 0 || bare.compareTo(BigDecimal.TEN) >= 0;
    }

    private void addWords() {
        for (Matcher word = NumberWords.WORD.matcher(text); word.find(); ) {
            int value = NumberWords.valueOf(word.group());
            if (value >= 0) {
                Measure.Found unit = Measure.at(text, word.end());
                Form form = NumberWords.isAmount(word.group()) ? Form.AMOUNT : Form.IMPLIED;
                add(word, unit.end(), BigDecimal.valueOf(value), unit.measure(), form);
            }
        }
    }

    // Three quarters of S, written 3S/4, is a rule's 75 %.
    private void addFractions() {
        for (Matcher fraction = FRACTION.matcher(text); fraction.find(); ) {
            BigDecimal above = fraction.group(1) == null ? BigDecimal.ONE : new BigDecimal(fraction.group(1));
            BigDecimal share = above.movePointRight(2).divide(new BigDecimal(fraction.group(2)), MathContext.DECIMAL64);
            add(fraction, fraction.end(), share, Measure.PERCENT, Form.IMPLIED);
        }
        for (Matcher sign = VULGAR.matcher(text); sign.find(); ) {
            List<Integer> share = Objects.requireNonNull(SHARES.get(sign.group()));
            add(sign, sign.end(), BigDecimal.valueOf(share.get(0)), Measure.NONE, Form.DIGITS);
            add(sign, sign.end(), BigDecimal.valueOf(share.get(1)), Measure.PERCENT, Form.IMPLIED);
        }
    }
}
