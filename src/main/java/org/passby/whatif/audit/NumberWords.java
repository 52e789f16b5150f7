package org.passby.whatif.audit;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers, precisions and months as Russian and English write them in words. */
final class NumberWords {
    private static final String ORDINAL = "(?:ый|ой|ая|ое|ого|ому|ую|ым|ом)";

    /** Each number's words, at its index. */
    static final List<Pattern> COUNTS = words(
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

    /** The words for rounding to as many decimals as their index. */
    static final List<Pattern> DECIMALS = words(
            "цел(?:ого|ых) (?:числа|значения|чисел)|integer|whole (?:number|decibel)",
            "(?:одной|ближайшей|первой) десятой|перво(?:го|й) (?:десятичного знака|значащей цифры|цифры после)"
                    + "|(?:first|one) (?:decimal|significant digit|digit after)|nearest tenth",
            "(?:одной|ближайшей) сотой|второ(?:го|й) (?:десятичного знака|значащей цифры|цифры после)"
                    + "|(?:second|two) (?:decimal|significant digit|digits? after)|nearest hundredth");

    /** The months, January first. */
    static final List<String> MONTHS = List.of(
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

    private NumberWords() {}

    private static List<Pattern> words(String... words) {
        return Stream.of(words)
                .map(word -> Pattern.compile("(?iu)(?<!\\p{L})(?:" + word + ")(?!\\p{L})"))
                .toList();
    }
}
