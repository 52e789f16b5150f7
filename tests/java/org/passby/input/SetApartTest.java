package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.passby.input.Samples.bytes;
import static org.passby.input.Samples.refusal;
import static org.passby.input.Samples.withRuns;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.DossierLoader;
import org.passby.Dossiers;
import org.passby.facts.Dossier;
import org.passby.facts.Run;

/** A cell means what is seen in it, and a row that is set apart never counts unseen, in XLSX and ODS alike. */
class SetApartTest {
    private static final String RUNS = """
            test,gear,v_bb,left,right,wind
            wot,3,55.5,68.7,68.6,2
            wot,3,55.6,74.1,71.2,4
            wot,3,55.2,69.2,68.3,3
            wot,3,55.8,68.9,68.5,1
            """;
    private static final String KEYS = "key,value\nid,a\ncategory,M1\nrated_power_kw,110\n";
    private static final String CARS = "id,category,rated_power_kw\na,M1,110\nb,M1,120\nc,M1,130\n";

    private static Dossier runs(String line, byte[] book) {
        return withRuns(line, "runs", book);
    }

    private static void assertSecondRunIsSetApart(byte[] book, String word) {
        String line = "cells: {valid: {\"" + word + "\": no}}";
        assertThat(refusal(() -> runs("", book)))
                .startsWith("runs#A:3: ")
                .contains(line)
                .hasLineCount(1);
        assertThat(Samples.runs(runs(line, book))).map(Run::valid).containsExactly(null, false, null, null);
        assertAllCount(runs(line.replace(": no", ": yes"), book));
    }

    private static void assertAllCount(Dossier dossier) {
        assertThat(Samples.runs(dossier)).isEqualTo(Samples.runs(runs("", bytes(RUNS))));
        assertThat(dossier.source().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "red:74.1|(red)",
                "pink:74.1|(red)",
                "ink:74.1|(red)",
                "unseen:74.1|(hidden)",
                "74.1{A dog barked}|(comment) A dog barked",
                "=AVERAGE(levels):74.1|(formula)"
            })
    void aMarkOnARun(String cell, String word) {
        Twins.of(RUNS.replace("74.1", cell)).forEach(book -> assertSecondRunIsSetApart(book, word));
    }

    @Test
    void aSpeedThatIsWorkedOutBesideTypedLevels() {
        Twins.of(RUNS.replace("55.6", "=(C2+C4)/2:55.6")).forEach(book -> assertSecondRunIsSetApart(book, "(formula)"));
    }

    static Stream<Arguments> conditions() {
        return Stream.of(
                arguments("type='expression'><formula>ROW()=3", "formula-is(ROW()=3)"),
                arguments(
                        "type='expression'><formula>AND($F2&gt;=$F$4+1,$A2=\"WOT\")",
                        "formula-is(AND([.$F2]&gt;=[.$F$4]+1;[.$A2]=\"WOT\"))"),
                arguments("type='cellIs' operator='greaterThan'><formula>70", "&gt;70"),
                arguments("type='cellIs' operator='notBetween'><formula>60</formula><formula>70", "not-between(60,70)"),
                arguments("type='containsText'><formula>NOT(ISERROR(SEARCH(\"74\",D2)))", "contains-text(\"74\")"));
    }

