package org.passby.whatif.audit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.edition.Paragraphs;
import org.passby.model.Audit.Excerpt;
import org.passby.model.BadInputException;

/** A UN amendment's text, cut into its numbered paragraphs, each in its annex and appendix. */
final class SourceText {
    private static final Pattern LEAD = Pattern.compile("^[\\s#*>•_-]*+");
    private static final String QUOTES = "\"«“„";
    private static final Pattern ANNEX = Pattern.compile("(?iu)(?:приложение|annex) ([0-9]{1,2})(?![0-9])");
    private static final Pattern APPENDIX =
            Pattern.compile("(?iu)(?:добавление|appendix)(?: ([0-9]{1,2}))?(?![\\p{L}0-9])");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s*]*[,–—-]?[\\s*]*");
    private static final Pattern END_OF_HEADING = Pattern.compile("[\\s*]*(?:$|[,.:(–—-])");
    private static final Pattern MAIN_TEXT = Pattern.compile("(?iu)(?:текст правил|text of the regulation)\\W*");
    private static final Pattern INSTRUCTION = Pattern.compile(
            "(?iu)следующим образом|следующего содержания|следующ\\p{L}+ нов|исключить"
                    + "|изменить нумерацию|заменить|читать|to read|\\bamend\\b|\\brenumber|\\bdelete|be replaced|\\breplace\\b|^insert|^add\\b");
    private static final Pattern INSTRUCTED = Pattern.compile(
            "(?iu)(?:пункт|включить|существующ|сноск|формул|рис\\.|paragraph|insert|add\\b|former|footnote|formula|figure).*");
    private static final Pattern NUMBER =
            Pattern.compile("([0-9]{1,2}(?:\\.[0-9]{1,2}){1,12})\\.?(?=\\s|\\*|$)|([0-9]{1,2})\\.(?=\\s|\\*|$)");
    private static final Pattern FORMULA =
            Pattern.compile("(?iu)(?:формул\\p{L}+|formula) ([0-9]{1,2}(?:\\.[0-9]{1,2}){0,12})");
    private static final Pattern LEADS_ON =
            Pattern.compile("(?iu).*(?:\\b(?:paragraphs?|and|or|to|in|of|see)|пункт\\p{L}*| и| или)\\s*");

    private static final int MOST_PARAGRAPHS = 3000;

    private final Map<String, List<Figure>> figures = new HashMap<>();
    private final Map<String, Excerpt> paragraphs = new LinkedHashMap<>();
    private final StringBuilder words = new StringBuilder();
    private final boolean english;
    private String annex = "";
    private String part = "";
    private String open = "";
    private int openedAt;

    SourceText(String file, String text) {
        english = text.chars()
                        .filter(letter -> Character.UnicodeBlock.CYRILLIC.equals(Character.UnicodeBlock.of(letter)))
                        .count()
                <= text.chars().filter(Character::isLetter).count() / 4;
        String previous = "";
        int number = 0;
        for (String line :
                text.replace('\u00a0', ' ').replace('\f', ' ').lines().toList()) {
            read(line, ++number, LEADS_ON.matcher(previous).matches());
            previous = line;
            if (paragraphs.size() > MOST_PARAGRAPHS) {
                throw new BadInputException(
                        file, "has more than " + MOST_PARAGRAPHS + " numbered paragraphs, which no amendment has");
            }
        }
        close();
    }

    /** The numbers in what {@link #find} gives for a citation. */
    List<Figure> figures(String citation) {
        return figures.computeIfAbsent(
                citation,
                key -> find(key).map(found -> Figures.of(found.text(), english)).orElse(List.of()));
    }

    /** The paragraphs that say something of their own: no headings, and no annex that has numbered paragraphs. */
    List<Excerpt> provisions() {
        return paragraphs.values().stream()
                .filter(paragraph -> !isHeading(paragraph))
                .toList();
    }

    /** A paragraph's own words; where it is only a heading, with those of the paragraphs under it. */
    Optional<Excerpt> find(String citation) {
        Excerpt own = paragraphs.get(citation);
        if (own == null || !isHeading(own)) {
            return Optional.ofNullable(own);
        }
        String text =
                Stream.concat(Stream.of(own), below(own)).map(Excerpt::text).collect(Collectors.joining("\n"));
        return Optional.of(new Excerpt(citation, own.line(), text.strip()));
    }

    /** Whether what {@link #find} gives for a citation takes in a paragraph. */
    boolean reaches(String citation, String paragraph) {
        Excerpt own = paragraphs.get(citation);
        return citation.equals(paragraph)
                || (own != null && Paragraphs.isWithin(paragraph, citation) && isHeading(own));
    }

    private boolean isHeading(Excerpt paragraph) {
        boolean numbered = paragraph.paragraph().matches("(?:.*, )?[0-9.]+");

        boolean divided = below(paragraph).findAny().isPresent();
        return numbered
                ? divided && isTitle(paragraph.text())
                : divided || paragraph.text().isEmpty();
    }

    private boolean isTitle(String text) {
        return text.lines().count() <= 1 && Figures.of(text, english).stream().noneMatch(Figure::weighty);
    }

    private Stream<Excerpt> below(Excerpt outer) {
        return paragraphs.values().stream()
                .filter(inner -> !inner.paragraph().equals(outer.paragraph())
                        && Paragraphs.isWithin(inner.paragraph(), outer.paragraph()));
    }

    // A line that goes on from one ending with "paragraph" or "and" starts with a reference, not with a heading.
    private void read(String line, int number, boolean goesOn) {
        String bare = LEAD.matcher(line).replaceFirst("");
        bare = (!bare.isEmpty() && QUOTES.indexOf(bare.charAt(0)) >= 0 ? bare.substring(1) : bare).strip();
        Matcher numbered = NUMBER.matcher(bare);
        if (!goesOn
                && numbered.lookingAt()
                && Measure.at(Markup.plain(bare), numbered.end()).measure() == Measure.NONE) {
            start(cited(numbered.group(1) == null ? numbered.group(2) : numbered.group(1)), number);
            add(bare.substring(numbered.end()));
        } else if (MAIN_TEXT.matcher(bare).matches()) {
            annex = "";
            part = "";
            start("", number);
        } else if (!goesOn
                && (entersPart(bare)
                        || (INSTRUCTED.matcher(bare).matches()
                                && INSTRUCTION.matcher(bare).find()))) {
            Matcher formula = FORMULA.matcher(bare);
            start(formula.lookingAt() ? cited(formula.group(1)) : part, number);
        } else {
            add(line);
        }
    }

    private String cited(String number) {
        return part.isEmpty() ? number : part + ", " + number;
    }

    private boolean entersPart(String line) {
        Matcher annexed = ANNEX.matcher(line);
        boolean isAnnex = annexed.lookingAt();
        int end = isAnnex ? annexed.end() : 0;
        Matcher separator = SEPARATOR.matcher(line).region(end, line.length());
        Matcher appended = APPENDIX.matcher(line).region(separator.lookingAt() ? separator.end() : end, line.length());
        boolean isAppendix = (isAnnex || !annex.isEmpty()) && appended.lookingAt();
        String rest = line.substring(isAppendix ? appended.end() : end);
        if (!(isAnnex || isAppendix)
                || !(END_OF_HEADING.matcher(rest).lookingAt()
                        || INSTRUCTION.matcher(rest).find())) {
            return false;
        }
        annex = isAnnex ? "Annex " + annexed.group(1) : annex;
        part = annex + (isAppendix ? ", Appendix" + (appended.group(1) == null ? "" : " " + appended.group(1)) : "");
        return true;
    }

    private void start(String paragraph, int line) {
        close();
        open = paragraph;
        openedAt = line;
    }

    private void add(String line) {
        if (line.chars().anyMatch(Character::isLetterOrDigit)) {
            words.append(line.strip()).append('\n');
        }
    }

    private void close() {
        if (!open.isEmpty()) {
            paragraphs.merge(
                    open,
                    new Excerpt(open, openedAt, words.toString().strip()),
                    (first, more) -> first.text().isEmpty()
                            ? more
                            : new Excerpt(open, first.line(), (first.text() + "\n" + more.text()).strip()));
        }
        words.setLength(0);
    }
}
