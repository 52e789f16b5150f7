package org.passby.input.table;

import java.util.ArrayList;
import java.util.List;
import org.passby.document.Sides;
import org.passby.document.Spellings;

/** Other headers for the keys of tables, folded as {@link Spellings#folded} does it. */
final class HeaderSynonyms {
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

    private HeaderSynonyms() {}

    static List<String> of(String key) {
        return switch (key) {
            case "left" -> level(Sides.left(), "l");
            case "right" -> level(Sides.right(), "r");
            case "v_aa" -> combined(SPEED, split("aa аа entry 入线"), "approachspeed aakmh");
            case "v_pp" -> combined(SPEED, split("pp рр"), "ppkmh");
            case "v_bb" -> combined(SPEED, split("bb вв exit 出线"), "bbkmh");
            case "n_aa" -> combined(ENGINE_SPEED, split("aa аа 入线"), "aamin1 aa1min");
            case "n_pp" -> combined(ENGINE_SPEED, split("pp рр"), "ppmin1 pp1min");
            case "n_bb" -> combined(ENGINE_SPEED, split("bb вв 出线"), "bbmin1 bb1min");
            case "v_test" -> split("testspeed targetspeed");
            case "test" -> split("testtype");
            case "gear" ->
                split(
                        "gearno gearnumber gearposition gearlever positionofgearlever gang rapport передача 挡位 档位 ギヤ ギア 変速段");
            case "valid" -> split("validity validrun isvalid ok gültig gueltig valide зачёт зачет 有效 有効");
            case "mode" ->
                split(
                        "exhaustmode exhaustsetting soundmode drivingmode drivemode ridingmode ridemode modus fahrmodus режим");
            case "point" -> split("testpoint");
            case "wind_speed_ms" -> split("wind ветер");
            case "air_temperature_c" -> split("temperature temp airtemp");
            case "engine_speed_rpm" -> split("rpm drehzahl обороты");
            case "level_db" ->
                LEVEL.stream()
                        .filter(word ->
                                !split("l la lp mic microphone side noise").contains(word))
                        .toList();
            case "side" -> split("mic microphone micside seite côté сторона 侧 側");
            case "id" -> split("vehicleid dossierid");
            default -> List.of();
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
                if (place.length() > 1 || place.charAt(0) > '~') {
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
