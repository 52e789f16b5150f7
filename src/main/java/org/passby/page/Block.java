package org.passby.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.passby.model.Chart;

/** A part of a page. One with nothing in it is not written, so whoever composes a page need not ask. */
public sealed interface Block
        permits Grid,
                Block.Title,
                Block.Headline,
                Block.Paragraph,
                Block.Items,
                Block.Facts,
                Block.Figures,
                Block.Group,
                Block.Section,
                Block.Passage,
                Block.Search,
                Block.Sheet {

    /** Whether it has nothing to say. */
    default boolean isEmpty() {
        return false;
    }

    /** Some blocks as one. */
    static Block of(Block... blocks) {
        return new Group(List.of(blocks));
    }

    /** A block for each item. */
    static <T> Block each(Collection<T> items, Function<T, Block> block) {
        List<Block> blocks = new ArrayList<>();
        for (T item : items) {
            blocks.add(block.apply(item));
        }
        return new Group(blocks);
    }

    /** What a page is about. The kicker stands above the name, and only on paper. */
    record Title(String kicker, String name, CharSequence about) implements Block {}

    /**
     * A verdict, and what decided it.
     *
     * @param tone whether it is good, bad or open
     * @param line all of it in one sentence, for a terminal
     * @param subject what it is the verdict on; empty where a title says so
     * @param remarks the sentences that must not be left out beside it
     */
    record Headline(
            Style tone,
            String line,
            CharSequence verdict,
            String subject,
            List<Figure> figures,
            List<CharSequence> remarks)
            implements Block {

        /** One of the numbers that decided. */
        public record Figure(CharSequence name, CharSequence value, String unit) {}
    }

    /** Some sentences. */
    record Paragraph(Paragraph.Kind kind, CharSequence words) implements Block {

        /** What a paragraph is for. */
        public enum Kind {
            PLAIN,
            /** What a reader has to know before all else. */
            BANNER,
            /** The answer to the page's question. */
            ANSWER,
            /** How to read a table or a chart. A terminal has no room for it. */
            ASIDE,
            /** The words of a legal text. */
            QUOTE,
            /** What the points after it belong to. */
            LEAD,
            /** One of several statements in a row. */
            POINT,
            /** A remark on what stands above it. */
            DETAIL,
            /** A point in signs and numbers. */
            FORMULA,
            FOOTER;

            /** A paragraph of this kind. */
            public Block of(CharSequence words) {
                return new Paragraph(this, words);
            }
        }

        @Override
        public boolean isEmpty() {
            return words.isEmpty();
        }
    }

    /** A list. */
    record Items(List<? extends CharSequence> items) implements Block {
        @Override
        public boolean isEmpty() {
            return items.isEmpty();
        }
    }

    /**
     * Labels, each with what is to be said under it.
     *
     * @param terse whether these are single values, which stand two to a line, and not sentences
     */
    record Facts(boolean terse, List<Fact> facts) implements Block {

        /** A label with its lines. */
        public record Fact(CharSequence label, List<? extends CharSequence> lines) {}

        public Facts {
            facts = facts.stream().filter(fact -> !fact.lines().isEmpty()).toList();
        }

        @Override
        public boolean isEmpty() {
            return facts.isEmpty();
        }
    }

    /** Charts, side by side where they are narrow. A terminal shows none. */
    record Figures(List<Chart> charts) implements Block {
        @Override
        public boolean isEmpty() {
            return charts.isEmpty();
        }
    }

    /** Blocks in a row. */
    record Group(List<Block> blocks) implements Block {
        @Override
        public boolean isEmpty() {
            return blocks.stream().allMatch(Block::isEmpty);
        }
    }

    /** Blocks under a heading. */
    record Section(Section.Kind kind, CharSequence heading, Block body) implements Block {

        /** How a section is laid out. */
        public enum Kind {
            /** It may run over several sheets of paper. */
            LONG,
            /** It is better moved to the next sheet than broken. */
            WHOLE,
            /** Only its heading shows until a reader opens it, and it prints only then. */
            FOLDED,
            /** It starts open, and a reader can fold it. */
            UNFOLDED;

            /** A section of this kind. */
            public Block of(CharSequence heading, Block... body) {
                return new Section(this, heading, Block.of(body));
            }
        }

        @Override
        public boolean isEmpty() {
            return body.isEmpty();
        }
    }

    /**
     * A place that a link can lead to and a search can find. A terminal puts the body below what is quoted.
     *
     * @param tone whether it is bad, open, or of little weight
     * @param quoted what stands beside the body, if anything
     */
    record Passage(String id, Style tone, CharSequence heading, Block quoted, Block body) implements Block {}

    /** A field that finds passages, in a browser. */
    record Search(String prompt) implements Block {}

    /**
     * Blocks that start a new sheet of paper. A terminal shows only the body.
     *
     * @param running what is repeated at the top of each sheet
     */
    record Sheet(List<String> running, Block body, CharSequence footer) implements Block {}
}
