package org.passby.whatif.source;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a number measures, as Russian and English texts write it and as the dossier's keys end. */
public enum Measure {
    NONE("(?!)", "(?!)"),
    DECIMALS("(?!)", "(?!)"),
    DATE("(?!)", "(?!)"),
    PERCENT("%|per ?cent|-?процент\\p{L}*", "percent"),
    DECIBEL("дБ|децибел\\p{L}*|dBA?|decibels?", "db"),
    ACCELERATION("[мm] ?/ ?[сcs]²", "ms2"),
    WIND_SPEED("[мm] ?/ ?[сcs]", "(?:speed|wind_accuracy)_ms"),
    ROAD_SPEED("[кk]?[мm] ?/ ?[чh]", "kmh|v_(?:aa|pp|bb|test)"),
    ENGINE_SPEED("об\\.? ?/ ?мин|мин\\.?⁻¹|min\\.?⁻¹|rpm|revolutions per minute", "rpm|n_(?:aa|bb)"),
    CAPACITY("см³|cm³|cc", "cm3"),
    SPECIFIC_POWER("кВт ?/ ?т|kW ?/ ?t|кг ?/ ?кВт|kg ?/ ?kW|кг на кВт|kg per kW", "(?!)"),
    POWER("кВт|kW", "kw"),
    KILOGRAM("кг|kg", "kg"),
    TONNE("т|тонн\\p{L}*|t|tonnes?|tons?", "(?!)"),
    MILLIMETRE("мм|mm", "mm"),
    METRE("м|метр\\p{L}*|m(?![ _]?\\{?(?:ro|t|target)\\b)|met(?:re|er)s?", "m"),
    MILLISECOND("мс|ms", "ms"),
    SECOND("секунд\\p{L}*|seconds?", "s"),
    DAY("дн(?:я|ей)|days?", "days"),
    WEEK("недел\\p{L}*|weeks?", "weeks"),
    MONTH("-?месяц\\p{L}*|-?месячн\\p{L}*|-?months?", "months"),
    YEAR("лет|года?|years?", "years"),
    DEGREE("° ?[CС]?|degrees?", "c|deg"),
    PRESSURE("гПа|hPa", "hpa"),
    FREQUENCY("Гц|Hz", "hz");

    private static final Map<List<Measure>, Integer> FACTORS = Map.of(
            List.of(TONNE, KILOGRAM), 1000,
            List.of(METRE, MILLIMETRE), 1000,
            List.of(SECOND, MILLISECOND), 1000,
            List.of(WEEK, DAY), 7,
            List.of(YEAR, MONTH), 12);

    private final Pattern written;
    private final Pattern keyEnding;

    Measure(String written, String keyEnding) {
        this.written = Pattern.compile("(?: ?[\\[*]? ?)(?:" + written + ")(?![\\p{L}_])");
        this.keyEnding = Pattern.compile("(?:.*[_.])?(?:" + keyEnding + ")");
    }

    /** A unit in a text, and where it ends. */
    public record Found(Measure measure, int end) {}

    /** The unit that starts at a position of a text. */
    public static Found at(String text, int position) {
        for (Measure measure : values()) {
            Matcher unit = measure.written.matcher(text).region(position, text.length());
            if (unit.lookingAt()) {
                return new Found(measure, unit.end());
            }
        }
        return new Found(NONE, position);
    }

    /** The unit that a key such as {@code rated_power_kw} or {@code ratedPowerKw} has in its name. */
    public static Measure ofKey(String key) {
        String snake = key.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(measure ->
                        snake.contains("_") && measure.keyEnding.matcher(snake).matches())
                .findFirst()
                .orElse(NONE);
    }

    /** Whether an amount of this unit equals an amount of another, as 2 years equal 24 months. */
    public boolean equates(BigDecimal amount, Measure other, BigDecimal otherAmount) {
        int up = FACTORS.getOrDefault(List.of(this, other), 1);
        int down = FACTORS.getOrDefault(List.of(other, this), 1);
        return (this == other || up != down)
                && amount.multiply(BigDecimal.valueOf(up)).compareTo(otherAmount.multiply(BigDecimal.valueOf(down)))
                        == 0;
    }
}
