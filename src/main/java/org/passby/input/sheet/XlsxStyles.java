package org.passby.input.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** What the styles of an XLSX workbook say of a cell. */
final class XlsxStyles {
    private static final CellStyle PLAIN = new CellStyle(NumberFormat.GENERAL, Set.of());

    /** The reds of the palette that a workbook has unless it lists its own (ECMA-376, part 1, 18.8.27). */
    private static final Map<Integer, String> USUAL_REDS =
            Map.of(2, "FF0000", 10, "FF0000", 16, "800000", 29, "FF8080", 37, "800000");

    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final Map<Integer, String> palette = new HashMap<>(USUAL_REDS);
    private final List<String> theme = new ArrayList<>();
    private final List<Set<CellMark>> fonts = new ArrayList<>();
    private final List<Set<CellMark>> fills = new ArrayList<>();
    private final List<Set<CellMark>> conditional = new ArrayList<>();
    private final List<CellStyle> styles = new ArrayList<>();

    record CellStyle(NumberFormat format, Set<CellMark> marks) {}

    CellStyle get(int index) {
        return (index >= 0 && index < styles.size()) ? styles.get(index) : PLAIN;
    }

    /** The marks of a style that conditional formats give. */
    Set<CellMark> conditional(int index) {
        return among(conditional, index);
    }

    private static Set<CellMark> among(List<Set<CellMark>> list, int index) {
        return (index >= 0 && index < list.size()) ? list.get(index) : Set.of();
    }

    /** Learns the colours of a theme, or of the palette that ends the part of styles. */
    void readColours(XmlPart xml) throws XMLStreamException {
        int indexed = 0;
        while (xml.next(0)) {
            if (xml.name().equals("rgbColor")) {
                palette.put(indexed++, xml.attribute("rgb"));
            } else if (xml.name().equals("clrScheme") && theme.isEmpty()) {
                for (int depth = xml.depth(); xml.next(depth); ) {
                    if (xml.depth() == depth + 2) {
                        theme.add(xml.attribute("val"));
                    }
                }
            }
        }
    }

    void read(XmlPart xml) throws XMLStreamException {
        String list = "";
        while (xml.next(0)) {
            list = xml.depth() == 2 ? xml.name() : list;
            switch (list + "/" + xml.name()) {
                case "numFmts/numFmt" ->
                    formats.put(xml.number("numFmtId", 0), NumberFormat.of(xml.attribute("formatCode")));
                case "fonts/font" -> fonts.add(marks(xml, false));
                case "fills/fill" -> fills.add(marks(xml, false));
                case "dxfs/dxf" -> conditional.add(marks(xml, true));
                case "cellXfs/xf" ->
                    styles.add(new CellStyle(
                            formats.computeIfAbsent(xml.number("numFmtId", 0), NumberFormat::builtIn),
                            CellMark.both(
                                    among(fonts, xml.number("fontId", 0)), among(fills, xml.number("fillId", 0)))));
                default -> {}
            }
        }
    }

    /**
     * The marks of the font, fill or style in hand, which is then left.
     *
     * @param isConditional such a style keeps a plain fill as its background, and need name no pattern
     */
    Set<CellMark> marks(XmlPart xml, boolean isConditional) throws XMLStreamException {
        Set<CellMark> marks = Set.of();
        String pattern = "";
        for (int depth = xml.depth(); xml.next(depth); ) {
            pattern = xml.name().equals("patternFill") ? xml.attribute("patternType") : pattern;
            boolean filled = !pattern.equals("none") && (isConditional || !pattern.isEmpty());
            if (xml.name().equals("border")) {
                xml.skip();
            } else if (xml.name().equals("fgColor") || xml.name().equals("bgColor")) {
                boolean shows = isConditional || xml.name().equals("fgColor") || !pattern.equals("solid");
                marks = (filled && shows) ? CellMark.both(marks, colour(xml)) : marks;
            } else {
                marks = CellMark.both(marks, markOfFont(xml));
            }
        }
        return marks;
    }

    /** The mark that the element in hand makes, if it is a property of a font. */
    Set<CellMark> markOfFont(XmlPart xml) {
        return switch (xml.name()) {
            case "strike" -> xml.flag("val", true) ? Set.of(CellMark.STRUCK) : Set.of();
            case "color" -> colour(xml);
            default -> Set.of();
        };
    }

    private Set<CellMark> colour(XmlPart xml) {
        int place = xml.number("theme", -1);
        String hex = (place >= 0 && place < theme.size())
                ? theme.get(place)
                : palette.getOrDefault(xml.number("indexed", -1), xml.attribute("rgb"));
        return CellMark.ofColour(hex, xml.decimal("tint", 0));
    }
}
