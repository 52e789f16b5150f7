package org.passby.model;

import java.util.List;

/**
 * A form that a UN text prescribes, filled in as far as the dossier and its results allow.
 *
 * @param id its name for a program, such as {@code method-b}
 * @param title its heading
 * @param source the document and annex whose item numbers it follows
 * @param statements the sentences that stand above its items
 * @param items its lines, in order
 */
public record Form(String id, String title, String source, List<String> statements, List<Item> items) {
    public Form {
        statements = List.copyOf(statements);
        items = List.copyOf(items);
    }

    /** What a line of a form is for. */
    public enum Kind {
        HEADING,
        ENTRY,
        SIGNATURE
    }

    /**
     * One line of a form.
     *
     * @param kind what it is for
     * @param number its number in the UN text; empty if it has none
     * @param label what it asks for
     * @param value the answer; empty if it is left to be filled in by hand, as a signature always is
     * @param key the dossier's key that fills it, such as {@code details.make}; the first, if there are several; else empty
     */
    public record Item(Kind kind, String number, String label, String value, String key) {}
}
