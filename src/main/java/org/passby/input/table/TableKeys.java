package org.passby.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.DossierFormat;
import org.passby.document.Field;
import org.passby.document.Node;
import org.passby.document.Spellings;
import org.passby.document.Subject;
import org.passby.document.ValueType;
import org.passby.facts.Keys;
import org.passby.facts.OwnKeys;
import org.passby.facts.Sections;
import org.passby.input.sheet.CellGrid;

/** The keys of a dossier as tables see them: its lists, and the headers that name them. Found when first asked for. */
public final class TableKeys {
    public static final TableKeys BUILT_IN =
            new TableKeys(DossierFormat.BUILT_IN.shape().fields(""));

    private static final String VEHICLE = "vehicle";

    private final List<Field> topLevel;
    private final Meant meant;
    private final Map<Meant, TableKeys> byMeant = new ConcurrentHashMap<>();
    private final Map<RowList, HeaderNames> ofList = new ConcurrentHashMap<>();
    private volatile @Nullable List<RowList> lists;
    private volatile @Nullable HeaderNames ofRuns;
    private volatile @Nullable HeaderNames ofDossier;

    /**
     * What a dossier's own sections make of headers.
     *
     * @param lists the declared lists whose headers come first
     * @param subjects the declared sections that it has in place of a vehicle
     */
    private record Meant(List<RowList> lists, List<String> subjects) {}

    /** The keys beneath those at the top of a dossier. */
    public TableKeys(List<Field> topLevel) {
        this(topLevel, new Meant(List.of(), List.of()));
    }

    private TableKeys(List<Field> topLevel, Meant meant) {
        this.topLevel = topLevel;
        this.meant = meant;
    }

    /** These keys, where a header that several lists know means what it does in those that a dossier declares. */
    TableKeys under(Node.Mapping dossier) {
        List<String> subjects = new ArrayList<>();
        for (Subject subject : dossier.get(VEHICLE) == null ? Subject.among(topLevel) : List.<Subject>of()) {
            if (dossier.get(subject.section()) != null) {
                subjects.add(subject.section());
            }
        }
        List<RowList> lists = meantBy(dossier);
        return (lists.isEmpty() && subjects.isEmpty()) || (subjects.isEmpty() && !meant.subjects.isEmpty())
                ? this
                : byMeant.computeIfAbsent(new Meant(lists, subjects), key -> new TableKeys(topLevel, key));
    }

    /** The sections whose keys may stand in a header without the section's name. */
    private List<String> bare() {
        return meant.subjects.isEmpty()
                ? List.of(VEHICLE, "conditions", Sections.USUAL)
                : Stream.concat(meant.subjects.stream(), Stream.of("conditions", "declared"))
                        .toList();
    }

    /** Whether a dotted key belongs to another subject than the one in hand, so that no header is a slip for it. */
    public boolean isForeign(Field key) {
        Field section = Field.among(topLevel, key.name().split("\\.", 2)[0]);
        if (section == null || section.type().kind() != ValueType.Kind.RECORD || bare().contains(section.name())) {
            return false;
        }
        return !meant.subjects.isEmpty()
                || section.type().type().getPackageName().equals(OwnKeys.BUILT_IN);
    }

    /**
     * The declared lists, those of the dossier's own sections first; none, if it has a vehicle and none of those. It
     * takes a declared section to mean a list of a built-in edition, whose headers a vehicle's runs may have too.
     */
    List<RowList> meantBy(Node.Mapping dossier) {
        List<RowList> own = new ArrayList<>();
        boolean declared = false;
        boolean vehicle = dossier.get(VEHICLE) != null;
        for (Field section : topLevel) {
            boolean stated = dossier.get(section.name()) != null;
            declared |= stated && Keys.isDeclared(section.type().type());
            for (RowList list : stated ? listsOf(section) : List.<RowList>of()) {
                if (list.isOwn()) {
                    own.add(list);
                }
            }
        }
        if (!vehicle || !own.isEmpty()) {
            for (RowList list : lists()) {
                if (list.isOwn() && !own.contains(list) && ((declared && !vehicle) || !list.isBuiltInOwn())) {
                    own.add(list);
                }
            }
        }
        return own;
    }

    private static List<RowList> listsOf(Field section) {
        List<RowList> found = new ArrayList<>();
        if (section.type().kind() == ValueType.Kind.RECORD) {
            for (Field field : section.shape().fields(section.name())) {
                RowList list = new RowList(section.name(), field);
                if (field.type().isTable() && list.isFlat()) {
                    found.add(list);
                }
            }
        }
        return found;
    }

    public List<Field> topLevel() {
        return topLevel;
    }

    /** The lists that a table can stand for. */
    public List<RowList> lists() {
        List<RowList> found = lists;
        if (found == null) {
            found = topLevel.stream()
                    .flatMap(section -> listsOf(section).stream())
                    .toList();
            lists = found;
        }
        return found;
    }

    /** The lists of runs and readings, those that drafts declare, and those that the dossier in hand may mean. */
    public List<RowList> measured() {
        return Stream.concat(
                        meant.lists.stream(),
                        lists().stream().filter(list -> (list.isMeasured() || list.isOwn()) && !list.isBuiltInOwn()))
                .distinct()
                .toList();
    }

    /** The list that a sheet's name or a cell stands for: its whole path, or for runs and readings just its section. */
    public @Nullable RowList list(String name) {
        String folded = Spellings.folded(name);
        for (RowList list : lists()) {
            if (folded.equals(Spellings.folded(list.path()))
                    || (list.isMeasured() && folded.equals(Spellings.folded(list.section())))) {
                return list;
            }
        }
        return null;
    }

    /** The list that a sheet is named after, or else its file by the list's whole path, as in {@code a.runs.csv}. */
    @Nullable
    RowList listOf(CellGrid sheet) {
        RowList named = list(sheet.name());
        String stem = sheet.file().replaceAll("^.*[/\\\\]|\\.\\w+$", "");
        return named != null
                ? named
                : lists().stream()
                        .filter(list -> list.path().equals(stem))
                        .findFirst()
                        .orElse(null);
    }

    /** The columns of one list. */
    public HeaderNames of(RowList list) {
        return ofList.computeIfAbsent(list, unused -> HeaderNames.ofColumns(list.columns()));
    }

    /** The columns of every section's runs and readings, for a table whose section is not yet known. */
    public HeaderNames ofRuns() {
        HeaderNames found = ofRuns;
        if (found == null) {
            found = HeaderNames.ofColumns(
                    measured().stream().flatMap(list -> list.columns().stream()).toList());
            ofRuns = found;
        }
        return found;
    }

    /** Every key of a dossier that one cell can hold, by its dotted path. */
    public HeaderNames ofDossier() {
        HeaderNames found = ofDossier;
        if (found == null) {
            found = HeaderNames.ofDossier(topLevel, bare());
            ofDossier = found;
        }
        return found;
    }

    /** Whether a column of some table can hold this key. */
    boolean has(String key) {
        return lists().stream().anyMatch(list -> of(list).field(key) != null)
                || ofDossier().field(key) != null;
    }

    /** The names of the keys that a column can hold, but for the user's own. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>();
        lists().forEach(list -> of(list).fields().forEach(column -> names.add(column.name())));
        ofDossier().fields().forEach(field -> names.add(field.name()));
        return names;
    }
}
