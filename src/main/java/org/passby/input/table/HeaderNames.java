package org.passby.input.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.Field;
import org.passby.document.Shape;
import org.passby.document.Spellings;
import org.passby.document.ValueType;
import org.passby.facts.Dossier;
import org.passby.facts.Run;
import org.passby.facts.StationaryReading;

/** The keys that a kind of table can hold, and the headers by which people name them. */
public final class HeaderNames {
    public static final String ID = "id";
    static final String SECTION = "section";

    private static final int LONGEST_HEADER = 120;
    private static final int MOST_REMEMBERED = 20_000;
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+|ʼ|ʹ");
    private static final Pattern BRACKET = Pattern.compile("[(\\[{]");
    private static final Pattern FOOTNOTE = Pattern.compile("(?<=[)\\]]) ?(?:\\(?\\d\\)|\\d/|[¹²³])$");
    private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+\\)?$");
    private static final List<Class<?>> USUAL_ROWS = List.of(Run.class, StationaryReading.class);
    private static final Field TEXT =
            Objects.requireNonNull(Shape.of(Dossier.class).field(ID));

    /** The sections whose keys may stand in a header without the section's name. */
    private final List<String> bare;

    private final Map<String, Field> byName = new HashMap<>();
    private final Map<String, Field> byKey = new LinkedHashMap<>();
    private final List<String> freePrefixes = new ArrayList<>();

    /** To tell what a sheet holds, its first rows are tried as headers several times over. */
    private volatile @Nullable Recent recent;

    private record Recent(TableLegend legend, Map<String, Optional<Match>> matches) {}

    /**
     * What a header stands for.
     *
     * @param field the key; {@code null} for a column that the dossier says to ignore
     * @param problem why the column cannot be read as that key; empty if it can
     */
    public record Match(@Nullable Field field, Certainty certainty, String problem) {
        boolean isSure() {
            return certainty.compareTo(Certainty.NAMED) >= 0;
        }
    }

    /** How surely a header stands for its key. */
    public enum Certainty {
        /** The key's name with a number, such as {@code Left 2}. */
        NUMBERED,
        /** One of the columns that the dossier does not map, and ignores. */
        OTHER,
        NAMED,
        MAPPED,
        /** Mapped by its header and its column's letter. */
        PLACED
    }

    private HeaderNames(List<String> bare) {
        this.bare = bare;
    }

    static HeaderNames ofColumns(List<Field> columns) {
        HeaderNames vocabulary = new HeaderNames(List.of());
        columns.forEach(vocabulary::learnColumn);
        Field left = vocabulary.field(SidePairs.LEFT);
        if (left != null && vocabulary.field(SidePairs.RIGHT) != null) {
            vocabulary.learn(SidePairs.SIDE, SidePairs.SIDE.name());
            vocabulary.learnColumn(left.as(SidePairs.LEVEL));
        }
        vocabulary.learn(TEXT, ID);
        vocabulary.learn(TEXT.as(SECTION), SECTION);
        return vocabulary;
    }

    static HeaderNames ofDossier(List<Field> topLevel, List<String> bare) {
        HeaderNames vocabulary = new HeaderNames(bare);
        vocabulary.learnAll(topLevel, "");
        vocabulary.freePrefixes.addAll(List.of(TableLegend.COLUMNS + ".", TableLegend.CELLS + "."));
        for (String section : bare) {
            for (Field field : vocabulary.fields()) {
                if (field.name().startsWith(section + ".")) {
                    vocabulary.learn(field, field.name().substring(section.length() + 1));
                }
            }
        }
        return vocabulary;
    }

    private void learnAll(List<Field> fields, String prefix) {
        for (Field field : fields) {
            String path = prefix + field.name();
            ValueType.Kind kind = field.type().kind();
            if (kind == ValueType.Kind.RECORD) {
                learnAll(field.shape().fields(field.name()), path + ".");
            } else if (kind == ValueType.Kind.MAP || kind == ValueType.Kind.EXTRAS) {
                freePrefixes.add(path + ".");
            } else if (!field.type().isTable()) {
                learn(field.named(path), path);
            }
        }
    }

    private void learn(Field field, String name) {
        byKey.putIfAbsent(field.name(), field);
        byName.putIfAbsent(Spellings.folded(name), field);
        String suffix = KeyUnit.of(field).suffix();
        if (name.endsWith(suffix)) {
            byName.putIfAbsent(Spellings.folded(name.substring(0, name.length() - suffix.length())), field);
        }
        // Other headers name no section, so they serve only where the key's own name needs none.
        if (!name.contains(".")) {
            learnHeaders(field, field);
        }
    }

    /** Learns a column. One that declares no headers has those of its namesake among the built-in runs and readings. */
    private void learnColumn(Field column) {
        learn(column, column.name());
        for (Class<?> row : column.headers().isEmpty() ? USUAL_ROWS : List.<Class<?>>of()) {
            Field namesake = Shape.of(row).field(column.name());
            if (namesake != null) {
                learnHeaders(namesake, column);
            }
        }
    }

    private void learnHeaders(Field declaring, Field field) {
        for (String header : declaring.headers()) {
            HeaderWords.of(header).forEach(folded -> byName.putIfAbsent(folded, field));
        }
    }

    public List<Field> fields() {
        return List.copyOf(byKey.values());
    }

    /** The key of a name, which may leave off a section that headers need not name. */
    public @Nullable Field field(String key) {
        Field field = byKey.get(key);
        for (String section : bare) {
            field = field == null ? byKey.get(section + "." + key) : field;
        }
        return field == null ? free(key) : field;
    }

    private @Nullable Field free(String name) {
        for (String prefix : freePrefixes) {
            if (name.length() > prefix.length() && name.regionMatches(true, 0, prefix, 0, prefix.length())) {
                return TEXT.as(prefix + name.substring(prefix.length()));
            }
        }
        return null;
    }

    /** What a header stands for, if anything. */
    @SuppressWarnings("ReferenceEquality") // Comparing two legends for each cell would be slow.
    public @Nullable Match match(String header, TableLegend legend) {
        if (header.length() > LONGEST_HEADER) {
            return find(header, legend);
        }
        Recent known = recent;
        if (known == null || known.legend != legend || known.matches.size() > MOST_REMEMBERED) {
            boolean holds = known != null && known.legend.equals(legend) && known.matches.size() <= MOST_REMEMBERED;
            known = new Recent(legend, known != null && holds ? known.matches : new ConcurrentHashMap<>());
            recent = known;
        }
        return known.matches
                .computeIfAbsent(header, text -> Optional.ofNullable(find(text, legend)))
                .orElse(null);
    }

    private @Nullable Match find(String header, TableLegend legend) {
        boolean mayBeKey = !header.isEmpty()
                && header.length() <= LONGEST_HEADER
                && !(legend.columns().isEmpty() && Character.isDigit(header.charAt(0)));
        List<String> words = mayBeKey ? words(header) : List.of();
        Match mapped = mayBeKey ? mapped(legend.columns().get(TableLegend.fold(header)), words, legend) : null;
        if (mapped != null || legend.ignoresOthers()) {
            return mapped == null ? new Match(null, Certainty.OTHER, "") : mapped;
        }
        Field free = mayBeKey ? free(header) : null;
        Matcher footnote = FOOTNOTE.matcher(mayBeKey ? header : "");
        String plain = footnote.find() ? header.substring(0, footnote.start()) : header;
        if (free != null) {
            return new Match(free, Certainty.NAMED, "");
        }
        Match named = named(plain, plain.equals(header) ? words : words(plain));
        // A raised digit is a footnote, unless it belongs to a unit.
        Matcher raised = RAISED.matcher((mayBeKey && named == null) ? header : "");
        return raised.find() ? named(raised.replaceFirst(""), words(raised.replaceFirst(""))) : named;
    }

    /** What the dossier maps a header to in one column alone, if anything. */
    @Nullable
    Match placed(String header, int index, TableLegend legend) {
        String key = legend.columns().isEmpty()
                ? null
                : legend.columns().get(TableLegend.fold(TableColumn.placed(header, index)));
        Match match = (key == null || header.length() > LONGEST_HEADER) ? null : mapped(key, words(header), legend);
        return match == null ? null : new Match(match.field(), Certainty.PLACED, match.problem());
    }

    private @Nullable Match mapped(@Nullable String ofWhole, List<String> words, TableLegend legend) {
        String key = ofWhole;
        String unit = "";
        for (int cut = words.size() - 1; cut > 0; cut--) {
            String rest = join(words, cut, words.size());
            if (rest.length() > 1 && KeyUnit.isAny(rest)) {
                unit = rest;
                key = key == null ? legend.columns().get(join(words, 0, cut)) : key;
            }
        }
        if (key == null) {
            return null;
        }
        Field field = field(key);
        if (field == null) {
            return key.equals(TableLegend.IGNORE) ? new Match(null, Certainty.MAPPED, "") : null;
        }
        boolean fits = unit.isEmpty()
                || KeyUnit.of(field) == KeyUnit.NONE
                || KeyUnit.of(field).isSpelt(unit);
        return new Match(field, Certainty.MAPPED, fits ? "" : wrongUnit(field));
    }

    private @Nullable Match named(String header, List<String> words) {
        int beforeBracket = words(BRACKET.split(header, 2)[0]).size();
        Match doubtful = null;
        for (int cut = words.size(); cut > 0; cut--) {
            Field field = byName.get(join(words, 0, cut));
            if (field == null || (doubtful != null && !field.equals(doubtful.field()))) {
                continue;
            }
            boolean saysIn = cut + 1 < words.size() && words.get(cut).equals("in");
            String rest = join(words, saysIn ? cut + 1 : cut, words.size());
            KeyUnit unit = KeyUnit.of(field);
            if (rest.isEmpty() || unit.isSpelt(rest)) {
                return new Match(field, Certainty.NAMED, "");
            }
            if (words.get(cut).chars().allMatch(Character::isDigit) && !KeyUnit.isAny(rest)) {
                return new Match(field, Certainty.NUMBERED, "");
            }
            if (unit != KeyUnit.NONE && KeyUnit.isAny(rest)) {
                return new Match(field, Certainty.NAMED, wrongUnit(field));
            }
            if (cut == beforeBracket) {
                String problem = "the header does not say " + unit.symbol() + "; if the column is in " + unit.symbol()
                        + ", say so with " + TableLegend.columnsLine(header, field.name());
                doubtful = new Match(field, Certainty.NAMED, unit == KeyUnit.NONE ? "" : problem);
            }
        }
        return doubtful;
    }

    public static String wrongUnit(Field field) {
        return "expected the unit " + KeyUnit.of(field).symbol()
                + "; nothing is converted, so convert the values first";
    }

    private static List<String> words(String header) {
        String plain = Normalizer.normalize(header.replace("%", " percent").replace('º', '°'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        return NOT_A_WORD.splitAsStream(plain).filter(word -> !word.isEmpty()).toList();
    }

    private static String join(List<String> words, int from, int to) {
        return String.join("", words.subList(from, to));
    }
}
