package org.passby.input.table;

import java.util.List;
import java.util.Set;
import org.passby.document.Field;
import org.passby.document.Node;
import org.passby.facts.OwnKeys;
import org.passby.facts.Production;
import org.passby.facts.own.OwnRow;

/** A list of a dossier that a table can stand for, such as {@code pass_by.runs}. */
public record RowList(String section, Field field) {
    private static final Set<String> MEASURED = Set.of("runs", "readings");

    public String path() {
        return section + "." + field.name();
    }

    /** Whether a dossier has the list's section. */
    boolean isIn(Node.Mapping dossier) {
        return dossier.get(section) != null;
    }

    Class<?> rowType() {
        return field.type().type();
    }

    /** Whether the entries are rows of values, and hold no sections of their own. */
    public boolean isFlat() {
        return rowType() != Production.FurtherVehicle.class;
    }

    /** Whether these are the section's runs or readings. */
    public boolean isMeasured() {
        return MEASURED.contains(field.name());
    }

    /** Whether a manifest declares the list. */
    boolean isOwn() {
        return OwnRow.class.isAssignableFrom(rowType());
    }

    /** Whether the manifest of a built-in edition declares the list. */
    boolean isBuiltInOwn() {
        return rowType().getPackageName().equals(OwnKeys.BUILT_IN);
    }

    public List<Field> columns() {
        return field.shape().fields(section);
    }

    boolean takes(String key) {
        Field column = field.shape().field(key);
        return column != null && column.isIn(section);
    }
}
