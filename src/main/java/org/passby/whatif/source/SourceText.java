package org.passby.whatif.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.passby.edition.Paragraphs;
import org.passby.model.LawText;
import org.passby.model.LawText.Kind;
import org.passby.model.LawText.Paragraph;

/** A text that has been read, with what an audit asks of it. */
public final class SourceText {
    /** What the citation of a paragraph's footnotes ends with. */
    public static final String FOOTNOTE = ", footnote";

    private static final Pattern DEMAND = Pattern.compile(
            "(?iu)\\b(?:shall|must|ha(?:s|ve) to|(?:is|are) to be|only|not (?:allowed|permitted)|required|exempt\\p{L}*)\\b"
                    + "|долж[ен]|следует");
    private static final int LONGEST_TITLE = 200;

    private final Map<String, Paragraph> paragraphs = new LinkedHashMap<>();
    private final Map<String, List<Figure>> figures = new HashMap<>();
    private final Map<String, List<Paragraph>> reached = new ConcurrentHashMap<>();
    private final LawText text;
    private final boolean consolidated;

    SourceText(String file, List<Piece> pieces, boolean consolidated) {
        this.consolidated = consolidated;
        boolean english = isEnglish(pieces);
        Set<String> divided = new HashSet<>();
        pieces.stream()
                .filter(piece -> piece.kind() != Kind.FOOTNOTE)
                .forEach(piece -> divided.addAll(above(piece.citation())));
        List<LawText.Slip> slips = new ArrayList<>();
        for (Piece piece : pieces) {
            List<Figure> found = Figures.in(piece.citation(), piece.text(), english);
            Line first = piece.first();
            figures.put(piece.citation(), found);
            paragraphs.put(
                    piece.citation(),
                    new Paragraph(
                            piece.citation(),
                            isHeading(piece, found, divided.contains(piece.citation())) ? Kind.HEADING : piece.kind(),
                            first.page(),
                            first.type() == Line.Type.UNKNOWN ? first.number() : 0,
                            piece.text(),
                            piece.items(),
                            found.stream().map(Figure::place).toList()));
            slips.addAll(consolidated ? piece.slips() : List.of());
        }
        this.text = new LawText(file, List.copyOf(paragraphs.values()), List.copyOf(slips));
    }

    /** Whether some words oblige, forbid or exempt. */
    public static boolean demands(String words) {
        return DEMAND.matcher(words).find();
    }

    /** The text, as the public API gives it. */
    public LawText text() {
        return text;
    }

    /** Whether it is a whole regulation, and not an amendment. */
    public boolean isConsolidated() {
        return consolidated;
    }

    /** The paragraph with a citation. */
    public Optional<Paragraph> find(String citation) {
        return Optional.ofNullable(paragraphs.get(citation));
    }

    /** What a citation takes in: the paragraph and its footnotes, and under a heading all that stands beneath it. */
    public List<Paragraph> reach(String citation) {
        Paragraph own = paragraphs.get(citation);
        if (own == null) {
            return List.of();
        }
        return reached.computeIfAbsent(
                citation,
                key -> text.paragraphs().stream()
                        .filter(inner -> own.kind() == Kind.HEADING
                                ? Paragraphs.isWithin(inner.citation(), key)
                                : inner.citation().equals(key)
                                        || inner.citation().equals(key + FOOTNOTE))
                        .toList());
    }

    /** Whether a citation takes in a paragraph. */
    public boolean reaches(String citation, String paragraph) {
        return citation.equals(paragraph)
                || reach(citation).stream().anyMatch(inner -> inner.citation().equals(paragraph));
    }

    /** The numbers of all that a citation takes in. */
    public List<Figure> figures(String citation) {
        return reach(citation).stream()
                .flatMap(paragraph -> figures(paragraph).stream())
                .toList();
    }

    /** A paragraph's own numbers. */
    public List<Figure> figures(Paragraph paragraph) {
        return figures.getOrDefault(paragraph.citation(), List.of());
    }

    private static boolean isEnglish(List<Piece> pieces) {
        long balance = pieces.stream()
                .flatMapToInt(piece -> piece.text().chars())
                .filter(Character::isLetter)
                .mapToLong(letter -> Character.UnicodeBlock.CYRILLIC.equals(Character.UnicodeBlock.of(letter)) ? -3 : 1)
                .sum();
        return balance >= 0;
    }

    private static List<String> above(String citation) {
        List<String> outer = new ArrayList<>();
        for (int end = 0; end < citation.length(); end++) {
            if (".,".indexOf(citation.charAt(end)) >= 0) {
                outer.add(citation.substring(0, end));
            }
        }
        return outer;
    }

    private boolean isHeading(Piece piece, List<Figure> found, boolean divided) {
        String words = piece.text();
        if (piece.kind() == Kind.PART && (words.isEmpty() || !consolidated)) {
            return divided || words.isEmpty();
        }
        return divided
                && words.length() <= LONGEST_TITLE
                && (consolidated ? !words.endsWith(".") : words.indexOf('\n') < 0)
                && !demands(words)
                && found.stream().noneMatch(Figure::weighty);
    }
}
