package org.passby.drl;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A rule file that has been read.
 *
 * @param text its text with the comments blanked, so that every position is true to the user's
 */
public record DrlFile(String text, SyntaxNode tree, Vocabulary vocabulary) {
    /** The group of the rules that have no conditions and no stage. They fire once for all checks, and in no other turn. */
    public static final String CONSTANTS = "constants";

    private static final int LONGEST = 250_000;

    /**
     * Parses a text, and gives each node its meaning.
     *
     * @param loader finds the types that the file names
     * @throws SyntaxException if it is not DRL
     */
    public static DrlFile read(String text, ClassLoader loader) {
        if (text.length() > LONGEST) {
            throw new SyntaxException(0, "the file has more than " + LONGEST + " characters", "split it into clauses");
        }
        Lexer lexer = new Lexer(text);
        SyntaxNode tree = Inheritance.resolve(new FileParser(lexer.tokens()).file());
        Vocabulary vocabulary = new Vocabulary(tree, loader);
        new Typing(vocabulary).read(tree);
        Bulk.check(tree);
        return new DrlFile(lexer.withoutComments(), tree, vocabulary);
    }

    /** The line, from 1, on which a position of a text lies. */
    public static int lineAt(String text, int position) {
        int line = 1;
        for (int at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }

    /** Its rules. */
    public List<SyntaxNode> rules() {
        return tree.parts().stream().filter(part -> part.is(Kind.RULE)).toList();
    }

    /** The line on which a node starts. */
    public int lineOf(SyntaxNode node) {
        return lineAt(text, node.start());
    }

    /** The text of a node, on one line. */
    public String textOf(SyntaxNode node) {
        return text.substring(node.start(), node.end()).replaceAll("\\s+", " ");
    }

    /** A rule's conditions and statements, whatever their layout, and wherever and in whatever order the first stand. */
    public String codeOf(SyntaxNode rule) {
        Stream<String> conditions = rule.part(rule.parts().size() - 2).parts().stream()
                .map(condition -> textOf(condition).replace(" ", ""))
                .sorted();
        return conditions.collect(Collectors.joining()) + textOf(rule.last()).replace(" ", "");
    }

    /** The file as Drools is given it, but for the package: line for line, and with its imports on the first line. */
    public String translated() {
        return Translator.preamble(vocabulary.neededImports()) + translated(tree);
    }

    /** One node as Drools is given it. */
    public String translated(SyntaxNode node) {
        return new Translator(text, "this").of(node);
    }
}
