package org.passby.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.passby.page.Block.Facts;
import org.passby.page.Block.Group;
import org.passby.page.Block.Headline;
import org.passby.page.Block.Items;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Block.Sheet;
import org.passby.page.Block.Title;

/** Writes blocks for a terminal. Sentences follow each other closely, and all else has an empty line round it. */
final class TextWriter {
    private static final String INDENT = "  ";
    private static final int LABEL_WIDTH = 14;
    private static final int WIDEST_LABEL = 18;

    private final TextPage page = new TextPage();
    private Last last = Last.HEADING;

    private enum Last {
        HEADING,
        SENTENCE,
        BLOCK
    }

    private TextWriter() {}

    static String of(Block block) {
        TextWriter writer = new TextWriter();
        writer.write(block, "");
        return writer.page.toString();
    }

    private void write(Block block, String indent) {
        if (block.isEmpty()) {
            return;
        }
        if (block instanceof Group group) {
            for (Block each : group.blocks()) {
                write(each, indent);
            }
        } else if (block instanceof Sheet sheet) {
            write(sheet.body(), indent);
        } else if (block instanceof Section section) {
            next(Last.HEADING).line(indent + section.heading());
            write(section.body(), indent + INDENT);
            last = Last.BLOCK;
        } else if (block instanceof Block.Passage passage) {
            next(Last.HEADING).line(indent + passage.heading());
            write(passage.quoted(), indent + INDENT);
            last = passage.quoted().isEmpty() ? last : Last.BLOCK;
            write(passage.body(), indent + INDENT);
            last = Last.BLOCK;
        } else if (block instanceof Title title) {
            next(Last.SENTENCE).line(title.name());
            write(Paragraph.Kind.PLAIN.of(title.about()), indent);
        } else if (block instanceof Headline headline) {
            next(Last.SENTENCE).line(headline.line()).wrapped("", INDENT, headline.subject());
        } else if (block instanceof Paragraph paragraph) {
            paragraph(paragraph, indent);
        } else if (block instanceof Items list) {
            next(Last.BLOCK);
            for (CharSequence item : list.items()) {
                page.wrapped(indent + "- ", item.toString());
            }
        } else if (block instanceof Facts facts) {
            facts(facts, indent);
        } else if (block instanceof Grid<?> table) {
            next(Last.BLOCK).table(indent, grid(table));
        }
    }

    private TextPage next(Last coming) {
        if (last != Last.HEADING && (last != Last.SENTENCE || coming != Last.SENTENCE)) {
            page.gap();
        }
        last = coming;
        return page;
    }

    private void paragraph(Paragraph paragraph, String indent) {
        String words = paragraph.words().toString();
        switch (paragraph.kind()) {
            case PLAIN, ANSWER, LEAD -> next(Last.SENTENCE).wrapped(indent, words);
            case QUOTE -> next(Last.SENTENCE).wrapped(indent + "| ", indent + "| ", words);
            case POINT -> next(Last.SENTENCE).wrapped(indent + "- ", words);
            case DETAIL, FORMULA -> next(Last.SENTENCE).wrapped(indent + INDENT.repeat(2), words);
            // Scripts look for these lines, so they are never wrapped.
            case BANNER -> next(Last.SENTENCE).line(words);
            case FOOTER -> next(Last.BLOCK).line(words);
            case ASIDE -> {}
        }
    }

    private void facts(Facts facts, String indent) {
        next(Last.BLOCK);
        int width = LABEL_WIDTH;
        for (Facts.Fact fact : facts.facts()) {
            int wanted = fact.label().length() + INDENT.length();
            width = facts.terse() || wanted <= WIDEST_LABEL ? Math.max(width, wanted) : width;
        }
        String margin = indent + " ".repeat(width);
        for (Facts.Fact fact : facts.facts()) {
            String lead = indent
                    + fact.label()
                    + " ".repeat(Math.max(2, width - fact.label().length()));
            for (CharSequence line : fact.lines()) {
                page.wrapped(lead, fact.lines().size() > 1 ? margin + INDENT : margin, line.toString());
                lead = margin;
            }
        }
    }

    private static <T> TextTable grid(Grid<T> table) {
        StringBuilder alignment = new StringBuilder();
        for (Grid.Column<T> column : table.columns) {
            alignment.append(column.kind() == Grid.Kind.CITE ? "" : column.kind() == Grid.Kind.NUMBER ? "r" : "l");
        }
        TextTable grid = new TextTable(alignment.toString());
        if (table.hasHeadings()) {
            grid.row(cells(table, column -> column.kind() == Grid.Kind.CITE ? "" : column.heading()));
        }
        for (T item : table.items) {
            grid.row(cells(table, column -> column.cell().apply(item)));
        }
        return grid;
    }

    private static <T> String[] cells(Grid<T> table, Function<Grid.Column<T>, CharSequence> content) {
        List<String> cells = new ArrayList<>();
        for (Grid.Column<T> column : table.columns) {
            CharSequence cell = content.apply(column);
            if (column.kind() != Grid.Kind.CITE) {
                cells.add(cell.toString());
            } else if (!cell.isEmpty()) {
                cells.add(cells.remove(cells.size() - 1) + " " + citation(Words.of(cell)));
            }
        }
        return cells.toArray(new String[0]);
    }

    /** A terminal cannot follow a link, so it names the target, without any sentence after it. */
    private static String citation(Words cell) {
        Link link = cell.spans().get(0).link();
        return ("[" + cell + (link == null ? "" : "; " + link.target().split(": ", 2)[0]) + "]")
                .replace(' ', TextPage.GLUE);
    }
}
