package org.passby.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.input.Samples.CSV;
import static org.passby.input.Samples.assertStatesAsClean;
import static org.passby.input.Samples.bytes;
import static org.passby.input.Samples.refusal;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.facts.Dossier;
import org.passby.facts.Run;

/** The corners of ECMA-376 and of ODF 1.3 in which a reader could see another value than a spreadsheet shows. */
class SheetFormatsTest {
    private static final String WIND = "gear,left,wind\n3,70,";

    private static Dossier read(byte[] book) {
        return Samples.withRuns("", "runs", book);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t:formula='of:=1/0' o:value-type='float' o:value='0'|#DIV/0!|holds the error",
                "t:formula='of:=A(' o:value-type='float' o:value='0'|Err:508|holds the error",
                "t:formula='of:=NA()' o:value-type='string' o:string-value=''|#N/A|holds the error",
                "o:value-type='time' o:time-value='PT00H00M02S'|2|the time \"00:00:02\"",
                "o:value-type='currency' o:value='5'|kn 5.0|found \"5 kn\""
            })
    void anOpenDocumentCellThatIsNoSuchNumber(String attributes, String shown, String message) {
        String cell = "<t:table-cell " + attributes + "><x:p>" + shown + "</x:p></t:table-cell>";
        assertThat(refusal(() -> read(Workbooks.openDocument(WIND + cell, xml -> xml))))
                .contains(message);
    }

    private static byte[] formatted(String code, String saved) {
        return Workbooks.edited(
                WIND + "<c s='5'><v>" + saved + "</v></c>",
                xml -> code.matches("\\d\\d")
                        ? xml.replace("<xf numFmtId='166'/>", "<xf numFmtId='" + code + "'/>")
                        : xml.replace("0.0&quot; mph&quot;", code));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "45|2.3148148148148147e-05|the time \"00:00:02\"",
                "[h]:mm|1.5|the time \"36:00:00\"",
                "ss.0|2.8935185185185186e-05|the time \"00:00:02.5\"",
                "[$kn-409] 0|5|found \"5 kn\"",
                "General\" km/h\"|5|found \"5 km/h\"",
                "[&lt;1]0.0;0\" Bft\"|5|found \"5 Bft\""
            })
    void aFormatThatMakesItAnotherThing(String code, String saved, String message) {
        assertThat(refusal(() -> read(formatted(code, saved)))).contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0.00E+00", "#,##0.0_);[Red](0)", "# ?/?", "\"ca. \"0\" m/s\"", "0;\"gusty\"", "0\"*\"", "@"})
    void aFormatThatLeavesTheNumber(String code) {
        assertThat(Samples.runs(read(formatted(code, "2.5"))).get(0).windSpeedMs())
                .isEqualByComparingTo("2.5");
    }

    @Test
    void onlyTheFallbackOfAlternativeContentIsRead() {
        String both = "<m:AlternateContent xmlns:m='http://schemas.openxmlformats.org/markup-compatibility/2006'>"
                + "<m:Choice Requires='m'>$0</m:Choice><m:Fallback>$0</m:Fallback></m:AlternateContent>";
        byte[] book = Workbooks.edited(
                WIND + "<c s='4'><v>2</v></c>",
                xml -> xml.replaceAll("<xf numFmtId='0'/>|<font><strike val='0'/></font>|<row .*?</row>", both));
        assertThat(refusal(() -> read(book)))
                .startsWith("runs#A:2: ")
                .contains("struck out")
                .hasLineCount(1);
    }

    @Test
    void whatLiesUnderAnEmptyMergeIsEmpty() {
        String covered =
                "<t:table-cell t:number-columns-spanned='2'/>,<t:covered-table-cell o:value-type='float' o:value='70'/>";
        for (byte[] book : List.of(
                Workbooks.merged("gear,v_bb,left,right\n3,,70,71", List.of("B2:C2")),
                Workbooks.openDocument("gear,v_bb,left,right\n3," + covered + ",71", xml -> xml))) {
            assertThat(Samples.runs(read(book))).map(Run::left).containsOnlyNulls();
        }
    }

    @Test
    void eachCellOfASharedFormulaHasItsOwn() {
        byte[] book = Workbooks.of(
                "A",
                WIND
                        + "<c><f t='shared' si='0' ref='C2:C3'>LOG10(J2)/$K$1+Raw!K$2</f></c>\n3,71,<c><f t='shared' si='0'/></c>"
                        + "\n3,72,<c><f t='shared' si='1'/></c>");
        assertThat(refusal(() -> read(book)))
                .contains(
                        "\"=LOG10(J2)/$K$1+Raw!K$2\": VALUE", "\"=LOG10(J3)/$K$1+Raw!K$2\": VALUE", "\"(C4)\": VALUE");
    }

    @Test
    void escapesInTheTextOfAFormula() {
        assertStatesAsClean(
                read(Workbooks.of("A", CSV.replace("left", "<c t='str'><f>X1</f><v>Left_x000D_dB(A)</v></c>"))));
    }

    @Test
    void aThreadOfCommentsIsReadWithoutItsNotice() {
        Map<String, String> parts = Workbooks.parts(Map.of("A", Workbooks.rows(WIND + "2")));
        parts.put(
                "xl/worksheets/_rels/sheet1.xml.rels",
                "<R><Relationship Id='c' Type='r/hyperlink' Target='#a|b!A1'/><Relationship Id='a' Type='r/comments' Target='/old.xml'/>"
                        + "<Relationship Id='b' Type='r/threadedComment' Target='/new.xml'/></R>");
        parts.put(
                "old.xml",
                "<comments><commentList><comment ref='B2'><text><t>Notice</t></text></comment></commentList></comments>");
        parts.put(
                "new.xml",
                "<T><threadedComment ref='B2'><text>Gust?</text></threadedComment>"
                        + "<threadedComment ref='B2'><text>Yes</text></threadedComment></T>");
        assertThat(refusal(() -> read(Workbooks.zip(parts)))).contains("the comment \"Gust? Yes\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "</t:table>|</t:table><t:table t:name=\"'file:///log.ods'#Log\"><t:table-source/>ROWS</t:table>",
                "</t:table>|</t:table><t:dde-links><t:dde-link><t:table>ROWS</t:table></t:dde-link></t:dde-links>",
                "<t:table t:name='A'>|<t:table t:name='A'><t:table-source/><t:shapes><t:table>ROWS</t:table></t:shapes>"
            })
    void tablesThatAreNoSheets(String place, String with) {
        assertStatesAsClean(read(Workbooks.openDocument(CSV, xml -> {
            String rows = xml.substring(xml.indexOf("<t:table-row>"), xml.indexOf("</t:table>"));
            return xml.replace(place, with.replace("ROWS", rows));
        })));
    }

    @ParameterizedTest
    @ValueSource(strings = {"^", "\\", "]", "[", "&"})
    void anySeparatorThatIsDeclared(String separator) {
        String table = "sep=,\n" + CSV.replace("\n", ",\n").replaceFirst("true,", "true,\"two\nlines\"");
        assertStatesAsClean(read(bytes(table.replace(",", separator))));
    }
}
