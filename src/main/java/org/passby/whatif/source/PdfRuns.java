package org.passby.whatif.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.DrawObject;
import org.apache.pdfbox.contentstream.operator.state.Concatenate;
import org.apache.pdfbox.contentstream.operator.state.Restore;
import org.apache.pdfbox.contentstream.operator.state.Save;
import org.apache.pdfbox.contentstream.operator.state.SetMatrix;
import org.apache.pdfbox.contentstream.operator.text.BeginText;
import org.apache.pdfbox.contentstream.operator.text.EndText;
import org.apache.pdfbox.contentstream.operator.text.MoveText;
import org.apache.pdfbox.contentstream.operator.text.MoveTextSetLeading;
import org.apache.pdfbox.contentstream.operator.text.NextLine;
import org.apache.pdfbox.contentstream.operator.text.SetCharSpacing;
import org.apache.pdfbox.contentstream.operator.text.SetFontAndSize;
import org.apache.pdfbox.contentstream.operator.text.SetTextHorizontalScaling;
import org.apache.pdfbox.contentstream.operator.text.SetTextLeading;
import org.apache.pdfbox.contentstream.operator.text.SetTextRise;
import org.apache.pdfbox.contentstream.operator.text.SetWordSpacing;
import org.apache.pdfbox.contentstream.operator.text.ShowText;
import org.apache.pdfbox.contentstream.operator.text.ShowTextAdjusted;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLine;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLineAndSpace;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** The words of a PDF's page, each with its place and size. PDFBox's own stripper would not tell an index from a digit. */
final class PdfRuns extends PDFStreamEngine {
    private static final double TOUCHING = 0.15;

    private final List<Run> runs = new ArrayList<>();
    private final StringBuilder letters = new StringBuilder();
    private Run open = new Run(0, 0, 0, 0, 0, false, "");
    private double right;
    private boolean afterSpace;
    private int room;

    /**
     * Letters that touch, on one baseline and in one size. Places are measured along and down from its own direction.
     *
     * @param turn by how many right angles it is turned
     * @param parted whether a space was set before it
     */
    record Run(int turn, double left, double right, double baseline, double size, boolean parted, String text) {}

    /** The document has more letters than were allowed for. */
    static final class TooMuchText extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    PdfRuns(int mostLetters) {
        room = mostLetters;
        List.of(
                        new BeginText(this),
                        new EndText(this),
                        new Concatenate(this),
                        new DrawObject(this),
                        new Save(this),
                        new Restore(this),
                        new SetMatrix(this),
                        new MoveText(this),
                        new MoveTextSetLeading(this),
                        new NextLine(this),
                        new SetCharSpacing(this),
                        new SetFontAndSize(this),
                        new SetTextHorizontalScaling(this),
                        new SetTextLeading(this),
                        new SetTextRise(this),
                        new SetWordSpacing(this),
                        new ShowText(this),
                        new ShowTextAdjusted(this),
                        new ShowTextLine(this),
                        new ShowTextLineAndSpace(this))
                .forEach(this::addOperator);
    }

    List<Run> of(PDPage page) throws IOException {
        runs.clear();
        processPage(page);
        close();
        return List.copyOf(runs);
    }

    @Override
    protected void showGlyph(Matrix place, PDFont font, int code, Vector advance) {
        if (--room < 0) {
            throw new TooMuchText();
        }
        String letter = font.toUnicode(code);
        if (letter == null || letter.isBlank() || letter.equals("\u00a0")) {
            close();
            afterSpace = letter != null;
            return;
        }
        double across = Math.hypot(place.getScaleX(), place.getShearY());
        double cos = place.getScaleX() / across;
        double sin = place.getShearY() / across;
        double left = place.getTranslateX() * cos + place.getTranslateY() * sin;
        double baseline = place.getTranslateX() * sin - place.getTranslateY() * cos;
        double size = Math.abs(place.getScaleY() * cos - place.getShearX() * sin);
        if (letters.isEmpty()
                || Math.abs(left - right) > TOUCHING * size
                || Math.abs(baseline - open.baseline()) + Math.abs(size - open.size()) > TOUCHING) {
            close();
            int turn = Math.floorMod(Math.round(Math.atan2(sin, cos) / (Math.PI / 2)), 4);
            open = new Run(turn, left, left, baseline, size, afterSpace, "");
        }
        afterSpace = false;
        letters.append(letter);
        right = left + advance.getX() * across;
    }

    private void close() {
        if (!letters.isEmpty()) {
            runs.add(new Run(
                    open.turn(), open.left(), right, open.baseline(), open.size(), open.parted(), letters.toString()));
            letters.setLength(0);
        }
    }
}
