package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.input.Samples.CSV;
import static org.passby.input.Samples.HEAD;
import static org.passby.input.Samples.HEADER;
import static org.passby.input.Samples.ROWS;
import static org.passby.input.Samples.assertStatesAsClean;
import static org.passby.input.Samples.bytes;
import static org.passby.input.Samples.withRuns;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Dossiers;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.Run;
import org.passby.model.Fault;
import org.passby.model.Transcript;

/** However runs are laid out and saved, they give the same dossier. */
class LayoutsTest {
    private static final List<String> KEYS = List.of(HEADER.strip().split(","));

    @ParameterizedTest
    @EnumSource(Layout.class)
    void randomRunsAreReadBack(Layout layout) {
        Random random = new Random(layout.ordinal());
        for (int trial = 0; trial < 25; trial++) {
            List<List<String>> runs = randomRuns(random);
            byte[] table = layout.write(runs);
            Map<String, Object> expected = Keys.stated(Dossiers.parse("car.yaml", yaml(runs)));
            assertThat(Keys.stated(withRuns("", "runs", table))).as("%s", runs).isEqualTo(expected);
            Transcript transcript = Dossiers.loader().withRuns("runs", table).transcribe("car.yaml", bytes(HEAD));
            assertThat(Keys.stated(Dossiers.parse("read.yaml", transcript.yaml())))
                    .isEqualTo(expected);
        }
    }

    private static List<List<String>> randomRuns(Random random) {
        List<List<String>> runs = new ArrayList<>();
        int first = 2 + random.nextInt(3);
        for (int gear = first + random.nextInt(3); gear >= first; gear--) {
            for (String test : List.of("wot", "crs")) {
                for (int left = 2 + random.nextInt(5); left > 0; left--) {
                    runs.add(List.of(
                            test,
                            String.valueOf(gear),
                            tenths(random, 44),
                            tenths(random, 48),
                            tenths(random, 53),
                            test.equals("wot") ? String.valueOf(1800 + random.nextInt(2000)) : "",
                            tenths(random, 66),
                            tenths(random, 66),
                            (runs.size() == 1 || random.nextInt(6) == 0) ? "no" : "yes"));
                }
            }
        }
        return runs;
    }

    private static String tenths(Random random, int from) {
        return BigDecimal.valueOf(10L * from + random.nextInt(40), 1).toPlainString();
    }

