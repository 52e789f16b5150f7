package org.passby.whatif.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.model.LawText.Kind;
import org.passby.model.LawText.Slip;

/** Cuts a whole regulation. Its numbers run in order, which tells them from references and shows its slips. */
final class ConsolidatedCutter implements Cutter {
    private static final Pattern CAPTION =
            Pattern.compile("((?:Figure|Table) [0-9]{1,2}[a-z]?)(?:[_^]\\{\\*}|\\*)?(?:$|:)");
    private static final Pattern FORMULA = Pattern.compile("Formula ([0-9]{1,2}(?:\\.[0-9]{1,2}){0,12})");
    private static final Pattern SENTENCE_END = Pattern.compile("[.:;…][\"”»]?$");
    private static final Pattern SENTENCE_START = Pattern.compile("[\\s*]+[\\p{Lu}\"“«]");
    private static final Pattern STRAY_NUMBER = Pattern.compile("(?<=\\p{L}[\\p{L})]\\.)((?:[0-9]{1,2}\\.){2,12})$");

    private final List<Piece> pieces = new ArrayList<>();
    private final Map<String, Integer> times = new HashMap<>();
    private Part part = Part.BODY;
    private Numbering last = Numbering.START;
    private Numbering lastInOrder = Numbering.START;
    private @Nullable Piece open;
    private String above = "";
    private int series = 1;

    @Override
    public @Nullable Piece read(List<Line> lines, int at) {
        Line line = lines.get(at);
        boolean tops = line.page() > 0 && (at == 0 || lines.get(at - 1).page() != line.page() || above.isEmpty());
        Optional<Part.Named> named = Part.headedBy(Numbering.bare(line.text()), part);
        if (named.isPresent() && (tops || line.spaced() || endsSentence()) && startsPart(named.get(), lines, at)) {
            part = named.get().part();
            series = 1;
            last = Numbering.START;
            lastInOrder = Numbering.START;
            start(part.citation(), Kind.PART, line)
                    .add(line.with(named.get().rest().replaceFirst("^[\\s*–—-]+", "")));
            above = "";
        } else if (named.isPresent() && tops) {
            // A running head. What follows it still stands at the top of its page.
            above = "";
        } else {
            readWords(line, tops);
            above = line.text();
        }
        return open;
    }

    @Override
    public List<Piece> pieces() {
        return pieces;
    }

    // A table's cell or a running head may name a later annex, but then the old numbering goes on below it.
    private boolean startsPart(Part.Named named, List<Line> lines, int at) {
        boolean isHead = named.rest().isBlank()
                && at + 1 < lines.size()
                && Part.headedBy(lines.get(at + 1).text(), Part.BODY)
                        .filter(next -> named.part().follows(next.part()))
                        .isPresent();
        return named.part().follows(part)
                && !isHead
                && lines.stream()
                        .skip(at + 1L)
                        .flatMap(line -> Numbering.of(line.text()).stream())
                        .filter(next -> next.follows(last) || next.follows(Numbering.START))
                        .findFirst()
                        .filter(next -> !next.follows(Numbering.START))
                        .isEmpty();
    }

    private void readWords(Line line, boolean tops) {
        Optional<Numbering> number = Numbering.of(line.text()).filter(found -> startsParagraph(found, line, tops));
        Matcher caption = CAPTION.matcher(line.text());
        Matcher formula = FORMULA.matcher(line.text());
        Line words = line;
        if (number.isPresent()) {
            words = line.with(startParagraph(number.get(), line));
        } else if (formula.lookingAt() && part.annex() > 0 && last.levels().isEmpty()) {
            if (!times.containsKey(part.cite(formula.group(1)))) {
                start(part.cite(formula.group(1)), Kind.EXHIBIT, line);
            }
        } else if (caption.lookingAt() && open != null && standsAlone(caption.group(1), open, tops)) {
            start(part.cite(caption.group(1)), Kind.EXHIBIT, line);
            words = line.with(line.text().substring(caption.end()));
        }
        if (open != null) {
            add(open, words);
        }
    }

    // A lost line break leaves a number glued to the end of the paragraph before its own.
    private void add(Piece piece, Line words) {
        Matcher stray = STRAY_NUMBER.matcher(words.text());
        Optional<Numbering> glued = stray.find() ? Numbering.of(stray.group(1)).filter(this::isNext) : Optional.empty();
        piece.add(glued.isEmpty() ? words : words.with(words.text().substring(0, stray.start())));
        if (glued.isPresent()) {
            startParagraph(glued.get(), words);
            slip("its number stands at the end of " + piece.citation());
        }
    }

    private void slip(String message) {
        Piece piece = pieces.get(pieces.size() - 1);
        piece.slips().add(new Slip(piece.citation(), message));
    }

    private static boolean standsAlone(String caption, Piece open, boolean tops) {
        return open.kind() != Kind.PARAGRAPH || (tops && caption.startsWith("Figure"));
    }

    private boolean isNext(Numbering number) {
        return number.follows(last) || number.follows(lastInOrder);
    }

    private boolean endsSentence() {
        return above.isEmpty() || SENTENCE_END.matcher(above).find();
    }

    private boolean startsParagraph(Numbering number, Line line, boolean tops) {
        if (isNext(number)) {
            return number.hangs() || line.spaced() || !Cutter.leadsOn(above);
        }
        if (open != null && open.kind() == Kind.EXHIBIT) {
            return number.hangs() && line.spaced() && number.rest().lastIndexOf('\t') == 0;
        }
        boolean afresh = (endsSentence() || tops || (open == null && line.spaced()))
                && SENTENCE_START.matcher(number.rest()).lookingAt();
        return afresh
                || (number.hangs() && !Cutter.leadsOn(above) && number.rest().lastIndexOf('\t') == 0);
    }

    private String startParagraph(Numbering number, Line line) {
        boolean taken = times.containsKey(cited(number));
        if (taken && open != null && open.text().isEmpty() && !open.slips().isEmpty()) {
            slip("the number " + number.name() + " stands in its place");
            return number.rest();
        }
        boolean anew =
                taken && number.levels().equals(List.of(1)) && last.levels().get(0) > 1;
        series += anew ? 1 : 0;
        start(cited(number), Kind.PARAGRAPH, line);
        if (anew) {
            slip("the numbering starts again, after " + last.name());
        } else if (taken) {
            slip("the number " + number.name() + " stands again, after " + last.name());
        } else if (!isNext(number)) {
            slip("the numbering " + (last.levels().isEmpty() ? "starts with " : "goes from " + last.name() + " to ")
                    + number.name());
        }
        lastInOrder = anew || isNext(number) ? number : lastInOrder;
        last = number;
        Optional<Numbering> doubled =
                Numbering.of(number.rest()).filter(second -> second.levels().equals(number.levels()));
        doubled.ifPresent(second -> slip("its number is printed twice"));
        return doubled.orElse(number).rest();
    }

    private String cited(Numbering number) {
        return part.cite((series == 1 ? "" : "Part " + series + ", ") + number.name());
    }

    private Piece start(String citation, Kind kind, Line line) {
        Piece piece = new Piece(Piece.again(citation, times.merge(citation, 1, Integer::sum)), kind, line);
        pieces.add(piece);
        open = piece;
        return piece;
    }
}
