package org.passby.whatif.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.model.LawText.Kind;

/** Cuts an amendment, which quotes paragraphs in any order, with instructions between them. */
final class AmendmentCutter implements Cutter {
    private static final Pattern END_OF_HEADING = Pattern.compile("[\\s*]*(?:$|[,.:(–—-])");
    private static final Pattern MAIN_TEXT = Pattern.compile("(?iu)(?:текст правил|text of the regulation)\\W*");
    private static final Pattern INSTRUCTION = Pattern.compile(
            "(?iu)следующим образом|следующего содержания|следующ\\p{L}+ нов|исключить"
                    + "|изменить нумерацию|заменить|читать|to read|\\bamend\\b|\\brenumber|\\bdelete|be replaced|\\breplace\\b|^insert|^add\\b");
    private static final Pattern INSTRUCTED = Pattern.compile(
            "(?iu)(?:пункт|включить|существующ|сноск|формул|рис\\.|paragraph|insert|add\\b|former|footnote|formula|figure).*");
    private static final Pattern FORMULA =
            Pattern.compile("(?iu)(?:формул\\p{L}+|formula) ([0-9]{1,2}(?:\\.[0-9]{1,2}){0,12})");

    private final Map<String, Piece> pieces = new LinkedHashMap<>();
    private Part part = Part.BODY;
    private @Nullable Piece open;
    private String above = "";

    /** Whether a line says what to do to a paragraph. */
    static boolean instructs(String line) {
        String bare = Numbering.bare(line);
        return INSTRUCTED.matcher(bare).matches() && INSTRUCTION.matcher(bare).find();
    }

    @Override
    public @Nullable Piece read(List<Line> lines, int at) {
        Line line = lines.get(at);
        boolean goesOn = !line.spaced() && Cutter.leadsOn(above);
        above = line.text();
        String bare = Numbering.bare(line.text());
        Optional<Numbering> number = Numbering.of(line.text());
        Optional<Part.Named> named = Part.namedBy(bare, part)
                .filter(name -> END_OF_HEADING.matcher(name.rest()).lookingAt()
                        || INSTRUCTION.matcher(name.rest()).find());
        if (!goesOn && number.isPresent()) {
            start(part.cite(number.get().name()), Kind.PARAGRAPH, line);
            add(line.with(number.get().rest()));
        } else if (MAIN_TEXT.matcher(bare).matches()) {
            part = Part.BODY;
            open = null;
        } else if (!goesOn && (named.isPresent() || instructs(bare))) {
            part = named.map(Part.Named::part).orElse(part);
            Matcher formula = FORMULA.matcher(bare);
            if (formula.lookingAt()) {
                start(part.cite(formula.group(1)), Kind.PARAGRAPH, line);
            } else {
                start(part.citation(), Kind.PART, line);
            }
        } else {
            add(line);
        }
        return open;
    }

    @Override
    public List<Piece> pieces() {
        return List.copyOf(pieces.values());
    }

    private void start(String citation, Kind kind, Line line) {
        open = citation.isEmpty() ? null : pieces.computeIfAbsent(citation, key -> new Piece(key, kind, line));
    }

    private void add(Line line) {
        if (open != null) {
            open.add(line);
        }
    }
}
