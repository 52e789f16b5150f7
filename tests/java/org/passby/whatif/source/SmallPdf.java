package org.passby.whatif.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;

/** Sets a test's text as a PDF. A bar moves on to the next column, ^…^ is raised, ~…~ lowered, and ! is small type. */
final class SmallPdf {
    private SmallPdf() {}

    static byte[] of(List<String> pages) throws IOException {
        PDFont font = new PDType1Font(Standard14Fonts.FontName.HELVETICA);
        try (PDDocument document = new PDDocument()) {
            for (String text : pages) {
                PDPage page = new PDPage();
                document.addPage(page);
                try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                    float y = 750;
                    for (String line : text.lines().toList()) {
                        set(out, font, line.replace("!", ""), line.startsWith("!") ? 8 : 10, y);
                        y -= 12;
                    }
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static void set(PDPageContentStream out, PDFont font, String line, float size, float y) throws IOException {
        float x = 50;
        for (String cell : line.split("\\|", -1)) {
            out.beginText();
            out.newLineAtOffset(x, y);
            float rise = 0;
            for (char letter : cell.toCharArray()) {
                if (letter == '^' || letter == '~') {
                    rise = rise != 0 ? 0 : letter == '^' ? 3 : -1.5f;
                } else {
                    out.setFont(font, rise == 0 ? size : 0.65f * size);
                    out.setTextRise(rise);
                    out.showText(String.valueOf(letter));
                }
            }
            out.endText();
            x += 70;
        }
    }
}
