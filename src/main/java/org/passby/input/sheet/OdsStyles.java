package org.passby.input.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** What the styles of an OpenDocument spreadsheet say of a sheet, a cell or a piece of its text. */
final class OdsStyles {
    static final String SHEET = "table";
    static final String CELL = "table-cell";
    static final String TEXT = "text";
    static final String PARAGRAPH = "paragraph";

    private static final Look PLAIN = new Look(Set.of(), CellText.Height.LINE);
    private static final int MOST_ANCESTORS = 20;

    private final Map<Name, Style> styles = new HashMap<>();
    private final Map<String, String> byDisplayName = new HashMap<>();
    private final Map<Style, Look> looks = new HashMap<>();
    private final Map<Style, List<Condition>> conditions = new HashMap<>();
    private int size;

    record Look(Set<CellMark> marks, CellText.Height height) {}

    /** A name tells styles apart only within a family. */
    private record Name(String family, String name) {}

    private record Mapped(String condition, String base, String style) {}

    /** The properties that a style sets itself; it inherits the others. */
    private static final class Style {
        private final List<Mapped> maps = new ArrayList<>();
        private String parent = "";
        private @Nullable String line;
        private @Nullable String lineType;
        private @Nullable String colour;
        private @Nullable String background;
        private @Nullable String position;
        private @Nullable String display;
    }

    /** How many styles and conditions are held. */
    int size() {
        return size;
    }

    /** Takes the style in hand, which is then left. */
    void read(XmlPart xml) throws XMLStreamException {
        Style style = new Style();
        style.parent = xml.attribute("parent-style-name");
        styles.put(new Name(xml.attribute("family"), xml.attribute("name")), style);
        byDisplayName.put(xml.attribute("display-name"), xml.attribute("name"));
        size++;
        for (int depth = xml.depth(); xml.next(depth); ) {
            style.line = stated(xml, "text-line-through-style", style.line);
            style.lineType = stated(xml, "text-line-through-type", style.lineType);
            style.colour = stated(xml, "color", style.colour);
            style.background = stated(xml, "background-color", style.background);
            style.position = stated(xml, "text-position", style.position);
            style.display = stated(xml, "display", style.display);
            if (xml.name().equals("map")) {
                size++;
                style.maps.add(new Mapped(
                        xml.attribute("condition"),
                        xml.attribute("base-cell-address"),
                        xml.attribute("apply-style-name")));
            }
        }
    }

    private static @Nullable String stated(XmlPart xml, String property, @Nullable String before) {
        return xml.attribute(property).isEmpty() ? before : xml.attribute(property);
    }

    private @Nullable Style find(String family, String name) {
        return name.isEmpty() ? null : styles.getOrDefault(new Name(family, name), styles.get(new Name("", name)));
    }

    Look look(String family, String name) {
        Style style = find(family, name);
        return style == null ? PLAIN : looks.computeIfAbsent(style, key -> look(family, key));
    }

    /** The marks of a cell's style, which LibreOffice's conditional formats call by the name that it displays. */
    Set<CellMark> marksOfDisplayed(String name) {
        return look(CELL, name.isEmpty() ? "" : byDisplayName.getOrDefault(name, name))
                .marks();
    }

    private Look look(String family, Style style) {
        String line = inherited(family, style, own -> own.line);
        String type = inherited(family, style, own -> own.lineType);
        boolean struck = !(line.isEmpty() ? type : line).matches("|none");
        boolean hidden = inherited(family, style, own -> own.display).matches("false|none");
        Set<CellMark> colours = CellMark.both(
                CellMark.ofColour(inherited(family, style, own -> own.colour), 0),
                CellMark.ofColour(inherited(family, style, own -> own.background), 0));
        Set<CellMark> others =
                CellMark.both(struck ? Set.of(CellMark.STRUCK) : Set.of(), hidden ? Set.of(CellMark.HIDDEN) : Set.of());
        return new Look(CellMark.both(colours, others), height(inherited(family, style, own -> own.position)));
    }

    private static CellText.Height height(String position) {
        if (position.isEmpty() || position.matches("-?0+(\\.0*)?%.*")) {
            return CellText.Height.LINE;
        }
        return position.matches("(sub|-).*") ? CellText.Height.LOWERED : CellText.Height.RAISED;
    }

    private String inherited(String family, Style style, Function<Style, @Nullable String> property) {
        Style from = style;
        for (int up = 0; up < MOST_ANCESTORS && from != null; up++) {
            String value = property.apply(from);
            if (value != null) {
                return value;
            }
            from = find(family, from.parent);
        }
        return "";
    }

    /** The conditions under which a cell's style gives way to one that marks it (ODF 1.3, part 3, 16.3). */
    List<Condition> conditions(String name) {
        Style style = find(CELL, name);
        return style == null
                ? List.of()
                : conditions.computeIfAbsent(
                        style,
                        key -> key.maps.stream()
                                .map(map -> OdsConditions.of(
                                        map.condition(),
                                        map.base(),
                                        look(CELL, map.style()).marks()))
                                .filter(Objects::nonNull)
                                .toList());
    }
}
