package org.passby.report.form;

import java.util.ArrayList;
import java.util.List;
import org.passby.facts.Keys;
import org.passby.model.Form;
import org.passby.model.Report;
import org.passby.report.KeyLabels;
import org.passby.report.Notation;
import org.passby.report.Spelling;

/** Fills in a form line by line. What the dossier does not say stays blank. */
final class FormWriter {
    private final Report report;
    private final List<Form.Item> items = new ArrayList<>();

    FormWriter(Report report) {
        this.report = report;
    }

    FormWriter heading(String number, String label) {
        return add(Form.Kind.HEADING, number, label, "", "");
    }

    FormWriter entry(String number, String label, String value) {
        return add(Form.Kind.ENTRY, number, label, value, "");
    }

    /** A line that the dossier's free text fills. */
    FormWriter detail(String number, String label, String name) {
        return add(
                Form.Kind.ENTRY, number, label, report.dossier().details().getOrDefault(name, ""), "details." + name);
    }

    /** A line that one of the dossier's keys fills, such as {@code vehicle.forward_gears}. */
    FormWriter stated(String number, String label, String path) {
        return add(Form.Kind.ENTRY, number, label, stated(path), path);
    }

    /** The value of one of the dossier's keys with its unit; empty if it is not stated. */
    String stated(String path) {
        Object value = Keys.valueAt(report.dossier(), path);
        return value == null ? "" : KeyLabels.value(report.dossier(), path, value);
    }

    /** A line that the first of some results fills that was worked out. */
    FormWriter result(String number, String label, String... names) {
        for (String name : names) {
            Object value = report.results().get(name);
            if (value != null) {
                return entry(number, label, new Notation(report.edition()).result(name, value));
            }
        }
        return entry(number, label, "");
    }

    /** A line that a quantity fills, whether or not the results list it. */
    FormWriter quantity(String number, String label, String name) {
        Notation glossary = new Notation(report.edition());
        return entry(
                number,
                label,
                report.trace()
                        .quantity(name)
                        .map(found -> Spelling.withUnit(glossary.shown(name, found.value()), glossary.unit(name)))
                        .orElse(""));
    }

    FormWriter signature(String number, String label) {
        return add(Form.Kind.SIGNATURE, number, label, "", "");
    }

    Form finish(String id, String title, String source, String... statements) {
        return new Form(id, title, source, List.of(statements), items);
    }

    private FormWriter add(Form.Kind kind, String number, String label, String value, String key) {
        items.add(new Form.Item(kind, number, label, value, key));
        return this;
    }
}
