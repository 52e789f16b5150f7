package org.passby.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Key;

/** A chart, as a manifest declares it. It has bars, steps or points. */
public record ChartLayout(
        @Key(value = "its caption", required = true) String title,
        @Key("what has to hold for it to be drawn") List<String> when,
        @Key("values that stand as bars on zero") @Nullable Columns bars,

        @Key("bounds that stand side by side, for a line to be held against") @Nullable
        Columns steps,

        @Key("the rows of a table, each as a point") @Nullable
        Points points,

        @Key("values that are drawn as level lines") List<Line> lines) {

    public ChartLayout {
        if ((bars == null ? 0 : 1) + (steps == null ? 0 : 1) + (points == null ? 0 : 1) != 1) {
            throw new IllegalArgumentException("expected one of bars, steps and points");
        }
    }

    /** One column for each gear of a quantity, or for each quantity of a family. */
    public record Columns(
            @Key(value = "a quantity; a last * stands for any ending", required = true)
            String of,

            @Key("what stands before the ending in a column's label") @Nullable
            String label,

            @Key("the value that names the gears or endings to mark") @Nullable
            String marked,

            @Key("the word under a marked column") @Nullable String mark) {}

    /** The rows of a table. Each name is a key of the rows, or a quantity of a row. */
    public record Points(
            @Key(value = "the table, after its section and a dot", required = true)
            String of,

            @Key("the value across; the row's number if left out") @Nullable
            String x,

            @Key("what the horizontal axis is called") @Nullable
            String xLabel,

            @Key("the values upwards") List<String> y,

            @Key("in place of y, the values in this unit that findings hold against a bound") @Nullable
            String judged,

            @Key("what the vertical axis is called") @Nullable
            String yLabel,

            @Key(
                    value = "the axes that are logarithmic",
                    among = {"x", "y"})
            List<String> logarithmic,

            @Key("the text that rows of one colour share") @Nullable
            String series,

            @Key("the text beside a point") @Nullable String label,

            @Key("the value that y may not exceed") @Nullable
            String bound,

            @Key("what the bound is called") @Nullable String boundLabel,

            @Key("how far the bound lies above a series' anchor, which is then drawn") @Nullable
            String overAnchor,

            @Key("draws the least-squares line through all points")
            boolean regression,

            @Key("single places to mark") List<Spot> marks) {

        public Points {
            if (y.isEmpty() == (judged == null)) {
                throw new IllegalArgumentException("expected either y or judged");
            }
            if (x == null && (overAnchor != null || !marks.isEmpty() || logarithmic.contains("x"))) {
                throw new IllegalArgumentException("over_anchor, marks and a logarithmic x need x");
            }
            if (judged == null ? overAnchor != null : bound != null) {
                throw new IllegalArgumentException("bound goes with y, and over_anchor with judged");
            }
        }
    }

    /** A place that two values of the whole test give. */
    public record Spot(
            @Key(value = "the value across", required = true)
            String x,

            @Key(value = "the value upwards", required = true)
            String y) {}

    /** A line across the chart, labelled with its name and value. */
    public record Line(
            @Key(value = "the value", required = true) String at,
            @Key("black if left out") @Nullable Colour colour,
            @Key("whether it is dashed") boolean dashed) {}

    /** The colours of a line. */
    public enum Colour {
        BLACK,
        GREY,
        BLUE,
        RED
    }
}
