package org.passby.input;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes one table both as XLSX and as ODS. A cell may be {@code red:70.1}, to give it one of the styles here, or
 * {@code =G2+G3:140}, to give it a formula and its saved value; a formula has ; for its commas and ~ for its colons.
 * A row that starts with {@code !} is hidden.
 */
final class Twins {
    private static final List<String> STYLES = List.of("", "red", "pink", "ink", "green", "PS", "dB", "unseen");
    private static final String XLSX_STYLES = """
            <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0\\ \\P\\S'/>
            <numFmt numFmtId='165' formatCode='0.0&quot; dB(A)&quot;_);[Red]\\-0'/><numFmt numFmtId='166' formatCode=';;;'/></numFmts>
            <fonts><font/><font><color indexed='10'/></font></fonts>
            <fills><fill><patternFill patternType='none'><fgColor rgb='FFFF0000'/></patternFill></fill>
            <fill><patternFill patternType='solid'><fgColor rgb='FFFF0000'/></patternFill></fill>
            <fill><patternFill patternType='solid'><fgColor theme='1' tint='0.8'/></patternFill></fill>
            <fill><patternFill patternType='solid'><fgColor rgb='FF00B050'/><bgColor rgb='FFFF0000'/></patternFill></fill></fills>
            <cellXfs><xf/><xf fillId='1'/><xf fillId='2'/><xf fontId='1'/><xf fillId='3'/>
            <xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/></cellXfs>
            <dxfs><dxf><font><strike/></font></dxf><dxf><fill><patternFill><bgColor rgb='FFFFC7CE'/></patternFill></fill></dxf></dxfs>
            </styleSheet>""";
    private static final String THEME = "<theme><themeElements><clrScheme><dk1><sysClr val='windowText'/></dk1>"
            + "<accent1><srgbClr val='C00000'/></accent1></clrScheme></themeElements></theme>";
    private static final String ODS_STYLES = """
            <style name='red' family='table-cell' parent-style-name='Bad_20_one'/>
            <style name='Bad_20_one' family='table-cell'><properties background-color='#ff0000'/></style>
            <style name='pink' display-name='Pale one' family='table-cell'><properties background-color='#ffc7ce'/></style>
            <style name='ink' family='table-cell'><properties color='#c9211e'/></style>
            <style name='green' family='table-cell' parent-style-name='red'><properties background-color='#00b050'/></style>
            <style name='green' family='text'><properties text-line-through-style='solid'/></style>
            <style name='struck' family='table-cell'><properties text-line-through-style='solid'/></style>
            <style name='up' family='text'><properties text-position='super 58%'/></style>""";
    private static final Pattern CELL =
            Pattern.compile("(?:(=[^:]*):|(\\w+):(?! ))?([^^{]*)(?:\\^(\\d))?(?:\\{(.*)})?");

    private Twins() {}

    static List<byte[]> of(String table) {
        return List.of(xlsx(table, ""), ods(table, ""));
    }

    /** An XLSX workbook with more elements behind its rows. Conditional style 0 is struck out, and 1 is pink. */
    static byte[] xlsx(String table, String more) {
        StringBuilder rows = new StringBuilder();
        StringBuilder comments = new StringBuilder();
        int number = 0;
        for (String line : table.lines().toList()) {
            rows.append("<row r='" + ++number + "' hidden='" + line.startsWith("!") + "'>");
            char column = 'A';
            for (String written : line.replaceFirst("^!", "").split(",", -1)) {
                Cell cell = Cell.of(written);
                rows.append(cell.xlsx());
                if (cell.comment != null) {
                    comments.append("<comment ref='" + column + number + "'><text><r><t>" + cell.comment
                            + "</t></r></text></comment>");
                }
                column++;
            }
            rows.append("</row>");
        }
        Map<String, String> parts = Workbooks.parts(Map.of("A", rows.toString()));
        parts.replaceAll((name, xml) -> xml.replace("</sheetData>", "</sheetData>" + more));
        parts.put("xl/styles.xml", XLSX_STYLES);
        parts.put("xl/theme/theme1.xml", THEME);
        parts.put("xl/notes.xml", "<comments><commentList>" + comments + "</commentList></comments>");
        parts.put(
                "xl/worksheets/_rels/sheet1.xml.rels",
                "<Relationships><Relationship Id='a' Type='r/comments' Target='../notes.xml'/></Relationships>");
        return Workbooks.zip(parts);
    }

    /** An ODS workbook with more elements behind its rows. */
    static byte[] ods(String table, String more) {
        return ods(table, more, "");
    }

    static byte[] ods(String table, String more, String styles) {
        StringBuilder rows = new StringBuilder();
        for (String line : table.lines().toList()) {
            rows.append("<table-row visibility='" + (line.startsWith("!") ? "filter" : "visible") + "'>");
            for (String cell : line.replaceFirst("^!", "").split(",", -1)) {
                rows.append(Cell.of(cell).ods());
            }
            rows.append("</table-row>");
        }
        return Workbooks.zip(Map.of(
                "content.xml",
                "<content>" + ODS_STYLES + styles + "<table name='A'>" + rows + more + "</table></content>"));
    }

    private record Cell(String formula, String style, String value, String raised, String comment) {
        static Cell of(String written) {
            Matcher cell = CELL.matcher(written);
            if (!cell.matches()) {
                throw new IllegalArgumentException(written);
            }
            return new Cell(
                    cell.group(1),
                    cell.group(2) == null ? "" : cell.group(2),
                    cell.group(3),
                    cell.group(4),
                    cell.group(5));
        }

        boolean isNumber() {
            return raised == null && value.matches("[\\d.]+");
        }

        String xlsx() {
            String start = "<c s='" + STYLES.indexOf(style) + "'";
            if (isNumber()) {
                String own = formula == null
                        ? ""
                        : "<f>" + formula.substring(1).replace(';', ',').replace('~', ':') + "</f>";
                return start + ">" + own + "<v>" + value + "</v></c>";
            }
            String note = raised == null ? "" : "<r><rPr><vertAlign val='superscript'/></rPr><t>" + raised + "</t></r>";
            return start + " t='inlineStr'><is><r><t>" + value + "</t></r>" + note + "</is></c>";
        }

        String ods() {
            String shown = switch (style) {
                case "PS" -> value + " PS";
                case "dB" -> value + "<s/>dB(A)";
                case "unseen" -> "";
                default -> value + (raised == null ? "" : "<span style-name='up'>" + raised + "</span>");
            };
            String own = formula == null
                    ? ""
                    : formula.replaceAll("(\\w+!)?([A-Z]\\$?\\d+)(~[A-Z]\\d+)?", "[$1.$2$3]")
                            .replace("!", "")
                            .replace("~", ":.");
            return "<table-cell style-name='" + style + "' formula='" + own + "'"
                    + (isNumber() ? " value-type='float' value='" + value + "'>" : ">")
                    + (comment == null ? "" : "<annotation><date>2025</date><p>" + comment + "</p></annotation>")
                    + "<p>" + shown + "</p></table-cell>";
        }
    }
}
