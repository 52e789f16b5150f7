package org.passby.input.sheet;

import java.text.Normalizer;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the cells of an OpenDocument spreadsheet: their saved values, texts and comments. */
final class OdsCells {
    /** OpenDocument has no type for an error, so a writer may save 0 for it, and show it only in the text. */
    private static final Pattern ERROR = Pattern.compile("#\\p{L}[\\p{L}/0]*+[!?]?|\\p{L}++ ?: ?5\\d\\d");

    private final OdsStyles styles;
    private final SheetCollector collector;

    OdsCells(OdsStyles styles, SheetCollector collector) {
        this.styles = styles;
        this.collector = collector;
    }

    /** The cell in hand, which is then left. */
    SheetCell cell(XmlPart xml, int row, int column) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String formula = xml.attribute("formula").replaceFirst("^\\w+:", "");
        String saved = xml.attribute(
                switch (type) {
                    case "date", "time", "boolean", "string" -> type + "-value";
                    default -> "value";
                });
        SheetCell shown = paragraphs(xml, row, column);
        SheetCell text = shown == null ? SheetCell.BLANK : shown;
        boolean isTyped = formula.isEmpty() && (saved.isEmpty() || type.equals("string"));
        if (type.equals("error") || (!isTyped && ERROR.matcher(text.text()).matches())) {
            return new SheetCell(text.isBlank() ? "#" : text.text(), SheetCell.Kind.ERROR);
        }
        if (saved.isEmpty()) {
            return (shown == null && !formula.isEmpty()) ? new SheetCell(formula, SheetCell.Kind.UNSAVED) : text;
        }
        SheetCell cell = switch (type) {
            case "date" -> SavedValues.day(saved);
            case "time" -> time(saved);
            case "boolean" -> SheetCell.of(saved);
            case "string" -> isSameButForHeight(text.text(), saved) ? text : SheetCell.of(saved);
            default -> SavedValues.number(saved, type.equals("percentage"), shown == null ? saved : shown.text());
        };
        return SheetFormulas.describe(
                cell.with(text.marks()),
                formula.isEmpty() ? "" : SheetFormulas.ofOpenDocument(formula),
                collector.name(),
                row);
    }

    private static boolean isSameButForHeight(String shown, String saved) {
        return Normalizer.normalize(shown, Normalizer.Form.NFKC).equals(saved);
    }

    private static SheetCell time(String iso) {
        try {
            return SavedValues.time(Duration.parse(iso));
        } catch (DateTimeParseException | ArithmeticException e) {
            return new SheetCell(iso, SheetCell.Kind.TIME);
        }
    }

    /** The text that the element in hand shows, without its drawings; {@code null} if it has not even an empty one. */
    private @Nullable SheetCell paragraphs(XmlPart xml, int row, int column) throws XMLStreamException {
        CellText text = null;
        for (int depth = xml.depth(); xml.next(depth); ) {
            if (xml.name().equals("p") || xml.name().equals("h")) {
                text = text == null ? new CellText(xml) : text;
                text.add("\n", Set.of(), CellText.Height.LINE);
                span(xml, styles.look(OdsStyles.PARAGRAPH, xml.attribute("style-name")), text, row, column);
            } else {
                aside(xml, row, column);
            }
        }
        return text == null ? null : text.cell();
    }

    private void aside(XmlPart xml, int row, int column) throws XMLStreamException {
        if (xml.name().equals("annotation")) {
            SheetCell comment = paragraphs(xml, row, column);
            collector.comment(row, column, comment == null ? "" : comment.text());
        } else {
            xml.skip();
        }
    }

    private void span(XmlPart xml, OdsStyles.Look look, CellText text, int row, int column) throws XMLStreamException {
        StringBuilder piece = new StringBuilder();
        for (int depth = xml.depth(); xml.next(depth, piece); ) {
            text.add(piece.toString(), look.marks(), look.height());
            piece.setLength(0);
            switch (xml.name()) {
                case "s", "tab", "line-break" -> piece.append(' ');
                case "ruby-text", "annotation", "note", "frame" -> aside(xml, row, column);
                default -> {
                    OdsStyles.Look own = styles.look(OdsStyles.TEXT, xml.attribute("style-name"));
                    CellText.Height height = own.height() == CellText.Height.LINE ? look.height() : own.height();
                    span(xml, new OdsStyles.Look(CellMark.both(look.marks(), own.marks()), height), text, row, column);
                }
            }
        }
        text.add(piece.toString(), look.marks(), look.height());
    }
}
