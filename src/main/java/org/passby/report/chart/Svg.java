package org.passby.report.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.passby.model.Chart;
import org.passby.page.SafeText;
import org.passby.report.Spelling;

/** Draws an SVG element that needs no stylesheet. Its colours stay apart for the colour-blind. */
public final class Svg {
    public static final String INK = "#1c2430";
    public static final String GREY = "#667085";
    public static final String FAINT = "#e4e7ec";
    public static final String WHITE = "#ffffff";
    public static final String BLUE = "#0067a5";
    public static final String RED = "#b42318";
    public static final List<String> SERIES = List.of(BLUE, "#b86e00", "#007a5e", "#a8558a", GREY);

    private static final Pattern SYMBOL = Pattern.compile("\\b([A-Za-z]{1,2})_(\\w+)");

    /** Which part of a text lies at the point given. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** A place in the picture, from its top left corner. */
    public record Point(double x, double y) {}

    private final String title;
    private final boolean wide;
    private final StringBuilder markup = new StringBuilder();

    /** An empty picture. */
    public Svg(String title, int width, int height) {
        this.title = title;
        this.wide = width > Plot.HALF;
        markup.append("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + width + " " + height
                + "\" role=\"img\" font-family=\"sans-serif\" font-size=\"11\"><title>" + escaped(title) + "</title>");
    }

    /** A line through some points. */
    public Svg line(List<Point> points, String colour, double width, boolean dashed) {
        markup.append("<polyline points=\"" + listed(points) + "\" fill=\"none\" stroke=\"" + colour
                + "\" stroke-width=\"" + number(width) + (dashed ? "\" stroke-dasharray=\"5 3" : "") + "\"/>");
        return this;
    }

    /** A rectangle between two opposite corners. */
    public Svg box(Point one, Point other, String fill, String stroke) {
        return polygon(List.of(one, new Point(other.x(), one.y()), other, new Point(one.x(), other.y())), fill, stroke);
    }

    /** A round marker. */
    public Svg dot(Point centre, double radius, String fill, String stroke) {
        markup.append("<circle cx=\"" + number(centre.x()) + "\" cy=\"" + number(centre.y()) + "\" r=\""
                + number(radius) + "\" fill=\"" + fill + "\" stroke=\"" + stroke + "\" stroke-width=\"1.5\"/>");
        return this;
    }

    /** A marker that stands on its tip. */
    public Svg diamond(Point centre, double radius, String fill) {
        double x = centre.x();
        double y = centre.y();
        return polygon(
                List.of(
                        new Point(x, y - radius),
                        new Point(x + radius, y),
                        new Point(x, y + radius),
                        new Point(x - radius, y)),
                fill,
                WHITE);
    }

    /** Text whose middle is at the height of the point. */
    public Svg text(Point at, Anchor anchor, String colour, String text) {
        return text(at, anchor, colour, " stroke=\"" + WHITE + "\" stroke-width=\"3\" paint-order=\"stroke\"", text);
    }

    /** Such text without its white edge, for a label on a coloured ground. */
    public Svg label(Point at, Anchor anchor, String colour, String text, boolean bold) {
        return text(at, anchor, colour, bold ? " font-weight=\"bold\"" : "", text);
    }

    /** The finished picture. */
    public Chart chart() {
        return new Chart(title, markup + "</svg>", wide);
    }

    private Svg text(Point at, Anchor anchor, String colour, String style, String text) {
        markup.append("<text x=\"" + number(at.x()) + "\" y=\"" + number(at.y() + 4) + "\" text-anchor=\""
                + Spelling.key(anchor) + "\" fill=\"" + colour + "\"" + style + ">" + subscripted(escaped(text))
                + "</text>");
        return this;
    }

    private Svg polygon(List<Point> corners, String fill, String stroke) {
        markup.append("<polygon points=\"" + listed(corners) + "\" fill=\"" + fill + "\" stroke=\"" + stroke + "\"/>");
        return this;
    }

    private static String listed(List<Point> points) {
        return points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" "));
    }

    private static String number(double number) {
        return BigDecimal.valueOf(Math.round(number * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String subscripted(String text) {
        return SYMBOL.matcher(text)
                .replaceAll(symbol -> "$1<tspan baseline-shift=\"sub\" font-size=\"9\">"
                        + symbol.group(2).replace('_', ' ') + "</tspan>");
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(SafeText.line(text));
    }
}
