package org.passby.input.table;

import java.util.ArrayList;
import java.util.List;
import org.passby.document.Sides;
import org.passby.document.Spellings;

/** The words of headers in the languages that tables are read in, folded as {@link Spellings#folded} does it. */
final class HeaderWords {
    private static final List<String> LEVEL =
            split("l level soundlevel soundpressurelevel noise noiselevel spl lmax lamax"
                    + " lafmax la lp mic microphone side pegel schallpegel schalldruckpegel niveau niveausonore уровень уровеньзвука"
                    + " уровеньшума 声级 噪声 騒音 騒音レベル");
    private static final List<String> SIDED = split("seite mikrofon côté micro сторона микрофон");
    private static final List<String> SPEED = split(
            "v speed speedat vehiclespeed vehiclespeedat velocity geschwindigkeit" + " vitesse скорость 车速 車速 速度");
    private static final List<String> ENGINE_SPEED = split("n enginespeed enginespeedat rpm rpmat enginerpm drehzahl"
            + " motordrehzahl régime régimemoteur обороты 转速 回転数");
    private static final List<String> PERHAPS_TEST =
            split("mode type kind condition runtype testmode drivingmode art prüfung"
                    + " prüfart messart fahrzustand versuch essai режим испытание 工况 試験 走行条件");
    private static final List<String> COUNTERS = split("run runno runnumber runid no nr number pass trial measurement"
            + " measurementno xvalue testno messung lauf fahrt lfdnr passage mesure заезд номер 次数 序号 回数 番号");

    private HeaderWords() {}

    /** All the headers that one of a key's {@linkplain org.passby.facts.Key#headers declared ones} stands for. */
    static List<String> of(String header) {
        int plus = header.indexOf(" + ");
        return plus < 0
                ? word(header)
                : combined(word(header.substring(0, plus)), word(header.substring(plus + 3)), "");
    }

    private static List<String> word(String word) {
        return switch (word) {
            case "<left level>" -> level(Sides.left(), "l");
            case "<right level>" -> level(Sides.right(), "r");
            case "<level>" ->
                LEVEL.stream()
                        .filter(each ->
                                !split("l la lp mic microphone side noise").contains(each))
                        .toList();
            case "<side>" -> split("mic microphone micside seite côté сторона 侧 側");
            case "<speed>" -> SPEED;
            case "<engine speed>" -> ENGINE_SPEED;
            case "<aa>" -> split("aa аа 入线");
            case "<pp>" -> split("pp рр");
            case "<bb>" -> split("bb вв 出线");
            case "<gear>" ->
                split(
                        "gearno gearnumber gearposition gearlever positionofgearlever gang rapport передача 挡位 档位 ギヤ ギア 変速段");
            case "<valid>" -> split("validity validrun isvalid ok gültig gueltig valide зачёт зачет 有效 有効");
            case "<mode>" ->
                split(
                        "exhaustmode exhaustsetting soundmode drivingmode drivemode ridingmode ridemode modus fahrmodus режим");
            case "<wind>" -> split("wind ветер");
            case "<temperature>" -> split("temperature temp airtemp");
            default -> List.of(Spellings.folded(word));
        };
    }

    /** Whether a header stands for {@code test} if its cells name one. */
    static boolean mayBeTest(String header) {
        return PERHAPS_TEST.contains(Spellings.folded(header));
    }

    /** Whether a header is that of the runs' numbers. */
    static boolean countsRuns(String header) {
        return header.equals("#") || COUNTERS.contains(Spellings.folded(header));
    }

    // An initial alone could be anything.
    private static List<String> level(List<String> side, String initial) {
        List<String> names = combined(LEVEL, split(String.join(" ", side) + " " + initial), String.join(" ", side));
        names.addAll(combined(SIDED, side, ""));
        return names;
    }

    /** Each quantity with each place, in either order, and some further names. */
    private static List<String> combined(List<String> quantities, List<String> places, String further) {
        List<String> names = new ArrayList<>(split(further));
        for (String quantity : quantities) {
            for (String place : places) {
                names.add(quantity + place);
                // L before a quantity says level, and not left.
                if (place.length() != 1 || place.charAt(0) > '~') {
                    names.add(place + quantity);
                }
            }
        }
        return names;
    }

    private static List<String> split(String words) {
        return words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
    }
}
