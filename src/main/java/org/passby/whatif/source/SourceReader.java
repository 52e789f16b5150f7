package org.passby.whatif.source;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.passby.document.Documents;
import org.passby.document.Encodings;
import org.passby.model.BadInputException;
import org.passby.model.LawText.Kind;

/** Reads a PDF or a plain text once, and cuts it into paragraphs as often as asked. Safe to share between threads. */
public final class SourceReader {
    private static final int MOST_PARAGRAPHS = 3000;
    private static final int MOST_LINES = 100_000;
    private static final int LONGEST_LINE = 20_000;
    private static final int SIGNATURE_WITHIN = 1024;
    private static final int FEWEST_OF_A_WHOLE = 50;
    private static final int PARAGRAPHS_TO_AN_INSTRUCTION = 50;

    private final String file;
    private final List<Line> body = new ArrayList<>();
    private final List<Footnotes.Note> notes = new ArrayList<>();

    /**
     * Reads a file's content.
     *
     * @throws BadInputException if it is neither a PDF nor text, is a scan or is too large
     */
    public SourceReader(String file, byte[] bytes) {
        this.file = file;
        for (SourcePage page : SourcePage.all(lines(file, bytes))) {
            Footnotes parted = new Footnotes(page);
            body.addAll(parted.body());
            notes.addAll(parted.notes());
        }
    }

    /**
     * Reads a file.
     *
     * @param whole whether it is known to be consolidated; a long text with next to no instructions is taken so anyway
     * @throws BadInputException if it is neither a PDF nor text, is a scan, is too large or has no numbered paragraph
     */
    public static SourceText read(Path source, boolean whole) {
        return read(source.toString(), Documents.bytes(source), whole);
    }

    /** Reads a file's content, as {@link #read(Path, boolean)} does. */
    public static SourceText read(String file, byte[] bytes, boolean whole) {
        return new SourceReader(file, bytes).text(whole);
    }

    /** The paragraphs, as {@link #read(Path, boolean)} gives them. */
    public SourceText text(boolean whole) {
        boolean consolidated = whole || isConsolidated(body);
        List<Piece> pieces = cut(file, consolidated ? new ConsolidatedCutter() : new AmendmentCutter(), body, notes);
        if (pieces.stream().allMatch(piece -> piece.text().isEmpty())) {
            throw new BadInputException(
                    file, "has no numbered paragraph, so it is not the text of a regulation or of an amendment");
        }
        return new SourceText(file, pieces, consolidated);
    }

    private static List<Line> lines(String file, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, SIGNATURE_WITHIN), StandardCharsets.ISO_8859_1);
        if (Stream.of("PK\u0003\u0004", "{\\rtf", "\u00d0\u00cf\u0011").anyMatch(start::startsWith)) {
            throw new BadInputException(file, "is neither a PDF nor plain text; save the document as one of them");
        }
        List<Line> lines =
                start.contains("%PDF-") ? PdfLines.of(file, bytes) : TextLines.of(Encodings.decode(file, bytes));
        if (lines.size() > MOST_LINES
                || lines.stream().anyMatch(line -> line.text().length() > LONGEST_LINE)) {
            throw new BadInputException(file, "has more than the limit of 100,000 lines, or of 20,000 letters in one");
        }
        return lines;
    }

    private static boolean isConsolidated(List<Line> lines) {
        long numbered = lines.stream()
                .filter(line -> Numbering.of(line.text()).isPresent())
                .count();
        long instructions = lines.stream()
                .filter(line -> AmendmentCutter.instructs(line.text()))
                .count();
        return numbered >= FEWEST_OF_A_WHOLE && instructions * PARAGRAPHS_TO_AN_INSTRUCTION < numbered;
    }

    private static List<Piece> cut(String file, Cutter cutter, List<Line> body, List<Footnotes.Note> notes) {
        Map<Integer, Piece> byLine = new HashMap<>();
        Map<Piece, List<Footnotes.Note>> noted = new HashMap<>();
        for (int at = 0; at < body.size(); at++) {
            Piece piece = cutter.read(body, at);
            if (piece != null) {
                byLine.put(body.get(at).number(), piece);
                if (noted.putIfAbsent(piece, new ArrayList<>()) == null && noted.size() > MOST_PARAGRAPHS) {
                    throw new BadInputException(file, "has more than the limit of 3,000 numbered paragraphs");
                }
            }
        }
        for (Footnotes.Note note : notes) {
            noted.getOrDefault(byLine.get(note.markedAt()), new ArrayList<>()).add(note);
        }
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : cutter.pieces()) {
            pieces.add(piece);
            List<Line> lines = noted.getOrDefault(piece, List.of()).stream()
                    .flatMap(note -> note.lines().stream())
                    .toList();
            if (!lines.isEmpty()) {
                Piece footnote = new Piece(piece.citation() + SourceText.FOOTNOTE, Kind.FOOTNOTE, lines.get(0));
                lines.forEach(footnote::add);
                pieces.add(footnote);
            }
        }
        return pieces;
    }
}