    private static String yaml(List<List<String>> runs) {
        return HEAD + "  runs:\n"
                + runs.stream()
                        .map(run -> IntStream.range(0, KEYS.size())
                                .mapToObj(key -> KEYS.get(key) + ": " + run.get(key))
                                .collect(Collectors.joining(", ", "    - {", "}\n")))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Meßpunkt Süd",
        "windows-1251,Датчик 1",
        "KOI8-R,Датчик 1",
        "IBM866,Датчик 1",
        "GBK,汽车左边的传声器测量的噪声",
        "Big5,汽車左邊的傳聲器測量的噪音",
        "Shift_JIS,マイク表示",
        "EUC-JP,マイク表示"
    })
    void aMappedHeaderInACodePage(Charset charset, String header) {
        assertStatesAsClean(withRuns(
                "columns: {" + header + ": left}",
                "runs.csv",
                CSV.replace("left", header).getBytes(charset)));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Größe à Besançon: “élevée” – 20 °C",
        "windows-1251,Протокол испытания автомобиля",
        "KOI8-R,Испытательный полигон автомобилей",
        "IBM866,Испытательный полигон автомобилей",
        "GBK,汽车加速行驶车外噪声的测量记录",
        "Big5,汽車加速行駛車外噪音的測量記錄",
        "Shift_JIS,自動車の加速走行騒音を測定した記録",
        "EUC-JP,自動車の加速走行騒音を測定した記録"
    })
    void aTextShowsItsCodePage(Charset charset, String text) {
        assertThat(Dossiers.parse("car.yaml", ("id: '" + text + "'\n").getBytes(charset))
                        .id())
                .isEqualTo(text);
    }

    @Test
    void whatWasCopiedWithItsFence() {
        assertStatesAsClean(Dossiers.parse("car.yaml", "```yaml\n" + Samples.YAML + "```\n"));
        assertStatesAsClean(withRuns("", "a.csv", bytes("```csv\n" + CSV + "```\n")));
    }

    @Test
    void aTabMayFollowAColon() {
        assertStatesAsClean(
                Dossiers.parse("car.yaml", Samples.YAML.replace(": ", ":\t").replace(", ", ",\t ")));
    }

    @Test
    void wordsAndNumbersForYesAndNo() {
        assertStatesAsClean(
                withRuns("", "a.csv", bytes(CSV.replace("true", "1.0").replace("false", "0.0"))));
        assertStatesAsClean(
                withRuns("", "a.csv", bytes(CSV.replace("true", "valid").replace("false", "Invalid"))));
    }

    @Test
    void aRemarkOfTwoLinesIsNoStrayQuote() {
        String remark =
                "\"dry, calm, clear, no birds,\nno rain, no gusts, no dust, no leaves, no queue, no wind, none\"";
        assertStatesAsClean(
                withRuns("", "a.csv", bytes(CSV.replace("\n", ",\n").replace("false,", "false," + remark))));
    }

    @Test
    void aPhoneticGuideIsNoPartOfItsText() {
        assertStatesAsClean(withRuns(
                "",
                "a.xlsx",
                Workbooks.edited(CSV, xml -> xml.replace("<t>wot</t>", "<t>wot</t><rPh><t>ワ</t></rPh>"))));
    }

    @Test
    void dateCellsInIsoFormOrWithoutAFormat() {
        String keys = "key,value\napproval_date,";
        String ods = "<t:table-cell o:value-type='date' o:date-value='2021-03-01'><x:p>03/01/21</x:p></t:table-cell>";
        assertThat(List.of(
                        Workbooks.of("A", keys + "<c t='d'><v>2021-03-01T00:00:00</v></c>"),
                        Workbooks.of("A", keys + "44256"),
                        Workbooks.edited(
                                keys + "42794", xml -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>")),
                        Workbooks.openDocument(keys + ods, xml -> xml)))
                .allSatisfy(book ->
                        assertThat(Dossiers.parse("a", book).approvalDate()).isEqualTo("2021-03-01"));
    }

    @Test
    void aMergedTitleGivesItsUnitToNoColumn() {
        assertStatesAsClean(
                withRuns("", "a.xlsx", Workbooks.merged("Pass-by noise in dB(A)\n" + CSV, List.of("A1:I1"))));
    }

    @Test
    void initialsSideBySide() {
        assertStatesAsClean(withRuns("", "a.csv", bytes(CSV.replace("left,right", "L dB(A),R"))));
    }

    @Test
    void theApprovalForm() {
        String form = """
                ,Left-hand side dB(A),Right-hand side dB(A) 2/,Position of gear lever
                first measurement,76.8,77.3,2nd gear
                second measurement,76.5,77.0,D
                Test result:,76,,
                """;
        Dossier dossier = withRuns("", "form.csv", bytes(form));
        assertThat(Samples.runs(dossier))
                .map(run -> run.gear() + " " + run.levels())
                .containsExactly("2 [76.8, 77.3]", "null [76.5, 77]");
    }

    @Test
    void aGapInAColumnThatIsWrittenOutStaysAGap() {
        assertThat(Samples.runs(withRuns("", "a.csv", bytes("test,gear,left\nwot,3,70\nwot,3,71\ncrs,,64\n"))))
                .map(Run::gear)
                .containsExactly(3, 3, null);
    }

    @Test
    void aColumnModeHoldsTheTestOnlyIfItsCellsNameOne() {
        for (String header : new String[] {"Mode,test,left\nRoad,wot,70", "Exhaust mode,Mode,left\nRoad,wot,70"}) {
            assertThat(Samples.runs(withRuns("", "a.csv", bytes(header + "\nSport,crs,64\n"))))
                    .map(run -> run.mode() + " " + run.test())
                    .containsExactly("Road WOT", "Sport CRS");
        }
    }

    @Test
    void sidesThatWereDrivenApartStayApart() {
        String table = "gear,v_aa,side,level\n2,50,left,70\n2,51,right,71\n2,49,left,72\n2,49,right,73\n";
        assertThat(Samples.runs(withRuns("", "a.csv", bytes(table))))
                .map(run -> run.left() + "/" + run.right())
                .containsExactly("70/null", "null/71", "72/73");
    }

    @Test
    void severalTablesFollowOneAnother() {
        int half = ROWS.indexOf("wot,3,45.9");
        assertStatesAsClean(Dossiers.loader()
                .withRuns("a.csv", bytes(HEADER + ROWS.substring(0, half)))
                .withRuns("b.csv", bytes(HEADER + ROWS.substring(half)))
                .parse("car.yaml", bytes(HEAD)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mean,,,,,,67.1,66.9,",
                "wot,Ø,45.4,49.8,55.5,2468,69.9,69,",
                "Average gear 3,,,,,,67,66,",
                "MAX,,,,,,74.1,71.2,"
            })
    void aRowOfMeansIsNoRun(String row) {
        Dossier dossier = withRuns("", "a.csv", bytes(CSV.replace("crs,3,49.5,49.6", row + "\ncrs,3,49.5,49.6")));
        assertStatesAsClean(dossier);
        assertThat(dossier.source().warnings())
                .singleElement()
                .asString()
                .startsWith("a.csv:7: ")
                .contains("sums up other rows");
    }

    @Test
    void aFormulaShowsARowOfMeans() {
        String mean = "crs,3,,,,,<c><f>ROUND(AVERAGE($G$7:G10);1)</f><v>65</v></c>,64.9,true";
        assertStatesAsClean(withRuns("", "a.xlsx", Workbooks.of("A", CSV + mean)));
    }

    @Test
    void aTranscriptNamesEachCellAndWhatWasLeftOut() {
        String table = "Gear 3\nRun,1,2\nTest,Acc,\nLeft,\"70,1\",207\nRight,69,68\nDriver,A,B\n";
        Transcript transcript = Dossiers.loader()
                .withRuns("t.csv", bytes(table))
                .transcribe("car.yaml", bytes("id: \"a\\e: #\"\nvehicle: {seats: 2}"));
        assertThat(transcript.yaml()).isEqualTo("""
                id: "a\\u001B: #"
                vehicle:
                  seats: 2
                pass_by:
                  runs:
                    - {test: wot, gear: 3, left: 70.1, right: 69}  # t.csv: B3 A1 B4 B5
                    - {test: wot, gear: 3, left: 207, right: 68}  # B3 A1 C4 C5

                # Left out, or to be checked:
                # t.csv:6: column A "Driver": unknown column, ignored; map it under columns to read it
                # t.csv:2: column A "Run": taken for the numbers or names of the rows
                """);
        assertThat(transcript.rows().get(1).values()).containsEntry("left", new Transcript.Value("207", "t.csv", "C4"));
        assertThat(transcript.faults()).map(Fault::key).containsExactly("vehicle.category", "column C \"Left\" (left)");
    }
}
