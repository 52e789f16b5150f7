package org.passby.whatif.proposal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.passby.model.Audit;
import org.passby.model.LawText;
import org.passby.model.Provision;
import org.passby.page.Block;
import org.passby.page.Style;
import org.passby.page.Words;

/** The paragraphs of the user's text, with the numbers that a draft changes struck out and the new ones marked. */
final class MarkedText {
    /** Words that take the place of a stretch of a paragraph. */
    private record Edit(int start, int end, Words words) {}

    private static final Pattern COLUMN = Pattern.compile(", ([^,]+)( [^, ]+)$");
    private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3}(?:([, ])\\d{3})+");
    private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

    private final Audit audit;
    private final Set<List<String>> heads = new HashSet<>();
    private final Map<String, TreeMap<Integer, Edit>> edits = new LinkedHashMap<>();

    /** Starts from the law's rules, held against the text. */
    MarkedText(Audit audit) {
        this.audit = audit;
    }

    /** Marks one of a rule's changes wherever the text has its old value, and tells whether it has. */
    boolean mark(Provision rule, ValueChange change, List<ValueChange> all) {
        List<LawText.Figure> figures = figuresOf(rule, change, all);
        for (LawText.Figure figure : figures) {
            if (change.before() == null) {
                addHead(figure.paragraph(), change.label());
            }
            String old = writtenAt(figure);
            Edit edit = change.before() == null
                    ? new Edit(
                            figure.end(),
                            figure.end(),
                            Words.of("\t", Style.ADDED.on(ValueChange.written(change.after()))))
                    : new Edit(
                            figure.start(),
                            figure.end(),
                            Words.joined(
                                    " ", List.of(Style.REMOVED.on(old), Style.ADDED.on(inPlaceOf(figure, change)))));
            add(figure.paragraph(), edit);
        }
        return !figures.isEmpty();
    }

    /** The paragraphs that have a mark. */
    Set<String> paragraphs() {
        return edits.keySet();
    }

    /** The names of the other rules that rest on a figure which is struck out in a paragraph. */
    List<String> alsoResting(String paragraph, List<RuleChange> changed) {
        Set<Integer> struck = edits.getOrDefault(paragraph, new TreeMap<>()).keySet();
        return audit.rules().stream()
                .filter(entry -> changed.stream().noneMatch(change -> change.is(entry.rule())))
                .filter(entry -> entry.numbers().stream()
                        .flatMap(match -> match.figures().stream())
                        .anyMatch(figure -> figure.paragraph().equals(paragraph) && struck.contains(figure.start())))
                .map(entry -> entry.rule().rule())
                .toList();
    }

    /** A paragraph in its own words, with its marks; empty if the text lacks it. */
    Block wording(String paragraph) {
        String text = textOf(paragraph);
        List<CharSequence> parts = new ArrayList<>();
        int done = 0;
        for (Edit edit : edits.getOrDefault(paragraph, new TreeMap<>()).values()) {
            parts.add(text.substring(done, Math.max(done, edit.start())));
            parts.add(edit.words());
            done = Math.max(done, edit.end());
        }
        parts.add(text.substring(done));
        return TextLayout.of(Words.joined("", parts));
    }

    private void add(String paragraph, Edit edit) {
        edits.computeIfAbsent(paragraph, unmarked -> new TreeMap<>())
                .merge(
                        edit.start(),
                        edit,
                        (first, next) -> first.start() < first.end()
                                ? first
                                : new Edit(first.start(), first.end(), Words.of(first.words(), next.words())));
    }

    /** Heads the new column of a cell, in each row of the text that ends with a head of that name. */
    private void addHead(String paragraph, String cell) {
        Matcher column = COLUMN.matcher(cell);
        if (!column.find() || !heads.add(List.of(paragraph, column.group()))) {
            return;
        }
        Matcher last = Pattern.compile("(?im)\\t(" + Pattern.quote(column.group(1)) + ") \\S+$")
                .matcher(textOf(paragraph));
        while (last.find()) {
            add(
                    paragraph,
                    new Edit(last.end(), last.end(), Words.of("\t", Style.ADDED.on(last.group(1) + column.group(2)))));
        }
    }

    private String textOf(String paragraph) {
        return audit.text().paragraph(paragraph).map(LawText.Paragraph::text).orElse("");
    }

    private List<LawText.Figure> figuresOf(Provision rule, ValueChange change, List<ValueChange> all) {
        List<Audit.Match> numbers = audit.rules().stream()
                .filter(entry -> entry.rule().equals(rule))
                .flatMap(entry -> entry.numbers().stream())
                .toList();
        List<LawText.Figure> figures = matchesOf(change, numbers).stream()
                .flatMap(match -> match.figures().stream())
                .distinct()
                .toList();
        // A cell has one place, and has it alone. Other numbers may share places if they change alike.
        boolean isCell = change.fromEnd() >= 0;
        List<Audit.Match> alike = all.stream()
                .filter(other -> isCell ? other.equals(change) : Objects.equals(other.after(), change.after()))
                .flatMap(other -> matchesOf(other, numbers).stream())
                .toList();
        boolean open = (isCell && figures.size() > 1)
                || numbers.stream()
                        .anyMatch(other -> !alike.contains(other) && !Collections.disjoint(other.figures(), figures));
        return !open && figures.stream().allMatch(figure -> canBeRewritten(figure, change)) ? figures : List.of();
    }

    private static List<Audit.Match> matchesOf(ValueChange change, List<Audit.Match> numbers) {
        List<Audit.Match> onLine =
                numbers.stream().filter(match -> match.line() == change.line()).toList();
        int cell = onLine.size() - 1 - change.fromEnd();
        return IntStream.range(0, onLine.size())
                .filter(i -> change.fromEnd() < 0 || i == cell)
                .mapToObj(onLine::get)
                .filter(match -> change.before() == null || states(match, change.before()))
                .toList();
    }

    private static boolean states(Audit.Match match, Object value) {
        String written = match.number().replaceAll("[\"B]", "");
        return value instanceof BigDecimal number
                ? written.matches("-?\\d+(\\.\\d+)?")
                        && new BigDecimal(written).abs().compareTo(number.abs()) == 0
                : written.contains(value.toString());
    }

    // Of "3S/4" or "one decimal", or of a number that would lose its sign, a person has to write the new form.
    private boolean canBeRewritten(LawText.Figure figure, ValueChange change) {
        if (!(change.before() instanceof BigDecimal old && change.after() instanceof BigDecimal fresh)) {
            return true;
        }
        String written = writtenAt(figure);
        boolean counted = written.matches("\\p{L}+") && old.compareTo(figure.value()) == 0;
        return (counted || written.matches("[\\d., ]+")) && (old.signum() >= 0 || fresh.signum() < 0);
    }

    private String writtenAt(LawText.Figure figure) {
        return textOf(figure.paragraph()).substring(figure.start(), figure.end());
    }

    // The text may have per cent for a share, or tonnes for kilograms. It keeps its unit, its sign and its separators.
    private String inPlaceOf(LawText.Figure figure, ValueChange change) {
        if (!(change.before() instanceof BigDecimal old && change.after() instanceof BigDecimal fresh)) {
            return ValueChange.written(change.after());
        }
        BigDecimal value = old.signum() < 0 ? fresh.abs() : fresh;
        if (old.abs().compareTo(figure.value()) != 0) {
            value = value.multiply(figure.value())
                    .divide(old.abs(), MathContext.DECIMAL64)
                    .stripTrailingZeros();
        }
        String written = writtenAt(figure);
        Matcher thousands = THOUSANDS.matcher(written);
        boolean grouped = figure.value().compareTo(THOUSAND) >= 0 && thousands.lookingAt();
        String rest = written.substring(grouped ? thousands.end() : 0);
        DecimalFormatSymbols marks = new DecimalFormatSymbols(Locale.ROOT);
        marks.setGroupingSeparator(grouped ? thousands.group(1).charAt(0) : ' ');
        marks.setDecimalSeparator(rest.contains(",") ? ',' : '.');
        DecimalFormat format = new DecimalFormat(grouped ? "#,##0" : "0", marks);
        format.setMinimumFractionDigits(Math.max(value.scale(), figure.value().scale()));
        return format.format(value);
    }
}
