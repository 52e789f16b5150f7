package org.passby.input.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Reads the conditional formats of an XLSX sheet (ECMA-376, part 1, 18.3.1.18), also from its list of extensions. */
final class XlsxConditions {
    private static final Map<String, String> SIGNS = Map.of(
            "equal", "=",
            "notEqual", "<>",
            "lessThan", "<",
            "lessThanOrEqual", "<=",
            "greaterThan", ">",
            "greaterThanOrEqual", ">=");

    private record Rule(String formula, Set<CellMark> marks) {}

    private XlsxConditions() {}

    /** Takes the formats of the element in hand, which is then left. */
    static void read(XmlPart xml, XlsxStyles styles, ConditionalFormats formats) throws XMLStreamException {
        String cells = xml.attribute("sqref");
        List<Rule> rules = new ArrayList<>();
        for (int depth = xml.depth(); xml.next(depth); ) {
            if (xml.name().equals("cfRule")) {
                rules.add(rule(xml, styles));
            } else if (xml.name().equals("sqref")) {
                cells = xml.text();
            }
        }
        List<CellRange> ranges = Stream.of(cells.split("\\s+"))
                .map(CellRange::of)
                .filter(Objects::nonNull)
                .toList();
        int top = ranges.stream().mapToInt(CellRange::top).min().orElse(1);
        int left = ranges.stream().mapToInt(CellRange::left).min().orElse(0);
        for (Rule rule : rules) {
            Condition condition = Condition.of(rule.formula(), new CellRange(top, left, top, left), rule.marks());
            if (condition != null) {
                List<Condition> alone = List.of(condition);
                ranges.forEach(range -> formats.add(alone, range));
            }
        }
    }

    private static Rule rule(XmlPart xml, XlsxStyles styles) throws XMLStreamException {
        String type = xml.attribute("type");
        String operator = xml.attribute("operator");
        String text = '"' + xml.attribute("text").replace("\"", "\"\"") + '"';
        Set<CellMark> marks = styles.conditional(xml.number("dxfId", -1));
        List<String> formulas = new ArrayList<>();
        for (int depth = xml.depth(); xml.next(depth); ) {
            switch (xml.name()) {
                case "formula", "f" -> formulas.add(xml.text());
                case "dxf" -> marks = styles.marks(xml, true);
                default -> xml.skip();
            }
        }
        String first = formulas.isEmpty() ? "" : formulas.get(0);
        String formula = switch (type) {
            case "cellIs" -> comparison(operator, first, formulas.size() > 1 ? formulas.get(1) : "");
            case "top10", "aboveAverage", "duplicateValues", "uniqueValues" -> Condition.RANK;
            case "containsText" -> first.isEmpty() ? "SEARCH(" + text + "," + Condition.CELL + ")" : first;
            default -> first;
        };
        return new Rule(formula, marks);
    }

    private static String comparison(String operator, String first, String second) {
        return switch (operator) {
            case "between" -> Condition.between(first, second);
            case "notBetween" -> "NOT(" + Condition.between(first, second) + ")";
            default -> Condition.CELL + SIGNS.getOrDefault(operator, "?") + "(" + first + ")";
        };
    }
}