    private static List<byte[]> under(String rule, String condition, boolean struck) {
        return List.of(
                Twins.xlsx(
                        RUNS,
                        "<conditionalFormatting sqref='D2:D3 E2:E99'><cfRule dxfId='" + (struck ? 0 : 1) + "' " + rule
                                + "</formula></cfRule></conditionalFormatting>"),
                Twins.ods(
                        RUNS,
                        "<conditional-format target-range-address='A.D2:A.D3 A.E2:A.E99'><condition value='" + condition
                                + "' base-cell-address='A.D2' apply-style-name='" + (struck ? "struck" : "Pale one")
                                + "'/></conditional-format>"));
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void aMarkByACondition(String rule, String condition) {
        under(rule, condition, true).forEach(book -> assertSecondRunIsSetApart(book, "(struck)"));
        under(rule, condition, false).forEach(book -> assertSecondRunIsSetApart(book, "(red)"));
    }

    @Test
    void aConditionInAStyleOfOpenDocument() {
        String style = "<style name='if' family='table-cell'><map condition='cell-content()&gt;70'"
                + " apply-style-name='struck' base-cell-address='A.D2'/></style>";
        assertSecondRunIsSetApart(
                Twins.ods(RUNS.replaceAll("\\b(6|74)", "if:$1").replace(".if:", "."), "", style), "(struck)");
    }

    @Test
    void aConditionThatIsNotUnderstoodLeavesADoubt() {
        String line = "cells: {valid: {\"(condition)\": yes}}";
        for (byte[] book : under("type='expression'><formula>Log!A2", "formula-is([$Log.A2])", true)) {
            assertThat(refusal(() -> runs("", book))).contains(line);
            assertAllCount(runs(line, book));
        }
    }

    @Test
    void conditionsThatSetNothingApart() {
        Stream.of(
                        under("type='expression'><formula>MOD(ROW(),4)&lt;2", "formula-is(MOD(ROW();4)&lt;2)", false),
                        under("type='top10'><formula>", "top-elements(1)", false),
                        under("type='cellIs' operator='greaterThan'><formula>90", "&gt;90", true))
                .flatMap(List::stream)
                .forEach(book -> assertAllCount(runs("", book)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(test)|red:$1{Invalid runs are left out}",
                "(wot)|red:$1",
                "(wot(?=,3,55.[68]))|pink:$1",
                "(74.1)|green:$1",
                "(74.1)|dB:$1",
                "(left)|$1^1",
                "(74.1)|=E3+2.9:$1",
                "(74.1)|=AVERAGE(Raw!D2~D5):$1",
                "(74.1)|=75-D$1:$1",
                "(?m)(4)$|=F2+2:$1"
            })
    void ordinaryLooks(String place, String look) {
        Twins.of(RUNS.replaceAll(place, look.replace("D$", "D\\$"))).forEach(book -> assertAllCount(runs("", book)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(D2+D4+D5)/3", "AVERAGE(D2;D4)", "10*LOG10(SUMPRODUCT(D2~D5)/4)", "MAX(D2~E5)", "A!D5"})
    void aRowThatIsWorkedOutIsNoRun(String formula) {
        String mean = "wot,3,55.5,=" + formula + ":69,=" + formula.replace("D2", "E2") + ":68,2";
        for (byte[] book : Twins.of(RUNS + mean)) {
            assertThat(Samples.runs(runs("", book))).hasSize(4);
            assertThat(runs("", book).source().warnings())
                    .singleElement()
                    .asString()
                    .startsWith("runs#A:6: its formula");
        }
    }

    @Test
    void aColumnThatIsWorkedOutIsNoRun() {
        Twins.of("gear,3,3,3\nleft,70,72,=(B2+C2)/2:71\nright,69,71,=(B3+C3)/2:70")
                .forEach(book -> assertThat(Samples.runs(runs("", book))).hasSize(2));
    }

    @Test
    void aHiddenColumn() {
        for (byte[] book : List.of(
                Twins.xlsx(RUNS, "<cols><col min='6' max='6' width='0'/></cols>"),
                Twins.ods(
                        RUNS,
                        "<table-column number-columns-repeated='5'/>"
                                + "<table-column-group display='false'><table-column/></table-column-group>"))) {
            assertThat(refusal(() -> runs("", book))).contains("column F", "columns: {wind: wind_speed_ms}");
            assertAllCount(runs("columns: {wind: wind_speed_ms}", book));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b,M1,PS:120|found \"120 PS\"",
                "b,M1,120^1|found \"120¹\"",
                "!b,M1,120|cells: {valid: {\"(hidden)\": no}}",
                "red:b,M1,120|cells: {valid: {\"(red)\": no}}",
                "b,M1,120{void}|cells: {valid: {\"(comment) void\": no}}"
            })
    void aVehicleCostsOnlyItself(String row, String message) {
        for (byte[] book : Twins.of(CARS.replace("b,M1,120", row))) {
            assertThat(Samples.outcomes(Dossiers.loader().batch("cars", book)))
                    .satisfiesExactly(
                            a -> assertThat(a).isEqualTo("2 a"),
                            b -> assertThat(b).startsWith("3 cars#A:3: ").contains(message),
                            c -> assertThat(c).isEqualTo("4 c"));
        }
    }

    @Test
    void filteredVehiclesAndTheirMeanAreLeftOut() {
        for (byte[] book : Twins.of(CARS.replace("b,", "!b,") + "all,M1,=(C2+C4)/2:120")) {
            assertThat(Samples.outcomes(base("cells: {valid: {(hidden): no}}").batch("cars", book)))
                    .containsExactly("2 a", "4 c");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"!armoured,yes|(hidden)", "armoured,red:yes|(red)", "armoured,yes{void}|(comment) void"})
    void aKeyThatIsSetApart(String row, String word) {
        String key = "cells.valid." + word;
        Twins.of(KEYS + row)
                .forEach(book -> assertThat(refusal(() -> Dossiers.parse("a", book)))
                        .contains("a#A:5: ", "the key " + key + " and the value no"));
        Twins.of(KEYS + row + "\n" + key + ",no")
                .forEach(book -> assertThat(Dossiers.parse("a", book).vehicle().armoured())
                        .isNotEqualTo(true));
        Twins.of(KEYS + row + "\n" + key + ",yes")
                .forEach(book -> assertThat(Dossiers.parse("a", book).vehicle().armoured())
                        .isTrue());
    }

    @ParameterizedTest
    @CsvSource({"value 2,value 2", "Estate,Estate", "value,column C", "'',column C"})
    void aSecondColumnOfValues(String header, String name) {
        String table = KEYS.replace("value", "value," + header).replace("110", "110,150");
        Twins.of(table)
                .forEach(book -> assertThat(refusal(() -> Dossiers.parse("a", book)))
                        .contains("column C", "the key columns." + name + " and the value ignore"));
        Twins.of(table + "columns." + name + ",ignore")
                .forEach(book -> assertThat(Dossiers.parse("a", book).vehicle().ratedPowerKw())
                        .isEqualByComparingTo("110"));
    }

    @Test
    void aUnitBesideAValue() {
        Twins.of(KEYS.replace("110", "204,PS"))
                .forEach(book ->
                        assertThat(refusal(() -> Dossiers.parse("a", book))).contains("expected the unit kW"));
    }

    @Test
    void aMappedHeaderThatIsAbsent() {
        String columns = "columns: {Class: category, kW: rated_power_kw, Approved: approval_date, \"*\": ignore}\n";
        byte[] table = bytes("Class,kW,Date\nM1,110,2025-03-10");
        assertThat(refusal(() -> base(columns + "approval_date: 2021-01-01").parse("a.csv", table)))
                .contains("no column is headed \"Approved\"", "columns: {Date: approval_date}");
        assertThat(base(columns).parse("a.csv", table).source().warnings())
                .singleElement()
                .asString()
                .contains("\"Approved\"");
        Dossier mended = base(columns.replace("{", "{Date: approval_date, ")).parse("a.csv", table);
        assertThat(mended.approvalDate()).isEqualTo("2025-03-10");
        assertThat(mended.source().warnings()).isEmpty();
        assertThat(runs("columns: {Breeze: valid}", bytes("gear,left,Gust\n3,70,no"))
                        .source()
                        .warnings())
                .anyMatch(warning -> warning.contains("no column is headed \"Breeze\""));
    }

    @Test
    void twoColumnsUnderOneHeader() {
        byte[] table = bytes("id,category,Power,Power\na,M1,150,110");
        String placed = "\"Power (column D)\": vehicle.rated_power_kw";
        assertThat(refusal(() -> base("columns: {Power: rated_power_kw}").parse("a.csv", table)))
                .contains("columns: {" + placed + "}");
        Dossier dossier =
                base("columns: {Power: rated_power_kw, " + placed + "}").parse("a.csv", table);
        assertThat(dossier.vehicle().ratedPowerKw()).isEqualByComparingTo("110");
        assertThat(dossier.source().warnings()).isEmpty();
    }

    @Test
    void whatInstrumentsWrite() {
        String settings = "Logger\nSamples,4,4,4,4,4\n";
        assertAllCount(runs("", bytes((settings + "***End_of_Header***\n" + RUNS).replace(',', '\t'))));
        assertThat(refusal(() -> runs("", bytes(settings + RUNS)))).contains("columns: {Samples 4 4 4 4 4: ignore}");
        assertThat(refusal(() -> runs("", bytes(RUNS.replace(",", "  "))))).contains("save it as CSV");
    }

    private static DossierLoader base(String text) {
        return Dossiers.loader().withBase("base.yaml", bytes(text));
    }
}
