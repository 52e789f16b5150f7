package org.passby.input.sheet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the conditions of formats as OpenDocument writes them, and as LibreOffice does beside that. */
final class OdsConditions {
    private static final Pattern CALL = Pattern.compile("(?s)([a-z-]++)(?:\\((.*)\\))?");
    private static final Pattern SHEET = Pattern.compile("(?:'[^']*+'|[^.:' ])*+\\.");

    private OdsConditions() {}

    /** Takes LibreOffice's format that is in hand, which is then left. */
    static void read(XmlPart xml, OdsStyles styles, ConditionalFormats formats) throws XMLStreamException {
        List<CellRange> ranges = ranges(xml.attribute("target-range-address"));
        for (int depth = xml.depth(); xml.next(depth); ) {
            Condition condition = of(
                    xml.attribute("value"),
                    xml.attribute("base-cell-address"),
                    styles.marksOfDisplayed(xml.attribute("apply-style-name")));
            if (condition != null) {
                List<Condition> alone = List.of(condition);
                ranges.forEach(range -> formats.add(alone, range));
            }
        }
    }

    private static List<CellRange> ranges(String addresses) {
        return Stream.of(SHEET.matcher(addresses).replaceAll("").split(" "))
                .map(CellRange::of)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The condition of a format, unless the format sets no cell apart. */
    static @Nullable Condition of(String written, String base, Set<CellMark> marks) {
        String condition =
                SheetFormulas.ofOpenDocument(written).replaceFirst("^(\\w+:)?(cell-content(\\(\\) *|-is-))?", "");
        Matcher call = CALL.matcher(condition);
        return Condition.of(
                call.matches() ? formula(call.group(1), String.valueOf(call.group(2))) : Condition.CELL + condition,
                ranges(base).stream().findFirst().orElse(new CellRange(1, 0, 1, 0)),
                marks);
    }

    private static String formula(String kind, String arguments) {
        String[] bounds = (arguments + ",").split("[,;]", 3);
        return switch (kind) {
            case "formula-is", "is-true-formula" -> arguments;
            case "between" -> Condition.between(bounds[0], bounds[1]);
            case "not-between" -> "NOT(" + Condition.between(bounds[0], bounds[1]) + ")";
            case "contains-text" -> "SEARCH(" + arguments + "," + Condition.CELL + ")";
            case "not-contains-text" -> "ISERROR(SEARCH(" + arguments + "," + Condition.CELL + "))";
            case "begins-with" -> "LEFT(" + Condition.CELL + ",LEN(" + arguments + "))=" + arguments;
            case "ends-with" -> "RIGHT(" + Condition.CELL + ",LEN(" + arguments + "))=" + arguments;
            case "is-error" -> "ISERROR(" + Condition.CELL + ")";
            default -> kind.matches("(top|bottom|above|below)-.*|duplicate|unique") ? Condition.RANK : "";
        };
    }
}
