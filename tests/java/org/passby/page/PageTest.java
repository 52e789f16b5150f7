package org.passby.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.passby.model.Chart;
import org.passby.model.Passage;
import org.passby.page.Block.Facts;
import org.passby.page.Block.Figures;
import org.passby.page.Block.Items;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Block.Sheet;
import org.passby.page.Block.Title;

/** What every writer does with any page. */
class PageTest {
    private static final String NASTY = "=<i a=\"b\">\u001b[2J";

    @Test
    void textStaysTextInEveryPlaceAndFormat() {
        Words marked = Words.joined(
                "", Stream.of(Style.values()).map(mark -> mark.on("x_" + NASTY)).toList());
        Words linked = Words.joined(
                "",
                Stream.of(Link.Kind.values())
                        .map(kind -> Words.of(NASTY).to(kind, NASTY, NASTY))
                        .toList());
        Grid<String> table = new Grid<>(NASTY, List.of(NASTY))
                .caption(NASTY)
                .rows(row -> row)
                .text(NASTY, row -> row)
                .number(NASTY, row -> row)
                .cite(NASTY, row -> linked);
        Block body = Block.of(
                new Title(NASTY, NASTY, marked),
                new Block.Headline(
                        Style.BAD,
                        NASTY,
                        NASTY,
                        NASTY,
                        List.of(new Block.Headline.Figure(NASTY, NASTY, NASTY)),
                        List.of(NASTY)),
                Block.each(List.of(Paragraph.Kind.values()), kind -> kind.of(linked)),
                Block.each(List.of(Section.Kind.values()), kind -> kind.of(NASTY, table)),
                new Items(List.of(NASTY)),
                new Facts(true, List.of(new Facts.Fact(NASTY, List.of(NASTY)))),
                new Figures(List.of(new Chart(NASTY, "<svg/>", true))));
        Page page = new Page(NASTY, new Sheet(List.of(NASTY), body, NASTY));

        assertThat(page.text()).contains("\\u001b[2J").doesNotContain("\u001b");
        assertThat(List.of(page.html(), page.screen()))
                .allSatisfy(
                        html -> assertThat(html).contains("&lt;i a=&quot;b").doesNotContain("<i ", "\"b\"", "\u001b"));
        assertThat(new CsvWriter<>(table).row(NASTY)).startsWith("\"'=").doesNotContain(",\"=", "\u001b");
    }

    @Test
    void onlyANumberInAColumnOfNumbersKeepsItsMinus() {
        Grid<String> table =
                new Grid<>("", List.of("-1.5", "-1+2")).text("id", row -> row).number("margin", row -> row);
        assertThat(new CsvWriter<>(table).whole()).isEqualTo("id,margin\n'-1.5,-1.5\n'-1+2,'-1+2\n");
    }

    @Test
    void aSectionOfEmptyBlocksIsNotWritten() {
        Page page = new Page(
                "",
                Section.Kind.LONG.of(
                        "Notes", new Items(List.of()), Paragraph.Kind.PLAIN.of(""), new Grid<>("", List.of())));
        assertThat(page.text() + page.screen()).isEmpty();
    }

    @Test
    void wordsThatGoAndComeAreMarked() {
        Page page = new Page(
                "",
                Paragraph.Kind.PLAIN.of(Words.changed(List.of(
                        new Passage(Passage.Kind.KEPT, "at most "),
                        new Passage(Passage.Kind.REMOVED, "2"),
                        new Passage(Passage.Kind.ADDED, "3")))));
        assertThat(page.text()).isEqualTo("at most [-2-]{+3+}\n");
        assertThat(page.html()).contains("at most <del>2</del><ins>3</ins>");
    }
}
