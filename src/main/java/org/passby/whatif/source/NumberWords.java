package org.passby.whatif.source;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers, precisions and months as Russian and English write them in words. */
final class NumberWords {
    private static final String ORDINAL = "(?:ый|ой|ая|ое|ого|ому|ую|ым|ом)";

    /** A word that may be a number. */
    static final Pattern WORD = Pattern.compile("\\p{L}{3,}+");

    private static final Set<String> AMOUNTS =
            Set.of("two", "twice", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve");

    /** Each number's words, in a group of its own. */
    private static final Pattern COUNTS = words(
            "нул[ьяюе]|zero",
            "один|одн(?:а|о|ого|ой|ому|им|ом|у)|перв" + ORDINAL + "|one|first|once|single",
            "дв(?:а|е|ух|ум|умя)|об[ае]|обоих|дважды|вдвое|втор" + ORDINAL + "|two|second|twice|both|half",
            "тр(?:и|[её]х|[её]м|емя)|трет(?:ий|ья|ье|ьего|ьей|ью|ьем)|three|third",
            "четыр(?:е|[её]х|[её]м|ьмя)|четв[её]рт" + ORDINAL + "|four|fourth",
            "пят(?:ь|и|ью)|пят" + ORDINAL + "|five|fifth",
            "шест(?:ь|и|ью)|шест" + ORDINAL + "|six|sixth",
            "сем(?:ь|и)|седьм" + ORDINAL + "|seven|seventh",
            "восемь|восьми|восьм" + ORDINAL + "|eight|eighth",
            "девят(?:ь|и|ью)|nine",
            "десят(?:ь|и|ью)|ten",
            "одиннадцат(?:ь|и|ью)|eleven",
            "двенадцат(?:ь|и|ью)|twelve");

    /** The words for rounding to no, one and two decimals, each in a group of its own. */
    static final Pattern DECIMALS = words(
            "цел(?:ого|ых) (?:числа|значения|чисел)|integer|whole (?:number|decibel)",
            "(?:одной|ближайшей|первой) десятой|перво(?:го|й) (?:десятичного знака|значащей цифры|цифры после)"
                    + "|(?:first|one) (?:decimal|significant digit|digit after)|nearest tenth",
            "(?:одной|ближайшей) сотой|второ(?:го|й) (?:десятичного знака|значащей цифры|цифры после)"
                    + "|(?:second|two) (?:decimal|significant digit|digits? after)|nearest hundredth");

    /** The months, January first. */
    private static final List<String> MONTHS = List.of(
            "января|January",
            "февраля|February",
            "марта|March",
            "апреля|April",
            "мая|May",
            "июня|June",
            "июля|July",
            "августа|August",
            "сентября|September",
            "октября|October",
            "ноября|November",
            "декабря|December");

    private static final String MONTH = "(" + String.join("|", MONTHS) + ")";

    /** A date: its day and month in the first two groups, or its month and day in the next two, and then its year. */
    static final Pattern DATE =
            Pattern.compile("(?:([0-9]{1,2}) " + MONTH + "|\\b" + MONTH + " ([0-9]{1,2}),) ([0-9]{4})");

    private NumberWords() {}

    /** The number that a word stands for; -1 if none. */
    static int valueOf(String word) {
        Matcher count = COUNTS.matcher(word);
        return count.matches() ? indexOf(count) : -1;
    }

    /** Whether a word gives an amount. "One" is as often a pronoun. */
    static boolean isAmount(String word) {
        return AMOUNTS.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Which of a pattern's groups matched, from 0. */
    static int indexOf(MatchResult match) {
        int group = 1;
        while (match.group(group) == null) {
            group++;
        }
        return group - 1;
    }

    /** The number of a month, from 1. */
    static int month(String name) {
        int month = 0;
        while (!name.matches(MONTHS.get(month))) {
            month++;
        }
        return month + 1;
    }

    private static Pattern words(String... words) {
        return Pattern.compile("(?iu)(?<!\\p{L})(?:(" + String.join(")|(", words) + "))(?!\\p{L})");
    }
}
