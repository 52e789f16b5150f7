package org.passby.edition.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.document.DossierFormat;
import org.passby.document.Field;
import org.passby.document.Nearest;
import org.passby.document.ValueType;
import org.passby.facts.Row;
import org.passby.model.ChartLayout;
import org.passby.model.Fault;
import org.passby.model.FormLayout;

/** Finds the names in a manifest's charts and forms that nothing can fill, and that would leave a silent blank. */
public final class LayoutCheck {
    private final String file;
    private final List<Field> dossier;
    private final Set<String> worked;
    private final List<Fault> faults = new ArrayList<>();
    private String place = "";

    /** A check of one manifest, whose edition's rules give the values with these names. */
    public LayoutCheck(String file, DossierFormat format, Set<String> worked) {
        this.file = file;
        this.dossier = format.shape().allFields();
        this.worked = worked;
    }

    /** What was found so far. */
    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    /** Checks one chart. */
    public void chart(String id, ChartLayout chart) {
        place = "charts." + id;
        conditions(chart.when(), List.of());
        chart.lines().forEach(line -> number(line.at(), List.of()));
        for (ChartLayout.Columns columns : present(chart.bars(), chart.steps())) {
            String start = columns.of().replaceFirst("\\*$", "");
            if (start.equals(columns.of())
                    ? !worked.contains(start)
                    : worked.stream().noneMatch(name -> name.startsWith(start))) {
                fault("there is no quantity " + columns.of() + Nearest.hint(start, worked));
            }
            present(columns.marked()).forEach(name -> phrase(LayoutPhrase.ofValue(name), List.of()));
        }
        present(chart.points()).forEach(this::points);
    }

    /** Checks one form. */
    public void form(String id, FormLayout form) {
        place = "forms." + id;
        conditions(form.when(), List.of());
        form.statements().forEach(text -> phrase(new LayoutPhrase(text), List.of()));
        for (int i = 0; i < form.items().size(); i++) {
            FormLayout.Item item = form.items().get(i);
            place = "forms." + id + ".items[" + (i + 1) + "]";
            List<Field> row = item.rows() == null ? List.of() : keysOfRows(item.rows());
            if (item.rows() == null || !row.isEmpty()) {
                conditions(item.where(), row);
                item.value().forEach(text -> phrase(LayoutPhrase.ofValue(text), row));
            }
            String gear = item.gear();
            if (gear != null
                    && dossier.stream().noneMatch(test -> gear.matches(Pattern.quote(test.name()) + "\\.[1-9]"))) {
                fault("expected a test and a place among its gears, with a dot between them, found " + gear);
            }
        }
    }

    private void points(ChartLayout.Points points) {
        List<Field> row = keysOfRows(points.of());
        if (!row.isEmpty()) {
            present(points.x(), points.bound(), points.overAnchor()).forEach(name -> number(name, row));
            points.y().forEach(name -> number(name, row));
            present(points.series(), points.label()).forEach(text -> phrase(LayoutPhrase.ofValue(text), row));
        }
        points.marks().forEach(mark -> List.of(mark.x(), mark.y()).forEach(name -> number(name, List.of())));
    }

    private List<Field> keysOfRows(String table) {
        Field field = fieldAt(dossier, table);
        if (field == null
                || !field.type().isTable()
                || !Row.class.isAssignableFrom(field.type().type())) {
            fault("the dossier has no table " + table + Nearest.hint(table, namesLike(table, List.of())));
            return List.of();
        }
        return field.shape().fields(table.split("\\.", 2)[0]);
    }

    private void conditions(List<String> conditions, List<Field> row) {
        conditions.forEach(
                text -> parsing(() -> reference(ValueCondition.parse(text).subject(), row, false)));
    }

    private void phrase(LayoutPhrase phrase, List<Field> row) {
        parsing(() -> phrase.references().forEach(reference -> reference(reference, row, false)));
    }

    private void number(String text, List<Field> row) {
        parsing(() -> reference(Reference.parse(text), row, true));
    }

    private void reference(Reference reference, List<Field> row, boolean numeric) {
        for (String name : reference.names()) {
            Field key = fieldAt(row, name);
            key = key == null ? fieldAt(dossier, name) : key;
            String[] path = name.split("\\.", -1);
            boolean entry = path.length == 2 && worked.contains(path[0]) && Field.among(dossier, path[0]) == null;
            boolean outcome =
                    path.length == 2 && path[0].equals(Reference.OUTCOME) && Field.among(dossier, path[1]) != null;
            if (entry || outcome || worked.contains(name) || name.equals(Reference.VERDICT)) {
                continue;
            }
            if (key == null) {
                fault("there is no key, quantity or result " + name + Nearest.hint(name, namesLike(name, row)));
            } else if ((numeric || reference.unit() != null) && !key.type().isNumber()) {
                fault(name + " is not a number");
            }
        }
        if (reference.unit() != null && !Reference.UNITS.containsKey(reference.unit())) {
            fault("a value cannot be shown in " + reference.unit() + "; expected one of "
                    + new TreeSet<>(Reference.UNITS.keySet()));
        }
    }

    /** The key that a dotted name leads to. An entry of a list or a map stands for the key that holds it. */
    private static @Nullable Field fieldAt(List<Field> keys, String name) {
        String[] path = name.split("\\.", 2);
        Field field = Field.among(keys, path[0]);
        if (field == null || path.length == 1) {
            return field;
        }
        return switch (field.type().kind()) {
            case RECORD -> fieldAt(field.shape().fields(field.name()), path[1]);
            case LIST -> path[1].matches(Reference.COUNT + "|[1-9]\\d{0,5}") ? field : null;
            case MAP -> path[1].isEmpty() || path[1].contains(".") ? null : field;
            default -> null;
        };
    }

    private Set<String> namesLike(String name, List<Field> row) {
        int dot = name.lastIndexOf('.');
        Field section = dot < 0 ? null : fieldAt(dossier, name.substring(0, dot));
        Set<String> names = new TreeSet<>();
        if (section != null && section.type().kind() == ValueType.Kind.RECORD) {
            section.shape().allFields().forEach(key -> names.add(name.substring(0, dot + 1) + key.name()));
        } else {
            // A symbol of a letter or two is near to everything.
            worked.stream().filter(symbol -> symbol.length() > 2).forEach(names::add);
            Stream.concat(row.stream(), dossier.stream()).forEach(key -> names.add(key.name()));
        }
        return names;
    }

    private void parsing(Runnable check) {
        try {
            check.run();
        } catch (IllegalArgumentException e) {
            fault(String.valueOf(e.getMessage()));
        }
    }

    private void fault(String message) {
        faults.add(new Fault(file, 0, place, message));
    }

    @SafeVarargs
    private static <T> List<T> present(@Nullable T... values) {
        List<T> present = new ArrayList<>();
        for (T value : values) {
            if (value != null) {
                present.add(value);
            }
        }
        return present;
    }
}
