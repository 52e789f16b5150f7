package org.passby.report.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.passby.document.Shape;
import org.passby.edition.layout.LayoutPhrase;
import org.passby.edition.layout.Reference;
import org.passby.facts.Required;
import org.passby.facts.Row;
import org.passby.facts.Series;
import org.passby.facts.Settled;
import org.passby.model.Form;
import org.passby.model.FormLayout;
import org.passby.model.FormLayout.Gathering;
import org.passby.model.FormLayout.Item;
import org.passby.model.Report;
import org.passby.report.ReportValues;

/** Fills in the forms that a report's edition declares. What the dossier does not say stays blank. */
public final class PrescribedForms {
    private static final String BLANK = "____________________";

    private final Report report;
    private final ReportValues values;

    private PrescribedForms(Report report) {
        this.report = report;
        this.values = new ReportValues(report);
    }

    /** The forms with a sheet of their own whose conditions the report meets. */
    public static List<Form> of(Report report) {
        return at(report, null);
    }

    /** The same for a place in the report itself. */
    public static List<Form> at(Report report, FormLayout.@Nullable Place place) {
        PrescribedForms filler = new PrescribedForms(report);
        List<Form> forms = new ArrayList<>();
        report.edition().forms().forEach((id, layout) -> {
            if (layout.place() == place && filler.values.hold(layout.when())) {
                forms.add(filler.form(id, layout));
            }
        });
        return forms;
    }

    /** The dossier's details that none of the report's forms asks for. */
    public static Map<String, String> unplaced(Report report) {
        ReportValues values = new ReportValues(report);
        Map<String, String> left = new LinkedHashMap<>(report.dossier().details());
        report.edition().forms().values().stream()
                .filter(layout -> values.hold(layout.when()))
                .flatMap(layout -> layout.details().stream())
                .forEach(name -> ReportValues.entryFor(left, name).ifPresent(left::remove));
        return left;
    }

    private Form form(String id, FormLayout layout) {
        List<String> statements = layout.statements().stream()
                .flatMap(text -> new LayoutPhrase(text)
                        .fill((name, before) -> values.shown(name, before).or(() -> Optional.of(BLANK))).stream())
                .toList();
        return new Form(
                id,
                layout.title(),
                layout.source(),
                statements,
                layout.items().stream().map(this::item).toList());
    }

    private Form.Item item(Item item) {
        String number = Objects.requireNonNullElse(item.item(), "");
        if (item.heading() != null) {
            return new Form.Item(Form.Kind.HEADING, number, item.heading(), "", "");
        }
        if (item.label() == null) {
            return new Form.Item(Form.Kind.SIGNATURE, number, Objects.requireNonNull(item.signature()), "", "");
        }
        String value = item.gear() == null ? entry(item, values, null) : entryOfGear(item, item.gear());
        return new Form.Item(Form.Kind.ENTRY, number, item.label(), value, key(item));
    }

    private String entryOfGear(Item item, String which) {
        String[] testAndPlace = which.split("\\.", 2);
        return report.selections().stream()
                .filter(selection -> selection.test().equals(testAndPlace[0]))
                .flatMap(selection -> selection.gears().stream())
                .skip(Integer.parseInt(testAndPlace[1]) - 1L)
                .findFirst()
                .map(gear -> after(
                        gear == Series.ANY_GEAR ? "" : "gear " + gear + ": ", entry(item, values.inGear(gear), gear)))
                .orElse("");
    }

    private String entry(Item item, ReportValues scope, @Nullable Integer gear) {
        if (item.rows() == null) {
            return scope.hold(item.where()) ? filled(item, scope) : "";
        }
        List<Row> rows = scope.rows(item.rows()).stream()
                .filter(row -> scope.of(row).hold(item.where()) && (!item.counted() || counts(row, gear)))
                .toList();
        if (item.as() == Gathering.MEAN) {
            return filled(item, scope.meanOf(rows));
        }
        ReportValues table = scope.among(rows);
        boolean listed = item.as() == Gathering.LIST;
        return rows.stream()
                .map(row -> after(listed ? "" : row.label() + ": ", filled(item, table.of(row))))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining(listed ? ", " : "\n"));
    }

    private boolean counts(Row row, @Nullable Integer gear) {
        List<Series> needed = report.trace().facts(Required.class).stream()
                .map(Required::series)
                .toList();
        return report.trace().facts(Settled.class).stream()
                .anyMatch(settled -> settled.has(row)
                        && needed.contains(settled.series())
                        && (gear == null || settled.gear() == gear));
    }

    private static String filled(Item item, ReportValues scope) {
        return item.value().stream()
                .flatMap(text -> scope.fill(LayoutPhrase.ofValue(text)).stream())
                .collect(Collectors.joining(", "));
    }

    private static String after(String start, String value) {
        return value.isEmpty() ? "" : start + value;
    }

    /** The first of the dossier's keys that an item names. */
    private String key(Item item) {
        return item.value().stream()
                .flatMap(text -> LayoutPhrase.ofValue(text).references().stream())
                .flatMap(reference -> reference.names().stream())
                .filter(name -> !report.edition().glossary().containsKey(name) && !name.endsWith("." + Reference.COUNT))
                .filter(name -> Shape.of(report.dossier()).field(name.split("\\.", 2)[0]) != null)
                .findFirst()
                .orElse("");
    }
}
