package org.passby.whatif.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.passby.model.LawText;
import org.passby.model.LawText.Paragraph;
import org.passby.model.LawText.Slip;

/** An invented regulation on horns, as a PDF and as a converter would print it. */
class SourceReaderTest {
    private static final List<String> PAGES = List.of("""
            The Horn Code, as amended

            1.|Horns
            1.1.|A horn of class H~2~ shall be heard at 25 m.^1^
            |It is tested as in paragraph
            |1.2. below, at no more than
            |0.9 times its pressure, and

            !^1^ Heard means 15 dB above the wind.

            Printed by Honk and Sons|||||41
            """, """
            The Horn Code, as amended

            |for 30 seconds.
            1.2.|A horn is exempt if:

            |(a)|it is red, or
            |(b)|it weighs less than
            ||2 kg.

            |No other horn is.

            Printed by Honk and Sons|||||42
            """, """
            The Horn Code, as amended

            Annex 1 - Limits

            1.|The limits are:
            |light|72|70
            |heavy|115|110

            Printed by Honk and Sons|||||43
            """);

    @Test
    void headsPageNumbersFootnotesTablesAndItemsAreToldFromParagraphs() throws IOException {
        String printed = PAGES.stream()
                .map(page -> page.replace("|", "     ")
                        .replaceAll("[!~]", "")
                        .replace(".^1^", ". 1")
                        .replace("^", ""))
                .collect(Collectors.joining("\f"));
        for (byte[] file : List.of(SmallPdf.of(PAGES), printed.getBytes(UTF_8))) {
            LawText text = SourceReader.read("horns", file, true).text();

            assertThat(text.paragraphs())
                    .extracting(Paragraph::citation, Paragraph::page, SourceReaderTest::numbers)
                    .containsExactly(
                            tuple("1", 1, ""),
                            tuple("1.1", 1, "25 0.9 30"),
                            tuple("1.1, footnote", 1, "15"),
                            tuple("1.2", 2, "2"),
                            tuple("Annex 1", 3, ""),
                            tuple("Annex 1, 1", 3, "72 70 115 110"));
            Paragraph exempt = text.paragraph("1.2 (b)").orElseThrow();
            assertThat(exempt.items())
                    .extracting(item -> exempt.text().substring(item.start(), item.end()))
                    .containsExactly("(a) it is red, or", "(b) it weighs less than 2 kg.");
            assertThat(text.paragraph("Annex 1, 1").orElseThrow().text()).endsWith("light\t72\t70\nheavy\t115\t110");
            assertThat(text.slips()).isEmpty();
        }
    }

    @Test
    void anExcerptMayStartAtAnyParagraph() {
        LawText text = read("""
                An excerpt of the Horn Code

                6. Specifications
                6.1. Horns are red.
                """);

        assertThat(text.paragraphs()).extracting(Paragraph::citation).containsExactly("6", "6.1");
    }

    @Test
    void aSlipInTheNumberingIsReportedAndNoWordIsLost() {
        LawText text = read("""
                1.   1. Horns
                1.1.   Horns are red.
                1.3.   Horns are loud.
                1.3.   Horns are round.1.4.
                Horns are brass, and:
                (a)   shine;
                (c)   last.
                """);

        assertThat(text.slips())
                .containsExactly(
                        new Slip("1", "its number is printed twice"),
                        new Slip("1.3", "the numbering goes from 1.1 to 1.3"),
                        new Slip("1.3 bis", "the number 1.3 stands again, after 1.3"),
                        new Slip("1.4", "its number stands at the end of 1.3 bis"),
                        new Slip("1.4", "item (b) is missing before (c)"));
        assertThat(text.paragraphs())
                .extracting(Paragraph::text)
                .containsExactly(
                        "Horns",
                        "Horns are red.",
                        "Horns are loud.",
                        "Horns are round.",
                        "Horns are brass, and:\n(a) shine;\n(c) last.");
    }

    @Test
    void aTablesCellThatNamesAnAnnexStartsNone() {
        assertThat(read("1.   Symbols:\n\nAnnex 3\n\n2.   Horns are red.\n\nAnnex 1\n1.   Tests.")
                        .paragraphs())
                .extracting(Paragraph::citation)
                .containsExactly("1", "2", "Annex 1", "Annex 1, 1");
    }

    @Test
    void aScanADamagedPdfAndOneOfTooManyPagesAreRefused() {
        assertThatThrownBy(() -> SourceReader.read("a.pdf", SmallPdf.of(List.of("", "")), true))
                .hasMessageContaining("scan");
        assertThatThrownBy(() -> read("%PDF-1.7\n1.1 stream")).hasMessageContaining("damaged PDF");
        assertThatThrownBy(() -> SourceReader.read("a.pdf", SmallPdf.of(Collections.nCopies(1001, "")), true))
                .hasMessageContaining("1,000 pages");
    }

    private static LawText read(String text) {
        return SourceReader.read("horns", text.getBytes(UTF_8), true).text();
    }

    private static String numbers(Paragraph paragraph) {
        return paragraph.figures().stream()
                .map(figure -> paragraph.text().substring(figure.start(), figure.end()))
                .collect(Collectors.joining(" "));
    }
}
