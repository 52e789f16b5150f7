package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.passby.input.Samples.CSV;
import static org.passby.input.Samples.HEAD;
import static org.passby.input.Samples.HEADER;
import static org.passby.input.Samples.ROWS;
import static org.passby.input.Samples.assertSameAsClean;
import static org.passby.input.Samples.semicolons;
import static org.passby.input.Samples.write;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Dossiers;
import org.passby.facts.Dossier;

/** A table gives the clean dossier's whole report, however it was saved. */
class TableFormsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> texts() {
        return Stream.of(
                arguments("clean", CSV),
                arguments("semicolons", CSV.replace(',', ';')),
                arguments("tabs", CSV.replace(',', '\t')),
                arguments("bars", CSV.replace(',', '|')),
                arguments("a sep= line", "sep=:\n" + CSV.replace(',', ':')),
                arguments("a sep= line with its own separator", "sep=;\r\n" + semicolons(CSV)),
                arguments("decimal commas", semicolons(CSV)),
                arguments("decimal commas and tabs", semicolons(CSV).replace(';', '\t')),
                arguments("decimal commas in quotes", CSV.replaceAll("(\\d+)\\.(\\d)", "\"$1,$2\"")),
                arguments("three decimals", semicolons(CSV).replaceAll("(,\\d)", "$100")),
                arguments("thousands by points", semicolons(CSV).replace(";24", ";2.4")),
                arguments("thousands by commas", CSV.replaceAll(",24(\\d\\d)", ",\"2,4$1\"")),
                arguments("thousands by spaces", CSV.replace(",24", ",2\u00A04")),
                arguments("Windows line ends", CSV.replace("\n", "\r\n")),
                arguments("old Mac line ends", CSV.replace('\n', '\r')),
                arguments("no last line end", CSV.strip()),
                arguments("title rows", "Track 2, \"north\" end\nGear,3\nTemperature,12,°C\n\n" + CSV),
                arguments("titles with commas over semicolons", "Car 1, day 2, 3, 4\n" + semicolons(CSV)),
                arguments("empty rows", "\n" + CSV.replace("\n", "\n\n,,,,,,,,\n")),
                arguments("an empty first and last column", CSV.replaceAll("(?m)^(.+)$", ",$1,")),
                arguments("stray spaces", CSV.replace(",", " \u00A0, ")),
                arguments("quotes everywhere", CSV.replaceAll("([\\w.]+)", " \"$1\"")),
                arguments("upper case", CSV.toUpperCase(Locale.ROOT)),
                arguments(
                        "people's headers",
                        "Test,Gear,v AA' [km/h],V_PP’ (kph),vBB km/h,n_BB′ (rpm),Left dB(A),L right [dBA],Valid?\n"
                                + ROWS),
                arguments(
                        "headers in words",
                        "Mode,Gear no.,Speed at AA',Speed PP in km/h,Exit speed,Engine speed BB [min⁻¹],LAFmax left,Right mic,Valid (y/n)\n"
                                + ROWS),
                arguments("a header of two lines", CSV.replace("v_aa", "\"v AA'\n[km/h]\"")),
                arguments("a row of units", HEADER + ",-,km/h,km/h,[km/h],1/min,dB(A),dB(A),\n" + ROWS),
                arguments("rows that draw a line", HEADER + ",-,-,-,-,-,-,-,\n" + ROWS + "=====\n"),
                arguments("full-width digits", CSV.replace("69.2", "６９．２")),
                arguments("binary fractions", CSV.replace("68.6", "68.59999999999999")),
                arguments("another order", CSV.replaceAll("(?m)^(\\w+),(\\w+),(.*),(\\w+)$", "$4,$2,$3,$1")),
                arguments("acc and cruise", CSV.replace("wot", "acc").replace("crs", "Cruise")),
                arguments("yes and no", CSV.replace("true", "yes").replace("false", "No")),
                arguments("x and no", CSV.replace("true", "x").replace("false", "no")),
                arguments("1 and 0", CSV.replace("true", "1").replace("false", "0")),
                arguments(
                        "units in cells",
                        CSV.replace(",68.7,", ",68.7 dB(A),")
                                .replace("2468", "2468 1/min")
                                .replace(",3,", ",3rd,")),
                arguments("dashes for nothing", CSV.replace(",,", ",-,")),
                arguments(
                        "empty cells left off",
                        CSV.replaceAll("(?m)^((?:[^,\n]*,){5})([^,\n]*),(.*)$", "$1$3,$2")
                                .replace(",\n", "\n")),
                arguments("the dossier's id", "id," + HEADER + ROWS.replaceAll("(?m)^(?=.)", "car,")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("texts")
    void textTable(String form, String text) {
        assertSameAsClean(withRuns(write(folder, "runs.csv", text)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void encoding(Charset charset, boolean mark) {
        String text = (mark ? "\uFEFF" : "") + CSV.replace("valid", "gültig").replace("v_aa", "v AA’");
        assertSameAsClean(withRuns(write(folder, "runs.txt", text.getBytes(charset))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "UTF-16", "UTF-8"})
    void cyrillic(Charset charset) {
        String text = "Протокол испытаний\n"
                + semicolons(CSV)
                        .replace("gear", "Передача")
                        .replace("left", "Слева, дБА")
                        .replace("true", "да")
                        .replace("false", "нет");
        assertSameAsClean(withRuns(write(folder, "runs.csv", text.getBytes(charset))));
    }

    static Stream<Arguments> sheets() {
        return Stream.of(
                arguments("clean", CSV),
                arguments("title and empty rows", "Runs of the day\n\n" + CSV.replace("\n", "\n\n")),
                arguments("numbers as text", CSV.replaceAll("(\\d+\\.?\\d*)", " $1")),
                arguments(
                        "binary fractions",
                        CSV.replace("69.2", "69.200000000000003").replace("68.6", "68.599999999999994")),
                arguments("an exponent", CSV.replace("2468", Workbooks.number("2.468E3"))),
                arguments("a format with a unit", CSV.replace("69.2", "<c s='3'><v>69.2</v></c>")),
                arguments("shared rich text", CSV.replace("wot", "<c t='s'><v>0</v></c>")),
                arguments(
                        "booleans",
                        CSV.replace("true", "<c t='b'><v>1</v></c>").replace("false", "<c t='b'><v>0</v></c>")),
                arguments(
                        "formulas' saved values",
                        CSV.replace("69.2", "<c><f>G2+0.5</f><v>69.2</v></c>")
                                .replace("crs", "<c t='str'><f>LOWER(Z1)</f><v>crs</v></c>")
                                .replace(",,", ",<c t='str'><f>\"\"</f><v></v></c>,")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sheets")
    void workbook(String form, String table) {
        assertSameAsClean(withRuns(write(folder, "runs.xlsx", Workbooks.of("Notes", "Dry all day", "Sheet2", table))));
    }

    @Test
    void aWorkbookWithoutStylesOrSharedTexts() {
        Map<String, String> parts =
                Workbooks.parts(Map.of("A", Workbooks.rows(CSV).replaceAll(" r='\\d+'", "")));
        parts.keySet().removeAll(List.of("xl/styles.xml", "xl/sharedStrings.xml"));
        parts.put("[Content_Types].xml", "<Types/>");
        assertSameAsClean(withRuns(write(folder, "runs.xlsx", Workbooks.zip(parts))));
    }

    @Test
    void aPathStandsForTheRuns() {
        write(folder, "day 1/runs.tsv", CSV.replace(',', '\t'));
        Dossier dossier = Dossiers.read(write(folder, "car.yaml", HEAD + "  runs: day 1\\runs.tsv\n"));
        assertSameAsClean(dossier);
        assertThat(dossier.source().tables())
                .containsExactly(folder.resolve("day 1/runs.tsv").toString());
    }

    @Test
    void aSheetIsChosenByItsName() {
        String other = CSV.replace("68.7", "75");
        write(folder, "runs.xlsx", Workbooks.of("Monday", other, "Tuesday", CSV));
        write(folder, "tests.xlsx", Workbooks.of("ASEP", other, "Pass-by", CSV));
        assertSameAsClean(withRuns(folder.resolve("runs.xlsx#tuesday")));
        assertSameAsClean(Dossiers.read(write(folder, "a.yaml", HEAD + "  runs: runs.xlsx#Tuesday\n")));
        assertSameAsClean(Dossiers.read(write(folder, "b.yaml", HEAD + "  runs: tests.xlsx\n")));
    }

    @Test
    void aPathPassesOverTheSheetOfAnotherTestButNotOverRuns() {
        write(folder, "a.xlsx", Workbooks.of("Runs", CSV, "Exhaust", "rpm,level,valid\n3000,80,yes\n3000,81,yes"));
        assertSameAsClean(Dossiers.read(write(folder, "a.yaml", HEAD + "  runs: a.xlsx\n")));
        write(folder, "b.xlsx", Workbooks.of("pass_by", CSV, "More", ROWS));
        assertThat(Samples.refusal(() -> Dossiers.read(write(folder, "b.yaml", HEAD + "  runs: b.xlsx\n"))))
                .startsWith("b.xlsx#More:1: column A: this looks like a run");
    }

    @Test
    void aDossierMapsColumns() {
        Path runs = write(
                folder,
                "runs.csv",
                CSV.replace("left", "Ch 1 [dB(A)]").replace("right", "2").replace("\n", ",note\n"));
        assertSameAsClean(Dossiers.read(
                write(folder, "car.yaml", HEAD + "columns: {ch 1: left, 2: right, Note: ignore}\n"), runs));
    }

    @Test
    void whatIsNotReadIsNamedInAWarning() {
        String table = CSV.replace("\n", ",\n").replace("valid,", "v_tset,Driver") + "# rain from here\n,,,,,,,,,Ann\n";
        Dossier dossier = Dossiers.read(write(folder, "car.yaml", Samples.YAML), write(folder, "runs.csv", table));
        assertThat(dossier.source().warnings())
                .map(Samples::local)
                .containsExactlyInAnyOrder(
                        "car.yaml:20: pass_by.runs: replaced by the rows of runs.csv",
                        "runs.csv:1: column I \"v_tset\": unknown column, ignored; did you mean v_test?",
                        "runs.csv:1: column J \"Driver\": unknown column, ignored; map it under columns to read it",
                        "runs.csv:11: the row starts with #, and is skipped as a comment",
                        "runs.csv:12: \"Ann\" is taken for a note, and is not read");
        assertThat(Samples.runs(dossier)).hasSize(9);
    }

    @Test
    void listsInCells() {
        write(
                folder,
                "cores.csv",
                "Voids %,absorption_low,absorption_high\n6.5,0.05;0.06;0.07;0.08,0.04; 0.05; 0.06; 0.07\n");
        Dossier listed = Dossiers.parse("b.yaml", """
                track:
                  cores:
                    - {voids_percent: 6.5, absorption_low: [0.05, 0.06, 0.07, 0.08], absorption_high: [0.04, 0.05, 0.06, 0.07]}
                """);
        assertThat(Dossiers.read(write(folder, "a.yaml", "track: {cores: cores.csv}"))
                        .track())
                .isEqualTo(listed.track());
    }

    @Test
    void columnsTellTheSection() {
        assertThat(withRuns(write(folder, "a.csv", "gear,point,left\n2,P1,70"))
                        .asep()
                        .runs()
                        .get(0)
                        .point())
                .isEqualTo(1);
        assertThat(withRuns(write(folder, "b.csv", "Outlet;Engine speed;Level\nrear;3750;76,5"))
                        .stationary()
                        .readings()
                        .get(0)
                        .levelDb())
                .isEqualByComparingTo("76.5");
        Dossier both =
                withRuns(write(folder, "c.csv", "section,gear,point,left\npass_by,3,,70\nasep,2,1,71\nasep,2,2,72"));
        assertThat(both.passBy().runs()).hasSize(1);
        assertThat(both.asep().runs()).hasSize(2);
        assertThat(both.source().warnings()).isEmpty();
        Dossier motorcycle = Dossiers.read(
                write(folder, "m.yaml", "vehicle: {category: L3}"), write(folder, "d.csv", "gear,left\n2,78"));
        assertThat(motorcycle.methodA().runs()).hasSize(1);
    }

    private Dossier withRuns(Path table) {
        return Dossiers.read(write(folder, "car.yaml", HEAD), table);
    }
}
